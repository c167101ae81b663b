package formalgrader.cli.local;

import formalgrader.cli.terminal.Failure;
import formalgrader.cli.terminal.Terminal;
import formalgrader.cli.terminal.UserFiles;
import formalgrader.exercise.CourseFile;
import formalgrader.grading.Repository;
import formalgrader.notation.Limits;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Collects the files that a check of an exercise or a repository looks at. */
public final class RepositoryFiles {
  private RepositoryFiles() {}

  /** The course file, the exercises and the samples under a folder, by their paths from it. */
  public static SortedMap<String, byte[]> under(Terminal terminal, Path folder) {
    SortedMap<String, byte[]> files = new TreeMap<>();
    for (Path file : UserFiles.under(terminal, folder)) {
      String path = UserFiles.withSlashes(file);
      if (path.equals(CourseFile.NAME)
          || Repository.idOf(path).isPresent()
          || Repository.sampleOf(path).isPresent()) {
        files.put(path, UserFiles.read(terminal, folder.resolve(file), Limits.EXERCISE_BYTES));
      }
    }
    return files;
  }

  /** One exercise and the samples beside it, by their paths from its folder. */
  static SortedMap<String, byte[]> of(Terminal terminal, Path exercise) {
    String name = String.valueOf(exercise.getFileName());
    byte[] bytes = UserFiles.read(terminal, exercise, Limits.EXERCISE_BYTES);
    String id =
        Repository.idOf(name)
            .orElseThrow(
                () -> Failure.usage(exercise + ": an exercise's file name ends in .yaml."));
    SortedMap<String, byte[]> files = new TreeMap<>(Map.of(name, bytes));
    String samples = Repository.SAMPLES + "/" + id;
    Path folder = exercise.resolveSibling(samples);
    if (Files.isDirectory(terminal.folder().resolve(folder))) {
      UserFiles.under(terminal, folder)
          .forEach(
              sheet ->
                  files.put(
                      samples + "/" + UserFiles.withSlashes(sheet),
                      UserFiles.read(terminal, folder.resolve(sheet), Limits.SHEET_BYTES)));
    }
    return files;
  }
}
