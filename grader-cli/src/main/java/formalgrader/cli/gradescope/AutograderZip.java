package formalgrader.cli.gradescope;

import formalgrader.api.ApiJson;
import formalgrader.cli.local.ExerciseFiles;
import formalgrader.cli.terminal.Failure;
import formalgrader.cli.terminal.Resources;
import formalgrader.cli.terminal.Terminal;
import formalgrader.cli.terminal.UserFiles;
import formalgrader.exercise.CourseFile;
import formalgrader.report.Feedback;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** The zip that Gradescope takes: two scripts, this jar, and exercise files by their ids. */
record AutograderZip(Terminal terminal, Map<String, Path> exercises, @Nullable Feedback feedback) {
  private static final List<String> SCRIPTS = List.of("setup.sh", "run_autograder");

  void writeTo(Path output) {
    Path target = terminal.folder().resolve(output).toAbsolutePath();
    if (Files.exists(target) && !isAutograder(target)) {
      throw Failure.usage(
          output + " is already there, and is not an autograder. Give another --output.");
    }
    Path unfinished =
        target.resolveSibling("." + target.getFileName() + "." + ProcessHandle.current().pid());
    try {
      try {
        fill(unfinished);
        Files.move(unfinished, target, StandardCopyOption.REPLACE_EXISTING);
      } finally {
        Files.deleteIfExists(unfinished);
      }
    } catch (IOException e) {
      throw UserFiles.failure(output, e);
    }
  }

  private static boolean isAutograder(Path file) {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      return zip.getEntry(Contents.FILE) != null;
    } catch (IOException e) {
      return false;
    }
  }

  private void fill(Path file) throws IOException {
    try (FileSystem zip =
        FileSystems.newFileSystem(
            file, Map.of("create", true, "enablePosixFileAttributes", true))) {
      for (String script : SCRIPTS) {
        Files.setPosixFilePermissions(
            Files.writeString(zip.getPath(script), Resources.text(AutograderZip.class, script)),
            PosixFilePermissions.fromString("rwxr-xr-x"));
      }
      Files.copy(ownJar(), zip.getPath("grader.jar"));
      Files.writeString(
          zip.getPath(Contents.FILE),
          ApiJson.write(new Contents(List.copyOf(exercises.keySet()), feedback)));
      for (Map.Entry<String, Path> exercise : exercises.entrySet()) {
        String id = exercise.getKey();
        Files.createDirectories(zip.getPath(Contents.pathOf(id, "")));
        Files.copy(
            terminal.folder().resolve(exercise.getValue()),
            zip.getPath(Contents.pathOf(id, id + ".yaml")));
        Optional<Path> course = ExerciseFiles.courseAbove(terminal, exercise.getValue());
        if (course.isPresent()) {
          Files.copy(course.get(), zip.getPath(Contents.pathOf(id, CourseFile.NAME)));
        }
      }
    }
  }

  private static Path ownJar() {
    Path jar =
        Path.of(
            URI.create(
                AutograderZip.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toString()));
    if (!Files.isRegularFile(jar)) {
      throw Failure.usage("The zip takes a copy of grader.jar, so run this command from that jar.");
    }
    return jar;
  }
}
