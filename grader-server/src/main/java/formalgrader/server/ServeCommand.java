package formalgrader.server;

import formalgrader.server.database.Database;
import formalgrader.server.database.EmbeddedPostgres;
import formalgrader.server.database.StartFailure;
import formalgrader.server.database.StartLock;
import formalgrader.server.mail.MailSetup;
import formalgrader.server.sso.SsoSetup;
import formalgrader.server.web.Variables;
import io.quarkus.runtime.Quarkus;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Gets the database ready, then hands over to Quarkus. */
abstract class ServeCommand implements Runnable {
  static final Path USUAL_FOLDER = Path.of("grader-data");

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "The folder of the embedded database.")
  @Nullable Path data;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "8080 unless given; 0 takes any free port.")
  int port = 8080;

  @Option(
      names = "--host",
      paramLabel = "ADDRESS",
      description = "The address to listen on; loopback unless given.")
  String host = "127.0.0.1";

  void serve(Database database) {
    System.setProperty("quarkus.datasource.jdbc.url", database.url());
    System.setProperty("quarkus.datasource.username", database.user());
    System.setProperty("quarkus.datasource.password", database.password());
    if (System.getenv().getOrDefault("GRADER_URL", "").startsWith("https:")) {
      System.setProperty("quarkus.rest-csrf.cookie-force-secure", "true");
    }
    System.setProperty("quarkus.http.host", host);
    System.setProperty("quarkus.http.port", Integer.toString(port));
    StartLock.take(database);
    Quarkus.run();
  }

  /** Refuses half a configuration before any database is started, and sets up the mailer. */
  void readVariables() {
    Variables variables = Variables.of(System.getenv());
    SsoSetup.read(variables);
    MailSetup.read(variables)
        .ifPresent(
            mail -> {
              if (variables.site().isEmpty() && host.matches("0\\.0\\.0\\.0|::")) {
                throw new StartFailure("Mail also needs GRADER_URL, to which its links lead.");
              }
              mail.properties().forEach(System::setProperty);
            });
  }

  /** Fails early and in plain words, before any database is started. */
  void claimPort() {
    try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getByName(host))) {
      port = socket.getLocalPort();
    } catch (IOException | IllegalArgumentException e) {
      throw new StartFailure(
          "Cannot listen on "
              + host
              + ":"
              + port
              + " ("
              + e.getMessage()
              + "). Choose another --port or --host.",
          e);
    }
  }

  /** The real server. */
  @Command(
      name = "serve",
      description =
          "Runs the server, on an embedded PostgreSQL in --data (default grader-data) or on GRADER_DB_URL.",
      footer = {
        "",
        "GRADER_ADMIN_PASSWORD sets the first password of admin; without it a link is printed.",
        "",
        "Example:",
        "  grader serve --data /var/lib/grader --port 8080"
      })
  static final class Serve extends ServeCommand {
    @Option(
        names = "--reset-admin",
        description = "Print a link that sets a new password for admin.")
    boolean resetAdmin;

    @Override
    public void run() {
      readVariables();
      claimPort();
      Path folder = Objects.requireNonNullElse(data, USUAL_FOLDER);
      if (Files.exists(folder.resolve(Demo.MARKER))) {
        throw new StartFailure(
            folder + " holds a demo. Give the real server a --data folder of its own.");
      }
      System.setProperty("grader.reset-admin", Boolean.toString(resetAdmin));
      serve(
          Database.outside(System.getenv())
              .orElseGet(() -> EmbeddedPostgres.startUntilExit(folder)));
    }
  }

  /** A server with made-up students. It never touches an outside database. */
  @Command(
      name = "demo",
      description =
          "Runs a server with the sample course and made-up students, in --data (default grader-demo).",
      footer = {"", "Example:", "  grader demo --port 8081"})
  static final class Demo extends ServeCommand {
    static final String MARKER = "demo";

    @Override
    public void run() {
      readVariables();
      claimPort();
      Path folder = Objects.requireNonNullElse(data, Path.of("grader-demo"));
      if (EmbeddedPostgres.exists(folder) && !Files.exists(folder.resolve(MARKER))) {
        throw new StartFailure(
            folder + " holds a real server's data. Give the demo a --data folder of its own.");
      }
      try {
        Files.writeString(
            Files.createDirectories(folder).resolve(MARKER),
            "This folder holds made-up data, and may be deleted.\n");
      } catch (IOException e) {
        throw new StartFailure("Cannot write to " + folder + ": " + e, e);
      }
      System.setProperty("grader.demo", "true");
      serve(EmbeddedPostgres.startUntilExit(folder));
    }
  }
}
