package formalgrader.cli.remote;

import formalgrader.cli.terminal.Terminal;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The commands that talk to a server, by name. */
public final class RemoteCommands {
  public static final List<String> NAMES =
      List.of(
          "login",
          "logout",
          "fetch",
          "submit",
          "status",
          "results",
          "course",
          "roster",
          "user",
          "grades",
          "regrade",
          "extend",
          "override",
          "lti",
          "audit");

  @Command(
      description = "Publishes, archives or deletes a course.",
      footer = {"", "Example:", "  grader course push exercises"})
  private static final class CourseGroup {}

  @Command(
      description = "Keeps a course's roster.",
      footer = {"", "Example:", "  grader roster import compilers participants.csv"})
  private static final class RosterGroup {}

  @Command(
      description = "Looks after accounts, passwords and tokens.",
      footer = {"", "Example:", "  grader user tokens"})
  private static final class UserGroup {}

  @Command(
      description = "Exports and releases grades.",
      footer = {"", "Example:", "  grader grades export compilers > grades.csv"})
  private static final class GradesGroup {}

  @Command(
      description = "Connects courses to Canvas, Moodle and other LTI 1.3 platforms.",
      footer = {"", "Example:", "  grader lti status compilers"})
  private static final class LtiGroup {}

  private RemoteCommands() {}

  public static Object create(String name, Terminal terminal) {
    return switch (name) {
      case "login" -> new LoginCommand(terminal);
      case "logout" -> new UserCommands.Logout(terminal);
      case "fetch" -> new FetchCommand(terminal);
      case "submit" -> new SubmitCommand(terminal);
      case "status" -> new StatusCommand(terminal);
      case "results" -> new ResultsCommand(terminal);
      case "course" ->
          new CommandLine(new CourseGroup())
              .addSubcommand("push", new PushCommand(terminal))
              .addSubcommand("archive", new TermCommands.Archive(terminal))
              .addSubcommand("delete", new TermCommands.Delete(terminal));
      case "roster" ->
          new CommandLine(new RosterGroup())
              .addSubcommand("import", new RosterCommands.Import(terminal))
              .addSubcommand("list", new RosterCommands.Show(terminal))
              .addSubcommand("add", new RosterCommands.Add(terminal))
              .addSubcommand("drop", new RosterCommands.Drop(terminal))
              .addSubcommand("invite", new RosterCommands.Invite(terminal));
      case "user" ->
          ownAccount(terminal)
              .addSubcommand("link", new UserCommands.Link(terminal))
              .addSubcommand("untie", new UntieCommand(terminal))
              .addSubcommand("rename", new PeopleCommands.Rename(terminal))
              .addSubcommand("merge", new PeopleCommands.Merge(terminal))
              .addSubcommand("erase", new PeopleCommands.Erase(terminal));
      case "grades" ->
          new CommandLine(new GradesGroup())
              .addSubcommand("export", new ExportCommand(terminal))
              .addSubcommand("release", new ReleaseCommand(terminal));
      case "regrade" -> new RegradeCommand(terminal);
      case "extend" -> new GradeCommands.Extend(terminal);
      case "override" -> new GradeCommands.SetGrade(terminal);
      case "lti" ->
          new CommandLine(new LtiGroup())
              .addSubcommand("invite", new PlatformCommands.Invite(terminal))
              .addSubcommand("add", new PlatformCommands.Add(terminal))
              .addSubcommand("list", new PlatformCommands.Show(terminal))
              .addSubcommand("approve", new PlatformCommands.Approve(terminal))
              .addSubcommand("remove", new PlatformCommands.Remove(terminal))
              .addSubcommand("rotate", new PlatformCommands.Rotate(terminal))
              .addSubcommand("connect", new ConnectionCommands.Connect(terminal))
              .addSubcommand("status", new ConnectionCommands.Status(terminal))
              .addSubcommand("sync", new ConnectionCommands.Sync(terminal))
              .addSubcommand("resend", new ConnectionCommands.Resend(terminal))
              .addSubcommand("untie", new ConnectionCommands.Untie(terminal))
              .addSubcommand("disconnect", new ConnectionCommands.Disconnect(terminal));
      case "audit" -> new GradeCommands.Audit(terminal);
      default -> throw new IllegalArgumentException(name);
    };
  }

  public static CommandLine ownAccount(Terminal terminal) {
    return new CommandLine(new UserGroup())
        .addSubcommand("password", new UserCommands.Password(terminal))
        .addSubcommand("tokens", new UserCommands.Tokens(terminal));
  }
}
