package formalgrader.cli.terminal;

import com.fasterxml.jackson.core.JsonGenerator;
import formalgrader.report.Points;
import formalgrader.report.Report;
import formalgrader.report.ReportJson;
import formalgrader.report.TaskReport;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Writes Gradescope's {@code results.json}, with one test for each task. */
public final class GradescopeJson {
  private GradescopeJson() {}

  /** The diagnostics of the reports, then the {@code notes}, stand above the tests. */
  public static String write(List<Report> reports, List<String> notes) {
    List<String> output = new ArrayList<>();
    for (Report report : reports) {
      report.diagnostics().forEach(diagnostic -> output.add(diagnostic.describe(report.sheet())));
    }
    output.addAll(notes);
    return ReportJson.object(
        json -> {
          json.writeNumberField(
              "score", Points.plain(Points.sum(reports.stream().map(Report::score))));
          json.writeStringField("output", Terminal.harmless(String.join("\n", output)));
          // Read as HTML, a symbol such as <expr> would vanish.
          for (String format : List.of("output_format", "test_output_format", "test_name_format")) {
            json.writeStringField(format, "text");
          }
          json.writeArrayFieldStart("tests");
          for (Report report : reports) {
            for (TaskReport task : report.tasks()) {
              test(json, report.exercise(), task);
            }
          }
          json.writeEndArray();
        });
  }

  private static void test(JsonGenerator json, String exercise, TaskReport task)
      throws IOException {
    boolean review = task.status() == TaskReport.Status.REVIEW;
    json.writeStartObject();
    json.writeStringField(
        "name", exercise + ": " + task.id() + (review ? " (staff must review)" : ""));
    json.writeStringField("name_format", "text");
    json.writeNumberField("score", task.score());
    json.writeNumberField("max_score", task.maxScore());
    json.writeStringField(
        "status", task.status() == TaskReport.Status.CORRECT ? "passed" : "failed");
    json.writeStringField(
        "output",
        Terminal.captured(page -> new ReportPrinter(page).print(task)).strip()
            + (review
                ? "\n\nThis could not be decided, so the score is provisional. Ask staff to mark it."
                : ""));
    json.writeStringField("output_format", "text");
    json.writeEndObject();
  }
}
