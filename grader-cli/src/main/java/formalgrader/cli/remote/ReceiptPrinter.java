package formalgrader.cli.remote;

import com.fasterxml.jackson.databind.node.ObjectNode;
import formalgrader.api.ApiJson;
import formalgrader.api.WorkApi;
import formalgrader.cli.terminal.Format;
import formalgrader.cli.terminal.ReportPrinter;
import formalgrader.cli.terminal.Terminal;
import formalgrader.message.Plural;
import formalgrader.report.Points;
import formalgrader.report.Report;
import formalgrader.report.ReportJson;
import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** Prints a submission. Its JSON is the report that {@code grade} prints, and a field more. */
record ReceiptPrinter(Terminal terminal, Format format) {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);

  static String time(OffsetDateTime time) {
    return TIME.format(time);
  }

  static String exactTime(OffsetDateTime time) {
    return time(time) + String.format(Locale.ROOT, ":%02d", time.getSecond());
  }

  void print(WorkApi.Receipt receipt, String file) {
    Report stored = receipt.report();
    Report report =
        Report.of(stored.exercise(), file, stored.seed(), stored.tasks(), stored.diagnostics());
    if (format.isJson()) {
      ObjectNode submission = ApiJson.read(ApiJson.write(receipt), ObjectNode.class);
      terminal.printAsIs(
          ReportJson.object(
              json -> {
                // A score of 0 would be taken for the mark.
                if (receipt.withheld()) {
                  json.writeNumberField("format", report.format());
                  json.writeStringField("exercise", report.exercise());
                  json.writeStringField("sheet", report.sheet());
                  json.writeFieldName("diagnostics");
                  json.writeRawValue(ApiJson.write(report.diagnostics()));
                  submission.remove("counts");
                } else {
                  ReportJson.fields(json, report);
                }
                json.writeFieldName("submission");
                json.writeRawValue(submission.without("report").toString());
              }));
      return;
    }
    if (receipt.withheld()) {
      new ReportPrinter(terminal).printDiagnostics(file, report.diagnostics());
      terminal.print(file + " is handed in. Its marks are not released yet.");
    } else {
      new ReportPrinter(terminal).print(report);
    }
    if (receipt.automatic()) {
      terminal.print("This is the last draft that was saved before time ran out.");
    }
    receipt.remarks().forEach(this::print);
    if (receipt.daysLate() > 0) {
      terminal.print(
          Plural.of(receipt.daysLate(), "day")
              + " late, "
              + Points.text(receipt.penalty())
              + "% off"
              + (receipt.withheld() ? "" : ": this counts as " + Points.text(receipt.counts()))
              + ".");
    }
    terminal.print(
        (receipt.repeated() ? "Already stored" : "Stored")
            + " as attempt "
            + receipt.attempt()
            + " at "
            + time(receipt.submitted())
            + " (submission "
            + receipt.id()
            + ")."
            + (receipt.attemptsLeft() == null
                ? ""
                : " Attempts left: " + receipt.attemptsLeft() + "."));
  }

  private void print(WorkApi.Remark remark) {
    if (remark.items() == null) {
      terminal.print(
          "Staff settled "
              + remark.task()
              + (remark.comment().isBlank() ? "." : ": " + remark.comment()));
      return;
    }
    terminal.print(
        "Staff marked "
            + remark.task()
            + (remark.items().isEmpty() ? ": no item of the rubric applied." : ":"));
    remark
        .items()
        .forEach(item -> terminal.print("  " + signed(item.points()) + "  " + item.text()));
    if (remark.adjustment() != null) {
      terminal.print("  " + signed(remark.adjustment()) + "  Adjustment");
    }
    remark.comment().lines().forEach(line -> terminal.print("  " + line));
  }

  private static String signed(BigDecimal points) {
    return (points.signum() > 0 ? "+" : "") + Points.text(points);
  }
}
