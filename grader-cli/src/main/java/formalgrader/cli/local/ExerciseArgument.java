package formalgrader.cli.local;

import formalgrader.cli.terminal.Failure;
import formalgrader.cli.terminal.Terminal;
import formalgrader.cli.terminal.UserFiles;
import formalgrader.exercise.CourseFile;
import formalgrader.exercise.Defaults;
import formalgrader.exercise.Exercise;
import formalgrader.exercise.ExerciseFile;
import formalgrader.grading.Grader;
import formalgrader.grading.Repository;
import formalgrader.message.Code;
import formalgrader.message.InvalidFileException;
import formalgrader.notation.Findings;
import formalgrader.notation.Limits;
import formalgrader.notation.SheetHeader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** An exercise file and the seed of its variant. */
final class ExerciseArgument {
  @Parameters(
      index = "0",
      paramLabel = "EXERCISE",
      description = "The exercise file. A course.yaml in its folder or above gives defaults.")
  private Path file = Path.of("");

  @Option(
      names = "--seed",
      paramLabel = "TEXT",
      description = "Picks the variant. A sheet records its own; this overrides that.")
  private @Nullable String seed;

  Optional<String> seed() {
    return Optional.ofNullable(seed).map(ExerciseArgument::checked);
  }

  static String checked(String seed) {
    if (seed.isBlank()
        || seed.length() > 200
        || !seed.strip()
            .equals(
                SheetHeader.find(SheetHeader.line(SheetHeader.SEED, seed), SheetHeader.SEED)
                    .orElse(""))
        || seed.contains("\n")) {
      throw Failure.usage(
          "--seed must be one line of up to 200 plain characters, without `->`, so that a sheet can record it.");
    }
    return seed.strip();
  }

  /** The grader of the variant that {@code --seed} picks. Warnings go to standard error. */
  Grader grader(Terminal terminal) {
    Grader grader = new Grader(load(terminal, file).paper());
    return seed().map(grader::withSeed).orElse(grader);
  }

  static Exercise load(Terminal terminal, Path file) {
    byte[] bytes = UserFiles.read(terminal, file, Limits.EXERCISE_BYTES);
    String name = String.valueOf(file.getFileName());
    if (name.endsWith(".md") || name.equals(CourseFile.NAME)) {
      throw Failure.usage(
          file
              + ": this is not an exercise file. The exercise (.yaml) comes first, then any sheets.");
    }
    Findings warnings = new Findings();
    try {
      Exercise exercise =
          ExerciseFile.read(
              Repository.idOf(name).orElse(name), bytes, defaultsAbove(terminal, file), warnings);
      warnings.inOrder().stream()
          .filter(warning -> !warning.code().equals(Code.HEADS_NO_RULE.id()))
          .forEach(warning -> terminal.warn(warning.describe(file.toString())));
      return exercise;
    } catch (InvalidFileException e) {
      throw Failure.invalid(file, e);
    }
  }

  /** The defaults of the nearest {@code course.yaml} in a folder that holds the path. */
  static Defaults defaultsAbove(Terminal terminal, Path path) {
    for (Path folder = terminal.folder().resolve(path).toAbsolutePath().normalize().getParent();
        folder != null;
        folder = folder.getParent()) {
      Path course = folder.resolve(CourseFile.NAME);
      if (Files.isRegularFile(course)) {
        try {
          return CourseFile.defaults(UserFiles.read(terminal, course, Limits.EXERCISE_BYTES));
        } catch (InvalidFileException e) {
          throw Failure.invalid(course, e);
        }
      }
    }
    return Defaults.USUAL;
  }
}
