package formalgrader.cli.remote;

import formalgrader.api.StaffApi;
import formalgrader.cli.terminal.Failure;
import formalgrader.cli.terminal.ProgressBar;
import formalgrader.cli.terminal.Terminal;
import formalgrader.cli.terminal.TextTable;
import formalgrader.message.Plural;
import formalgrader.report.Points;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs a regrade, shows what it would change, and applies it when told to. */
@Command(
    description =
        "Marks stored sheets again and shows who would gain or lose. Nothing changes without --apply.",
    footer = {
      "",
      "The server goes on if you stop waiting; --id picks the regrade up again.",
      "",
      "Examples:",
      "  grader regrade compilers/sets",
      "  grader regrade compilers --id 4 --apply"
    })
final class RegradeCommand extends RemoteCommand {
  private static final int MOST_SHIFTS = 1_000;

  @Parameters(paramLabel = "COURSE[/ASSIGNMENT[/EXERCISE]]")
  private String where = "";

  @Option(names = "--id", paramLabel = "N", description = "A regrade that was started before.")
  private @Nullable Long id;

  @Option(names = "--apply", description = "Make the new marks current.")
  private boolean apply;

  RegradeCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  int run() {
    Server server = server();
    Place place = Place.of(where, 1, 3);
    String regrades = Server.path("courses/{}/regrades", place.course());
    long number =
        id != null
            ? id
            : server
                .send(
                    "POST",
                    regrades,
                    new StaffApi.Scope(place.assignment(), place.exercise()),
                    StaffApi.RegradeStatus.class)
                .id();
    String limit = format.isJson() ? "" : "?limit=" + MOST_SHIFTS;
    StaffApi.RegradeStatus ready = await(server, regrades + "/" + number + limit);
    StaffApi.RegradeStatus status =
        apply
            ? server.send(
                "POST",
                regrades + "/" + number + "/apply" + limit,
                null,
                StaffApi.RegradeStatus.class)
            : ready;
    show(status, () -> print(status, place));
    return status.state() == StaffApi.RegradeState.OUTDATED ? Failure.REFUSED : 0;
  }

  private StaffApi.RegradeStatus await(Server server, String path) {
    while (true) {
      StaffApi.RegradeStatus status = server.get(path, StaffApi.RegradeStatus.class);
      ProgressBar bar = new ProgressBar(terminal, status.total());
      if (status.state() != StaffApi.RegradeState.RUNNING) {
        bar.clear();
        return status;
      }
      bar.show(status.done());
      Server.pause(Duration.ofMillis(400));
    }
  }

  private void print(StaffApi.RegradeStatus status, Place place) {
    TextTable table = new TextTable();
    status
        .shifts()
        .forEach(
            shift ->
                table.addPlain(
                    shift.login(),
                    shift.assignment() + "/" + shift.exercise(),
                    Points.text(shift.before()) + " → " + Points.text(shift.after()),
                    shift.after().compareTo(shift.before()) > 0 ? "gains" : "loses",
                    shift.overridden() ? "(the override stays)" : ""));
    table.print(terminal, "  ");
    if (status.changed() > status.shifts().size()) {
      terminal.print(
          "  and "
              + (status.changed() - status.shifts().size())
              + " more, which --format json lists, or the audit log once it is applied.");
    }
    if (status.kept() > 0) {
      terminal.print(
          Plural.of(
              status.kept(),
              "sheet answers another question than the exercise now asks, and keeps its marks.",
              "sheets answer another question than the exercise now asks, and keep their marks."));
    }
    if (status.failed() > 0) {
      terminal.print(
          "The grader failed on "
              + Plural.of(status.failed(), "sheet, which keeps its", "sheets, which keep their")
              + " marks. The server's log has the cause.");
    }
    terminal.print(
        switch (status.state()) {
          case APPLIED -> "Regrade " + status.id() + " is applied. The earlier results are kept.";
          case OUTDATED ->
              "The course or its marks have changed since regrade "
                  + status.id()
                  + " began. Start a new one.";
          case READY, RUNNING ->
              Plural.of(
                      status.done() - status.kept() - status.failed(),
                      "submission was",
                      "submissions were")
                  + " marked again, and "
                  + Plural.of(status.changed(), "computed mark")
                  + " would change. Nothing has changed yet.\nTo apply: grader regrade "
                  + place.course()
                  + " --id "
                  + status.id()
                  + " --apply";
        });
  }
}
