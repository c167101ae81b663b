package formalgrader.cli.gradescope;

import formalgrader.cli.terminal.Terminal;
import formalgrader.cli.terminal.UserFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.regex.Pattern;

/** The files that a student handed in, by their paths from the submission's folder. */
record Uploads(Path folder, List<Path> files) {
  /** What browsers and editors add to a name, as in {@code lists (1).md.txt}. */
  private static final String ADDITIONS =
      "(?: ?\\(\\d+\\))?(?:\\.(?:md|markdown|txt|csv|tsv|jff))*";

  static Uploads in(Terminal terminal, Path folder) {
    return new Uploads(
        folder,
        UserFiles.under(terminal, folder).stream()
            .filter(file -> liesIn(terminal.folder().resolve(folder), file))
            .toList());
  }

  /** A link in a student's repository could have the exercise, and its solution, quoted back. */
  private static boolean liesIn(Path folder, Path file) {
    try {
      return folder.resolve(file).toRealPath().startsWith(folder.toRealPath());
    } catch (IOException e) {
      return false;
    }
  }

  /** The files that are named after an exercise. */
  List<Path> named(String exercise) {
    Pattern name =
        Pattern.compile(
            Pattern.quote(exercise) + ADDITIONS, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    // macOS takes accented letters apart in the names of files.
    return files.stream()
        .filter(
            file ->
                name.matcher(
                        Normalizer.normalize(
                            String.valueOf(file.getFileName()), Normalizer.Form.NFC))
                    .matches())
        .toList();
  }
}
