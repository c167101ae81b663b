package formalgrader.server.testing;

import formalgrader.server.database.Database;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The packaged server in a process of its own. */
public final class PackagedServer implements AutoCloseable {
  public static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();

  private final ProcessBuilder builder;
  private final Path log;
  private final String address;
  private Process process;

  /** {@code command} is serve or demo; the options are Java's. */
  public PackagedServer(String command, Path data, String... options) throws IOException {
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      address = "http://127.0.0.1:" + free.getLocalPort();
    }
    log = Files.createTempFile(data.getParent(), "server", ".log");
    builder =
        new ProcessBuilder(
                Stream.of(
                        List.of(JAVA),
                        List.of(options),
                        List.of(
                            "-Dgrader.sample-course=../exercises",
                            "-jar",
                            "target/quarkus-app/quarkus-run.jar",
                            command,
                            "--data",
                            data.toString(),
                            "--port",
                            address.substring(address.lastIndexOf(':') + 1)))
                    .flatMap(List::stream)
                    .toList())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().keySet().removeIf(name -> name.startsWith("GRADER_"));
    builder.environment().put("GRADER_ADMIN_PASSWORD", Site.PASSWORD);
  }

  public PackagedServer using(Database database) {
    builder
        .environment()
        .put(
            "GRADER_DB_URL",
            database
                .url()
                .replace(
                    "jdbc:postgresql://",
                    "postgresql://" + database.user() + ":" + database.password() + "@"));
    return this;
  }

  /** Returns once the server is ready or has given up. */
  public PackagedServer start() throws IOException {
    process = builder.start();
    Await.until("the server is ready", () -> !process.isAlive() || isReady());
    return this;
  }

  public boolean isReady() {
    try {
      return Client.anonymous(address).get("/q/health/ready").status() == 200;
    } catch (java.util.concurrent.CompletionException e) {
      return false;
    }
  }

  public String address() {
    return address;
  }

  public String log() throws IOException {
    return Files.readString(log);
  }

  public void kill() {
    process.destroyForcibly().onExit().join();
  }

  @Override
  public void close() {
    if (process != null) {
      process.destroy();
      process.onExit().join();
    }
  }
}
