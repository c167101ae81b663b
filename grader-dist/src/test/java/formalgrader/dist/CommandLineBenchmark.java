package formalgrader.dist;

import static org.assertj.core.api.Assertions.assertThat;

import formalgrader.exercise.Paper;
import formalgrader.grading.Grader;
import formalgrader.grading.SheetWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Times whole commands of the installed launcher against a bare JVM. It asserts nothing about time.
 */
class CommandLineBenchmark {
  @TempDir Path folder;

  @Test
  void sheets() throws IOException {
    Shell shell = Shell.in(folder).with("GRADER_JAVA_OPTS", "-Xmx256m");
    Path grader = shell.install("installed");
    Path exercise = grader.resolveSibling("exercises/expressions.yaml");
    Paper paper = Grader.of("x", Files.readAllBytes(exercise)).paper();
    Random random = new Random(1);
    for (int i = 0; i < 10_000; i++) {
      shell.write(
          "all/" + i / 1_000 + "/" + i + ".md",
          SheetWriter.write(
              paper,
              List.of(),
              task -> {
                List<List<String>> mistaken = task.problem().mistakenAnswers();
                return random.nextBoolean()
                    ? task.problem().solution()
                    : mistaken.get(random.nextInt(mistaken.size()));
              }));
    }
    ProcessBuilder bare =
        shell.prepare(Path.of(System.getProperty("java.home"), "bin", "java"), "-version");
    Path slips = grader.resolveSibling("exercises/samples/expressions/slips.md");

    compare("one sheet", 31, bare, shell.prepare(grader, "grade", exercise, slips));
    compare(
        "1,000 sheets",
        7,
        bare,
        shell.prepare(grader, "grade", exercise, "all/0", "--format", "json"));
    compare(
        "10,000 sheets",
        7,
        bare,
        shell.prepare(grader, "grade", exercise, "all", "--format", "json"));
    assertThat(Files.readAllLines(folder.resolve("output"))).hasSize(10_000);
    compare("10,000 sheets, as text", 7, bare, shell.prepare(grader, "grade", exercise, "all"));
  }

  /** The two take turns, so that both meet the same machine. A first round is left out. */
  private void compare(String what, int runs, ProcessBuilder bare, ProcessBuilder command)
      throws IOException {
    double[] yardstick = new double[runs + 1];
    double[] times = new double[runs + 1];
    for (int run = 0; run <= runs; run++) {
      yardstick[run] = millis(bare);
      times[run] = millis(command);
    }
    System.out.printf(
        "%-44s %.0f ms, %.1f times java -version (%.0f ms)%n",
        what, median(times), median(times) / median(yardstick), median(yardstick));
  }

  private static double median(double[] times) {
    return Arrays.stream(times).skip(1).sorted().toArray()[(times.length - 1) / 2];
  }

  private double millis(ProcessBuilder command) throws IOException {
    Files.deleteIfExists(folder.resolve("output"));
    command.redirectErrorStream(true).redirectOutput(folder.resolve("output").toFile());
    long start = System.nanoTime();
    int exit = command.start().onExit().join().exitValue();
    double millis = (System.nanoTime() - start) / 1e6;
    assertThat(exit).isZero();
    return millis;
  }
}
