package formalgrader.cli.remote;

import formalgrader.cli.terminal.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Frees an account for another identity at the provider. */
@Command(
    description =
        "Unties an account from single sign-on, and ends all of its sign-ins. For the site admin.",
    footer = {"", "Example:", "  grader user untie student-01"})
final class UntieCommand extends RemoteCommand {
  @Parameters(paramLabel = "NAME")
  private String login = "";

  UntieCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  int run() {
    server().send("DELETE", Server.path("users/{}/sso", login), null);
    return done(login + " is untied. The next single sign-on that fits the account is tied to it.");
  }
}
