package formalgrader.cli.local;

import formalgrader.cli.terminal.Format;
import formalgrader.cli.terminal.Terminal;
import formalgrader.grading.Grader;
import formalgrader.report.Report;
import formalgrader.report.ReportJson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Prints a blank sheet. */
@Command(
    description = "Prints the blank answer sheet of an exercise.",
    footer = {
      "",
      "Examples:",
      "  grader sheet expressions.yaml > answer.md",
      "  grader sheet lists.yaml --seed student-17 > student-17.md"
    })
public final class SheetCommand implements Runnable {
  private final Terminal terminal;

  @Mixin private final ExerciseArgument exercise = new ExerciseArgument();
  @Mixin private final Format format = new Format();

  public SheetCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    Grader grader = exercise.grader(terminal);
    if (format.isJson()) {
      terminal.printAsIs(
          ReportJson.object(
              json -> {
                json.writeNumberField("format", Report.FORMAT);
                json.writeStringField("exercise", grader.paper().exercise().id());
                json.writeStringField("text", grader.blankSheet());
              }));
    } else {
      terminal.print(grader.blankSheet());
    }
  }
}
