package formalgrader.cli.local;

import formalgrader.cli.terminal.Format;
import formalgrader.cli.terminal.Terminal;
import formalgrader.grading.Grader;
import formalgrader.report.ReportJson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Prints the model solution. */
@Command(
    description =
        "Prints the filled sheet, which earns full marks. With --format json, prints its report.",
    footer = {"", "Example:", "  grader solve left-recursion.yaml"})
public final class SolveCommand implements Runnable {
  private final Terminal terminal;

  @Mixin private final ExerciseArgument exercise = new ExerciseArgument();
  @Mixin private final Format format = new Format();

  public SolveCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    Grader grader = exercise.grader(terminal);
    if (format.isJson()) {
      terminal.printAsIs(ReportJson.write(grader.solution()));
    } else {
      terminal.print(grader.solvedSheet().stripTrailing());
    }
  }
}
