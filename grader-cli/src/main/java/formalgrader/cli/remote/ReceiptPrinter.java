package formalgrader.cli.remote;

import com.fasterxml.jackson.databind.node.ObjectNode;
import formalgrader.api.ApiJson;
import formalgrader.api.WorkApi;
import formalgrader.cli.terminal.Format;
import formalgrader.cli.terminal.ReportPrinter;
import formalgrader.cli.terminal.Terminal;
import formalgrader.report.Points;
import formalgrader.report.Report;
import formalgrader.report.ReportJson;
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

  void print(WorkApi.Receipt receipt, String file) {
    Report stored = receipt.report();
    Report report =
        Report.of(stored.exercise(), file, stored.seed(), stored.tasks(), stored.diagnostics());
    if (format.isJson()) {
      ObjectNode submission = ApiJson.read(ApiJson.write(receipt), ObjectNode.class);
      terminal.printAsIs(
          ReportJson.object(
              json -> {
                ReportJson.fields(json, report);
                json.writeFieldName("submission");
                json.writeRawValue(submission.without("report").toString());
              }));
      return;
    }
    new ReportPrinter(terminal).print(report);
    receipt
        .remarks()
        .forEach(
            remark -> terminal.print("Staff settled " + remark.task() + ": " + remark.comment()));
    if (receipt.daysLate() > 0) {
      terminal.print(
          receipt.daysLate()
              + (receipt.daysLate() == 1 ? " day" : " days")
              + " late, "
              + Points.text(receipt.penalty())
              + "% off: this counts as "
              + Points.text(receipt.counts())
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
}
