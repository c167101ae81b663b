package formalgrader.cli.remote;

import static java.util.stream.Collectors.joining;

import formalgrader.api.LtiApi;
import formalgrader.cli.terminal.Failure;
import formalgrader.cli.terminal.Terminal;
import formalgrader.cli.terminal.TextTable;
import formalgrader.notation.yaml.Options;
import formalgrader.report.Points;
import java.time.temporal.ChronoUnit;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A course's side of LTI: its connections, its roster and its grades. */
final class ConnectionCommands {
  private ConnectionCommands() {}

  /** A command about one course. */
  abstract static class OfCourse extends RemoteCommand {
    @Parameters(index = "0", paramLabel = "COURSE")
    String course = "";

    OfCourse(Terminal terminal) {
      super(terminal);
    }

    String path(String rest) {
      return Server.path("courses/{}/lti", Place.of(course, 1, 1).course()) + rest;
    }

    void printConnections(LtiApi.Status status) {
      if (status.connections().isEmpty()) {
        terminal.print(course + " is connected to no platform.");
      }
      for (LtiApi.Connection connection : status.connections()) {
        terminal.print(
            "Connection "
                + connection.id()
                + ": "
                + connection.title()
                + " on "
                + connection.platform()
                + ". "
                + (connection.synced() == null
                    ? "The roster has not been read yet."
                    : "The roster was read "
                        + connection.synced().truncatedTo(ChronoUnit.SECONDS)
                        + "."));
        connection.notes().forEach(note -> terminal.print("  " + note));
        if (!connection.missing().isEmpty()) {
          terminal.print(
              "  The platform no longer lists these people, who are too many to drop unasked: "
                  + String.join(", ", connection.missing())
                  + ". `grader lti sync "
                  + course
                  + " --drop` drops them.");
        }
      }
      warnOf(status.warnings());
    }
  }

  @Command(
      description = "Connects a course to the one on a platform that shows you this code.",
      footer = {
        "",
        "Enter only a code from your own screen: that course's instructors become yours.",
        "",
        "Example:",
        "  grader lti connect compilers BCDF-GHJK-MNPQ"
      })
  static final class Connect extends OfCourse {
    @Parameters(index = "1", paramLabel = "CODE")
    private String code = "";

    Connect(Terminal terminal) {
      super(terminal);
    }

    @Override
    int run() {
      LtiApi.Status status =
          server().send("POST", path("/connections"), new LtiApi.Code(code), LtiApi.Status.class);
      return show(status, () -> printConnections(status));
    }
  }

  @Command(
      description = "Shows which grades went to the platform, which wait, and which were refused.",
      footer = {"", "Example:", "  grader lti status compilers"})
  static final class Status extends OfCourse {
    @Option(names = "--all", description = "Also list the grades that were sent.")
    private boolean all;

    Status(Terminal terminal) {
      super(terminal);
    }

    @Override
    int run() {
      LtiApi.Status status = server().get(path(""), LtiApi.Status.class);
      return show(
          status,
          () -> {
            printConnections(status);
            if (!status.connections().isEmpty()) {
              printGrades(status);
            }
          });
    }

    private void printGrades(LtiApi.Status status) {
      terminal.print(
          "Grades: "
              + Stream.of(LtiApi.State.values())
                  .map(state -> status.in(state).size() + " " + Options.nameOf(state))
                  .collect(joining(", "))
              + ".");
      TextTable table = new TextTable();
      for (LtiApi.Grade grade : status.grades()) {
        boolean sent = grade.state() == LtiApi.State.SENT;
        if (all || !sent) {
          table.addPlain(
              Options.nameOf(grade.state()),
              grade.login(),
              grade.assignment(),
              grade.score() == null
                  ? "-"
                  : Points.text(grade.score()) + "/" + Points.text(grade.maxScore()),
              (sent || grade.sentScore() == null
                      ? ""
                      : "The platform last took " + Points.text(grade.sentScore()) + ". ")
                  + grade.reason());
        }
      }
      table.print(terminal, "  ");
    }
  }

  @Command(
      description = "Reads the platform's roster, columns and grades now.",
      footer = {"", "Example:", "  grader lti sync compilers"})
  static final class Sync extends OfCourse {
    @Option(
        names = "--drop",
        description = "Drop those who are missing there, however many they are.")
    private boolean drop;

    Sync(Terminal terminal) {
      super(terminal);
    }

    @Override
    int run() {
      LtiApi.Status status =
          server().send("POST", path("/sync"), new LtiApi.Sync(drop), LtiApi.Status.class);
      show(status, () -> printConnections(status));
      return status.connections().stream()
              .allMatch(
                  connection -> connection.notes().isEmpty() && connection.missing().isEmpty())
          ? 0
          : Failure.REFUSED;
    }
  }

  @Command(
      description = "Sends the grades that wait, were refused or differ on the platform, at once.",
      footer = {"", "Example:", "  grader lti resend compilers"})
  static final class Resend extends OfCourse {
    @Option(names = "--all", description = "Also those that were sent.")
    private boolean all;

    Resend(Terminal terminal) {
      super(terminal);
    }

    @Override
    int run() {
      server().send("POST", path("/resend"), new LtiApi.Resend(all));
      return done(
          "The grades are on their way. `grader lti status " + course + "` shows how they fare.");
    }
  }

  @Command(
      description = "Forgets which person on the platform a member is, if that was the wrong one.",
      footer = {"", "Example:", "  grader lti untie compilers student-01"})
  static final class Untie extends OfCourse {
    @Parameters(index = "1", paramLabel = "NAME")
    private String login = "";

    Untie(Terminal terminal) {
      super(terminal);
    }

    @Override
    int run() {
      server().send("DELETE", path(Server.path("/ties/{}", login)), null);
      return done(
          login
              + " is untied, and keeps the work. The person on the platform gets another entry. Clear any grade there that is not theirs.");
    }
  }

  @Command(
      description = "Ends a connection. The roster, the work and the platform's grades stay.",
      footer = {"", "Example:", "  grader lti disconnect compilers 1"})
  static final class Disconnect extends OfCourse {
    @Parameters(index = "1", paramLabel = "N", description = "Its number in `grader lti status`.")
    private long connection;

    Disconnect(Terminal terminal) {
      super(terminal);
    }

    @Override
    int run() {
      server().send("DELETE", path("/connections/" + connection), null);
      return done("Connection " + connection + " has ended.");
    }
  }
}
