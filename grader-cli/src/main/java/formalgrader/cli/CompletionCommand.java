package formalgrader.cli;

import formalgrader.cli.terminal.Terminal;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

/** Prints the shell's completion script. */
@Command(
    description = "Prints a script that completes commands and options in Bash and Zsh.",
    footer = {"", "Example:", "  source <(grader completion)"})
final class CompletionCommand implements Runnable {
  private final Terminal terminal;

  CompletionCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    terminal.printAsIs(AutoComplete.bash("grader", Main.commandLine(terminal, "")));
  }
}
