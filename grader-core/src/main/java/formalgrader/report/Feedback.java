package formalgrader.report;

import java.util.List;

/** How much of a report a student sees. {@link #reduce} is the only way to a lower level. */
public enum Feedback {
  /** The totals. */
  SCORE,
  /** Which cells are wrong. */
  CELLS,
  /** The kind of mistake and where to look, but no expected value. */
  HINTS,
  /** Everything. */
  FULL;

  /** What this level shows of a full report. Diagnostics are about the sheet, and always stay. */
  public Report reduce(Report full) {
    return this == FULL ? full : full.withTasks(full.tasks().stream().map(this::reduce).toList());
  }

  private TaskReport reduce(TaskReport task) {
    // Otherwise an almost empty table would be a way to learn which cells are filled.
    boolean showsGaps =
        (task.layout().shape() != Layout.Shape.TABLE
                && task.layout().shape() != Layout.Shape.OPEN_LIST)
            || 2 * task.cells().stream().filter(Cell::isCorrect).count() >= task.cells().size();
    List<Cell> cells =
        this == SCORE
            ? List.of()
            : task.cells().stream()
                .filter(cell -> showsGaps || !cell.given().isEmpty())
                .map(this::reduce)
                .toList();
    return new TaskReport(
        task.id(),
        task.kind(),
        task.status(),
        task.score(),
        task.maxScore(),
        this == SCORE ? Layout.VALUES : task.layout(),
        cells,
        this == HINTS ? task.language() : null,
        task.trees());
  }

  private Cell reduce(Cell cell) {
    boolean hints = this == HINTS;
    return new Cell(
        cell.row(),
        cell.column(),
        cell.status(),
        cell.given(),
        null,
        hints ? cell.mistake() : null,
        hints ? cell.hint() : null,
        null);
  }
}
