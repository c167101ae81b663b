package formalgrader.cli.local;

import formalgrader.cli.terminal.Failure;
import formalgrader.cli.terminal.Terminal;
import formalgrader.cli.terminal.UserFiles;
import formalgrader.exercise.CourseFile;
import formalgrader.exercise.Defaults;
import formalgrader.exercise.Exercise;
import formalgrader.exercise.ExerciseFile;
import formalgrader.grading.Repository;
import formalgrader.message.Code;
import formalgrader.message.InvalidFileException;
import formalgrader.notation.Findings;
import formalgrader.notation.Limits;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Reads an exercise from disk, with the defaults of the course that it lies in. */
public final class ExerciseFiles {
  private ExerciseFiles() {}

  /** Warnings go to standard error. */
  public static Exercise load(Terminal terminal, Path file) {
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

  /** The nearest {@code course.yaml} in a folder that holds the path. */
  public static Optional<Path> courseAbove(Terminal terminal, Path path) {
    for (Path folder = terminal.folder().resolve(path).toAbsolutePath().normalize().getParent();
        folder != null;
        folder = folder.getParent()) {
      if (Files.isRegularFile(folder.resolve(CourseFile.NAME))) {
        return Optional.of(folder.resolve(CourseFile.NAME));
      }
    }
    return Optional.empty();
  }

  static Defaults defaultsAbove(Terminal terminal, Path path) {
    Optional<Path> course = courseAbove(terminal, path);
    try {
      return course
          .map(file -> CourseFile.defaults(UserFiles.read(terminal, file, Limits.EXERCISE_BYTES)))
          .orElse(Defaults.USUAL);
    } catch (InvalidFileException e) {
      throw Failure.invalid(course.orElseThrow(), e);
    }
  }
}
