package formalgrader.cli.local;

import formalgrader.cli.terminal.Failure;
import formalgrader.cli.terminal.Format;
import formalgrader.cli.terminal.Terminal;
import formalgrader.grading.Repository;
import formalgrader.message.Diagnostic;
import formalgrader.message.Plural;
import formalgrader.report.Report;
import formalgrader.report.ReportJson;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The instructor's check. */
@Command(
    description =
        "Checks an exercise, or a whole repository: files, solutions, variants and the scores of sample sheets.",
    footer = {
      "",
      "Examples:",
      "  grader verify exercises",
      "  grader verify exercises/expressions.yaml"
    })
public final class VerifyCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin private final Format format = new Format();

  @Parameters(paramLabel = "PATH", description = "An exercise file, or a folder of them.")
  private Path path = Path.of("");

  public VerifyCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    CheckedFiles files = CheckedFiles.at(terminal, path);
    Repository repository = files.repository();
    List<Diagnostic> all =
        repository.checked().stream().flatMap(file -> file.diagnostics().stream()).toList();
    if (format.isJson()) {
      printJson(repository, files.folder());
    } else {
      files.printDiagnostics(terminal);
      long errors = all.stream().filter(Diagnostic::isError).count();
      terminal.print(
          "Checked "
              + Plural.of(
                  files.paths().stream().flatMap(name -> Repository.idOf(name).stream()).count(),
                  "exercise")
              + " and "
              + Plural.of(
                  files.paths().stream()
                      .flatMap(name -> Repository.sampleOf(name).stream())
                      .count(),
                  "sample sheet")
              + ": "
              + Plural.of(errors, "error")
              + ", "
              + Plural.of(all.size() - errors, "warning")
              + ".");
    }
    return repository.hasErrors() ? Failure.REFUSED : 0;
  }

  private void printJson(Repository repository, Path folder) {
    terminal.printAsIs(
        ReportJson.object(
            json -> {
              json.writeNumberField("format", Report.FORMAT);
              json.writeBooleanField("valid", !repository.hasErrors());
              ReportJson.diagnostics(
                  json,
                  repository.checked().stream()
                      .flatMap(file -> file.diagnostics().stream())
                      .toList());
              json.writeArrayFieldStart("files");
              for (Repository.Checked file : repository.checked()) {
                json.writeStartObject();
                json.writeStringField("file", folder.resolve(file.path()).toString());
                ReportJson.diagnostics(json, file.diagnostics());
                json.writeEndObject();
              }
              json.writeEndArray();
            }));
  }
}
