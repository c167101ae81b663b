package formalgrader.cli.remote;

import formalgrader.api.AccountApi;
import formalgrader.api.CourseApi;
import formalgrader.api.Csv;
import formalgrader.api.Role;
import formalgrader.cli.terminal.Failure;
import formalgrader.cli.terminal.ReportPrinter;
import formalgrader.cli.terminal.Terminal;
import formalgrader.cli.terminal.TextTable;
import formalgrader.cli.terminal.UserFiles;
import formalgrader.message.Code;
import formalgrader.notation.Limits;
import formalgrader.notation.yaml.Options;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Keeping a roster. */
final class RosterCommands {
  private RosterCommands() {}

  private abstract static class OnCourse extends RemoteCommand {
    @Parameters(index = "0", paramLabel = "COURSE")
    String course = "";

    OnCourse(Terminal terminal) {
      super(terminal);
    }

    String path(String rest) {
      return Server.path("courses/{}/", Place.of(course, 1, 1).course()) + rest;
    }
  }

  @Command(
      description =
          "Imports a roster as Canvas, Moodle or a spreadsheet exports it. Students who are not in it are marked dropped.",
      footer = {"", "Example:", "  grader roster import compilers participants.csv --dry-run"})
  static final class Import extends OnCourse {
    @Parameters(index = "1", paramLabel = "FILE")
    private Path file = Path.of("");

    @Option(names = "--dry-run", description = "Only show what would change.")
    private boolean dryRun;

    @Option(names = "--keep", description = "Drop nobody.")
    private boolean keep;

    @Option(
        names = "--encoding",
        paramLabel = "NAME",
        description = "The file's code page, if names come out wrong.")
    private String encoding = "";

    Import(Terminal terminal) {
      super(terminal);
    }

    @Override
    String subject() {
      return file.toString();
    }

    @Override
    int run() {
      CourseApi.Imported imported =
          server()
              .upload(
                  "PUT",
                  path(Server.path("roster?dryRun={}&keep={}&encoding={}", dryRun, keep, encoding)),
                  UserFiles.read(terminal, file, Limits.EXERCISE_BYTES),
                  CourseApi.Imported.class);
      return show(
          imported,
          () -> {
            new ReportPrinter(terminal).printDiagnostics(subject(), imported.diagnostics());
            if (imported.diagnostics().stream()
                .anyMatch(found -> found.code().equals(Code.ENCODING_GUESSED.id()))) {
              terminal.print(
                  "Check the names below. If they are garbled, import again with --encoding, such as windows-1251.");
            }
            printChanges(imported.changes());
            terminal.print(
                imported.changes().stream().map(CourseApi.Change::subject).distinct().count()
                    + " changed, "
                    + imported.unchanged()
                    + " unchanged."
                    + (!imported.applied()
                        ? " This was a dry run; nothing was changed."
                        : imported.changes().isEmpty()
                            ? ""
                            : " `grader roster invite "
                                + course
                                + "` gives new members their links."));
          });
    }
  }

  @Command(
      description = "Lists the members.",
      footer = {"", "Example:", "  grader roster list compilers"})
  static final class Show extends OnCourse {
    Show(Terminal terminal) {
      super(terminal);
    }

    @Override
    int run() {
      CourseApi.People people = server().get(path("members"), CourseApi.People.class);
      TextTable table = new TextTable();
      people
          .members()
          .forEach(
              person ->
                  table.addPlain(
                      person.login(),
                      person.name(),
                      Options.nameOf(person.role()),
                      person.section(),
                      person.studentId(),
                      person.dropped()
                          ? "dropped"
                          : person.singleSignOn()
                              ? "single sign-on"
                              : person.hasPassword() ? "" : "no password yet"));
      return show(people, () -> table.print(terminal, ""));
    }
  }

  @Command(
      description = "Adds one person, or changes their role.",
      footer = {"", "Example:", "  grader roster add compilers assistant-01 --role assistant"})
  static final class Add extends OnCourse {
    @Parameters(index = "1", paramLabel = "NAME", description = "The login.")
    private String login = "";

    @Option(names = "--role", paramLabel = "student|assistant|instructor")
    private Role role = Role.STUDENT;

    @Option(names = "--name", paramLabel = "TEXT", description = "The full name.")
    private @Nullable String name;

    Add(Terminal terminal) {
      super(terminal);
    }

    @Override
    int run() {
      server()
          .send(
              "PUT", path(Server.path("members/{}", login)), new CourseApi.Appointment(role, name));
      return done(login + " is in " + course + " as " + Options.nameOf(role) + ".");
    }
  }

  @Command(
      description = "Marks one person as dropped. Their work is kept.",
      footer = {"", "Example:", "  grader roster drop compilers student-01"})
  static final class Drop extends OnCourse {
    @Parameters(index = "1", paramLabel = "NAME")
    private String login = "";

    Drop(Terminal terminal) {
      super(terminal);
    }

    @Override
    int run() {
      server()
          .send(
              "PUT", path(Server.path("members/{}", login)), new CourseApi.Appointment(null, null));
      return done(login + " is dropped from " + course + ".");
    }
  }

  @Command(
      description =
          "Prints, as CSV, a fresh link for each member without a password. Their earlier links stop working.",
      footer = {
        "",
        "Examples:",
        "  grader roster invite compilers > links.csv",
        "  grader roster invite compilers --mail"
      })
  static final class Invite extends OnCourse {
    @Option(
        names = "--mail",
        description =
            "Have the server mail the links instead, to those who have not had one. Earlier links go on working.")
    private boolean mail;

    @Option(names = "--again", description = "With --mail: also to those who have had one.")
    private boolean again;

    Invite(Terminal terminal) {
      super(terminal);
    }

    @Override
    int run() {
      if (again && !mail) {
        throw Failure.usage("--again needs --mail.");
      }
      return mail ? mailLinks() : printLinks();
    }

    private int mailLinks() {
      Server server = server();
      String mailing = path("invitations/mail");
      MailingReport report =
          MailingReport.follow(
              terminal,
              server.send("POST", mailing + "?again=" + again, null, AccountApi.Mailing.class),
              () -> server.get(mailing, AccountApi.Mailing.class));
      show(report.last(), () -> report.print(terminal));
      return report.isComplete() ? 0 : Failure.REFUSED;
    }

    private int printLinks() {
      AccountApi.Links links =
          server().send("POST", path("invitations"), null, AccountApi.Links.class);
      if (!links.skipped().isEmpty()) {
        terminal.warn(
            "Only the site admin can invite instructors and members of other courses: "
                + String.join(", ", links.skipped()));
      }
      return show(
          links, () -> terminal.out().write(Csv.ofLinks(links.links(), server().address())));
    }
  }
}
