package formalgrader.cli.local;

import static java.nio.charset.StandardCharsets.UTF_8;

import formalgrader.cli.terminal.Failure;
import formalgrader.cli.terminal.ReportPrinter;
import formalgrader.cli.terminal.Terminal;
import formalgrader.cli.terminal.UserFiles;
import formalgrader.exercise.FileFormat;
import formalgrader.exercise.Practice;
import formalgrader.grading.Grader;
import formalgrader.notation.Limits;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Hands out generated exercises and marks them, until the student stops. */
@Command(
    description =
        "Endless generated exercises, marked at once and offline. Answer in the sheet it writes, or type the answer.",
    footer = {"", "Examples:", "  grader practice", "  grader practice follow"})
public final class PracticeCommand implements Runnable {
  private final Terminal terminal;
  private final Random random = new Random();

  @Parameters(
      arity = "0..1",
      paramLabel = "KIND",
      description = "The kind of task; any unless given.")
  private @Nullable String kind;

  @Option(
      names = "--seed",
      paramLabel = "TEXT",
      description = "The seed of the first exercise, to repeat it.")
  private @Nullable String firstSeed;

  @Option(
      names = "--dir",
      paramLabel = "DIR",
      description = "Where the sheets go; grader-practice unless given.")
  private Path folder = Path.of("grader-practice");

  public PracticeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    List<String> kinds = Practice.kinds();
    if (kind != null && !kinds.contains(kind)) {
      throw Failure.usage(
          "There is no practice for `"
              + kind
              + "`. Choose from: "
              + String.join(", ", kinds)
              + ".");
    }
    if (firstSeed != null && !FileFormat.isId(firstSeed)) {
      throw Failure.usage("--seed must be " + FileFormat.expectedId() + ".");
    }
    String seed = firstSeed == null ? newSeed() : firstSeed;
    while (practise(
        kind == null ? kinds.get(Math.floorMod(seed.hashCode() / 7, kinds.size())) : kind, seed)) {
      seed = newSeed();
    }
  }

  private String newSeed() {
    return Integer.toString(random.nextInt(1_000_000));
  }

  /** One exercise, for as many tries as the student likes. False when they want no more. */
  private boolean practise(String chosen, String seed) {
    String id = chosen + "-" + seed;
    String exercise = Practice.exerciseFile(chosen, seed);
    Grader grader = Grader.of(id, exercise.getBytes(UTF_8)).withSeed(seed);
    Path sheet = folder.resolve(id + ".md");
    UserFiles.writeNew(terminal, folder.resolve(id + ".yaml"), exercise);
    UserFiles.writeNew(terminal, sheet, grader.blankSheet());
    grader
        .blankSheet()
        .lines()
        .filter(line -> !line.startsWith("<!--") && !line.equals("> ```"))
        .forEach(line -> terminal.print(line.replaceFirst("^> ", "  ")));
    while (true) {
      terminal.print(
          "\nFill in "
              + sheet
              + " and press Enter, or type your answer and end it with an empty line.");
      terminal.print("Or type: next, solve, quit.");
      Optional<String> line = terminal.readLine();
      switch (line.map(String::strip).orElse("quit")) {
        case "quit", "q" -> {
          return false;
        }
        case "next", "n" -> {
          return true;
        }
        case "solve" -> grader.paper().tasks().get(0).problem().solution().forEach(terminal::print);
        case "" ->
            new ReportPrinter(terminal)
                .print(
                    grader.grade(
                        sheet.toString(), UserFiles.read(terminal, sheet, Limits.SHEET_BYTES)));
        default ->
            new ReportPrinter(terminal)
                .print(grader.grade("your answer", typed(line).getBytes(UTF_8)));
      }
    }
  }

  private String typed(Optional<String> first) {
    StringBuilder answer = new StringBuilder();
    for (Optional<String> line = first;
        line.isPresent() && !line.get().isBlank();
        line = terminal.readLine()) {
      answer.append(line.get()).append('\n');
    }
    return answer.toString();
  }
}
