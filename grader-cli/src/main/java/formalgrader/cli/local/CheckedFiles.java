package formalgrader.cli.local;

import formalgrader.cli.terminal.Failure;
import formalgrader.cli.terminal.ReportPrinter;
import formalgrader.cli.terminal.Terminal;
import formalgrader.exercise.CourseFile;
import formalgrader.exercise.Defaults;
import formalgrader.grading.Repository;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.SortedMap;

/**
 * An exercise or a repository on disk, verified.
 *
 * @param folder what the repository's paths start from
 */
public record CheckedFiles(Path folder, Set<String> paths, Repository repository) {
  public static CheckedFiles at(Terminal terminal, Path path) {
    boolean isFolder = Files.isDirectory(terminal.folder().resolve(path));
    Path folder = isFolder ? path : path.resolveSibling("");
    boolean whole = isFolder || path.endsWith(CourseFile.NAME);
    SortedMap<String, byte[]> files =
        whole ? RepositoryFiles.under(terminal, folder) : RepositoryFiles.of(terminal, path);
    if (files.isEmpty()) {
      throw Failure.usage(path + ": there are no exercise files (.yaml) here.");
    }
    Defaults defaults =
        files.containsKey(CourseFile.NAME)
            ? Defaults.USUAL
            : ExerciseFiles.defaultsAbove(terminal, path);
    return new CheckedFiles(folder, files.keySet(), Repository.verify(files, defaults));
  }

  public void printDiagnostics(Terminal terminal) {
    repository
        .checked()
        .forEach(
            file ->
                new ReportPrinter(terminal)
                    .printDiagnostics(folder.resolve(file.path()).toString(), file.diagnostics()));
  }
}
