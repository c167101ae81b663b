package formalgrader.server.dashboard.task;

import static java.util.stream.Collectors.joining;

import formalgrader.notation.Findings;
import formalgrader.notation.Form;
import formalgrader.notation.Line;
import formalgrader.notation.yaml.Options;
import formalgrader.report.Cell;
import formalgrader.report.Layout;
import formalgrader.report.TaskReport;
import formalgrader.server.dashboard.exhibit.Exhibit;
import formalgrader.server.dashboard.exhibit.Exhibits;
import formalgrader.task.Problem;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A marked task. It is built from a report already reduced to the reader's level, so it cannot show
 * more than that.
 *
 * @param answer the student's lines, where the cells do not repeat them
 * @param essay present for free text, which has no cells to show
 * @param wordy whether its lines are sentences, which may be wrapped
 */
public record MarksView(
    TaskView task,
    TaskReport report,
    List<String> answer,
    List<String> columns,
    List<GridRow> grid,
    List<CellView> cells,
    List<Exhibit> exhibits,
    Optional<Essay> essay,
    boolean wordy) {
  /** Free text as typed. The model answer is there only at full feedback. */
  public record Essay(String text, List<String> model) {}

  /** One cell. {@code expected} is absent below full feedback. */
  public record CellView(
      String name,
      String status,
      String sign,
      String given,
      @Nullable String expected,
      @Nullable String mistake,
      @Nullable String message) {
    static CellView of(Layout layout, Cell cell) {
      String sign =
          switch (cell.status()) {
            case CORRECT -> "✓";
            case WRONG, MISSING -> "✗";
            case CARRIED -> "≈";
            case REVIEW -> "?";
          };
      return new CellView(
          layout.nameOf(cell),
          Options.nameOf(cell.status()),
          sign,
          cell.status() == Cell.Status.MISSING ? "" : layout.write(cell.given()),
          cell.expected() == null ? null : layout.write(cell.expected()),
          cell.mistake(),
          cell.message());
    }

    public boolean faulty() {
      return !status.equals("correct");
    }
  }

  /** One row of a table; most cells of a parsing table are empty. */
  public record GridRow(String name, List<Optional<CellView>> cells) {}

  public static MarksView of(TaskView task, Problem problem, TaskReport report, List<Line> answer) {
    Form form = problem.question().form();
    if (form instanceof Form.Essay) {
      String text =
          problem.readBack(answer, new Findings()).stream()
              .map(Form.Essay::unescaped)
              .collect(joining("\n"));
      List<String> model =
          report.cells().stream()
              .map(Cell::expected)
              .filter(Objects::nonNull)
              .flatMap(List::stream)
              .toList();
      return new MarksView(
          task,
          report,
          List.of(),
          List.of(),
          List.of(),
          List.of(),
          List.of(),
          Optional.of(new Essay(text, model)),
          true);
    }
    Layout layout = report.layout();
    Map<String, Map<String, CellView>> rows = new LinkedHashMap<>();
    if (form instanceof Form.Table table && !layout.columns().isEmpty()) {
      table.rows().forEach(row -> rows.put(row, new HashMap<>()));
    }
    report.cells().stream()
        .filter(cell -> cell.column() != null)
        .forEach(
            cell ->
                rows.computeIfAbsent(cell.row(), unused -> new HashMap<>())
                    .put(cell.column(), CellView.of(layout, cell)));
    List<GridRow> grid =
        rows.entrySet().stream()
            .map(
                row ->
                    new GridRow(
                        row.getKey(),
                        layout.columns().stream()
                            .map(column -> Optional.ofNullable(row.getValue().get(column)))
                            .toList()))
            .toList();
    boolean free =
        form instanceof Form.Text || form instanceof Form.Rows || report.cells().isEmpty();
    return new MarksView(
        task,
        report,
        form instanceof Form.Choices
            ? problem.readBack(answer, new Findings())
            : free ? answer.stream().map(Line::text).toList() : List.of(),
        layout.columns(),
        grid,
        report.cells().stream().map(cell -> CellView.of(layout, cell)).toList(),
        Exhibits.of(problem, report, answer),
        Optional.empty(),
        form instanceof Form.Choices);
  }

  public boolean hasReference() {
    return cells.stream().anyMatch(cell -> cell.expected != null);
  }

  public List<CellView> explained() {
    return cells.stream().filter(cell -> cell.faulty() && cell.message != null).toList();
  }
}
