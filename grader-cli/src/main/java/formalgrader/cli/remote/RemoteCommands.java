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
          "audit");

  @Command(description = "Publishes a course.")
  private static final class CourseGroup {}

  @Command(description = "Keeps a course's roster.")
  private static final class RosterGroup {}

  @Command(description = "Sets passwords, and lists and revokes tokens.")
  private static final class UserGroup {}

  @Command(description = "Exports grades.")
  private static final class GradesGroup {}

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
          new CommandLine(new CourseGroup()).addSubcommand("push", new PushCommand(terminal));
      case "roster" ->
          new CommandLine(new RosterGroup())
              .addSubcommand("import", new RosterCommands.Import(terminal))
              .addSubcommand("list", new RosterCommands.Show(terminal))
              .addSubcommand("add", new RosterCommands.Add(terminal))
              .addSubcommand("drop", new RosterCommands.Drop(terminal))
              .addSubcommand("invite", new RosterCommands.Invite(terminal));
      case "user" ->
          new CommandLine(new UserGroup())
              .addSubcommand("password", new UserCommands.Password(terminal))
              .addSubcommand("link", new UserCommands.Link(terminal))
              .addSubcommand("tokens", new UserCommands.Tokens(terminal));
      case "grades" ->
          new CommandLine(new GradesGroup())
              .addSubcommand("export", new GradeCommands.Export(terminal));
      case "regrade" -> new RegradeCommand(terminal);
      case "extend" -> new GradeCommands.Extend(terminal);
      case "override" -> new GradeCommands.SetGrade(terminal);
      case "audit" -> new GradeCommands.Audit(terminal);
      default -> throw new IllegalArgumentException(name);
    };
  }
}
