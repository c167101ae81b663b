package formalgrader.cli.local;

import formalgrader.cli.terminal.Failure;
import formalgrader.cli.terminal.Resources;
import formalgrader.cli.terminal.Terminal;
import formalgrader.cli.terminal.UserFiles;
import formalgrader.exercise.CourseFile;
import formalgrader.exercise.FileFormat;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Starts an exercise repository. */
@Command(
    description =
        "Starts an exercise repository: a course file, two exercises and sample sheets. It never overwrites a file.",
    footer = {"", "Example:", "  grader init compilers-2027"})
public final class InitCommand implements Runnable {
  private static final List<String> FILES =
      List.of(
          CourseFile.NAME,
          "lists.yaml",
          "sums.yaml",
          "samples/lists/slip.md",
          "samples/sums/right.md");

  private final Terminal terminal;

  @Parameters(arity = "0..1", paramLabel = "DIR", description = "The folder; here unless given.")
  private Path folder = Path.of(".");

  @Option(
      names = "--id",
      paramLabel = "ID",
      description = "The course's id; made from the folder's name unless given.")
  private @Nullable String id;

  public InitCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    String course = id != null ? id : idOfFolder();
    if (!FileFormat.isId(course)) {
      throw Failure.usage("--id must be " + FileFormat.expectedId() + ".");
    }
    for (String name : FILES) {
      if (Files.exists(terminal.folder().resolve(folder).resolve(name))) {
        throw Failure.usage(
            folder.resolve(name)
                + " is already there, so nothing was written. Name another folder.");
      }
    }
    for (String name : FILES) {
      Path file = folder.resolve(name).normalize();
      UserFiles.writeNew(
          terminal,
          file,
          Resources.text(InitCommand.class, "starter/" + name).replace("COURSE-ID", course));
      terminal.print("Wrote " + file);
    }
    terminal.print(
        "\nIn that folder, `grader verify .` checks the course "
            + course
            + ", `grader sheet lists.yaml` shows");
    terminal.print("what a student gets, and `grader course push .` publishes it.");
  }

  private String idOfFolder() {
    Path name = terminal.folder().resolve(folder).toAbsolutePath().normalize().getFileName();
    String made =
        Objects.toString(name, "")
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^\\p{L}\\d]+", "-")
            .replaceAll("^-|-$", "");
    return FileFormat.isId(made) ? made : "course";
  }
}
