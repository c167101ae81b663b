package formalgrader.cli.remote;

import formalgrader.api.CourseApi;
import formalgrader.cli.local.RepositoryFiles;
import formalgrader.cli.terminal.Failure;
import formalgrader.cli.terminal.ReportPrinter;
import formalgrader.cli.terminal.Terminal;
import formalgrader.exercise.CourseFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Publishes a repository. */
@Command(
    description = "Verifies a repository, shows what changes, and applies all of it or nothing.",
    footer = {
      "",
      "Examples:",
      "  grader course push exercises --dry-run",
      "  grader course push exercises"
    })
final class PushCommand extends RemoteCommand {
  @Parameters(paramLabel = "DIR", description = "The folder with course.yaml.")
  private Path folder = Path.of("");

  @Option(names = "--dry-run", description = "Only show what would change.")
  private boolean dryRun;

  @Option(names = "--force", description = "Also make changes that touch submitted work.")
  private boolean force;

  PushCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  int run() {
    if (!Files.isRegularFile(terminal.folder().resolve(folder).resolve(CourseFile.NAME))) {
      throw Failure.usage(folder + ": there is no " + CourseFile.NAME + " in this folder.");
    }
    Map<String, String> files = new HashMap<>();
    RepositoryFiles.under(terminal, folder)
        .forEach((path, bytes) -> files.put(path, Base64.getEncoder().encodeToString(bytes)));
    CourseApi.Pushed pushed =
        server()
            .send(
                "POST", "pushes", new CourseApi.Push(files, dryRun, force), CourseApi.Pushed.class);
    show(
        pushed,
        () -> {
          pushed
              .files()
              .forEach(
                  file ->
                      new ReportPrinter(terminal)
                          .printDiagnostics(
                              folder.resolve(file.file()).toString(), file.diagnostics()));
          printChanges(pushed.changes());
          terminal.print(
              switch (pushed.outcome()) {
                case APPLIED -> "Pushed " + pushed.course() + ".";
                case UNCHANGED -> "Nothing changes: " + pushed.course() + " is up to date.";
                case PREVIEWED -> "This was a dry run; nothing was changed.";
                case INVALID -> "The repository has errors; nothing was changed.";
                case BLOCKED ->
                    "This push touches submitted work, so nothing was changed. If you mean it, push with --force.";
              });
        });
    return pushed.outcome() == CourseApi.Outcome.INVALID
            || pushed.outcome() == CourseApi.Outcome.BLOCKED
        ? Failure.REFUSED
        : 0;
  }
}
