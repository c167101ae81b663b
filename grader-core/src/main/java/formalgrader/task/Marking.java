package formalgrader.task;

import static java.util.Objects.requireNonNull;

import formalgrader.notation.Entries;
import formalgrader.notation.Tree;
import formalgrader.report.Cell;
import formalgrader.report.LanguageVerdict;
import formalgrader.report.Layout;
import formalgrader.report.Points;
import formalgrader.report.TaskReport;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A task's cells, and the share of its points that they earn: {@code part} of {@code whole}.
 *
 * @param answered whether the student wrote anything that could be marked
 */
public record Marking(
    Layout layout,
    List<Cell> cells,
    boolean answered,
    BigDecimal part,
    BigDecimal whole,
    @Nullable LanguageVerdict language,
    @Nullable List<Tree> trees) {
  public Marking(
      Layout layout,
      List<Cell> cells,
      boolean answered,
      BigDecimal part,
      BigDecimal whole,
      @Nullable LanguageVerdict language) {
    this(layout, cells, answered, part, whole, language, null);
  }

  /** This marking with the trees that the student drew. */
  public Marking showing(List<Tree> drawn) {
    return new Marking(
        layout, cells, answered, part, whole, language, drawn.isEmpty() ? null : drawn);
  }

  /** Cells weigh the same. */
  public static Marking byCells(
      Layout layout, List<Cell> cells, boolean answered, Attempt attempt) {
    BigDecimal part =
        BigDecimal.valueOf(count(cells, Cell.Status.CORRECT))
            .add(attempt.carry().multiply(BigDecimal.valueOf(count(cells, Cell.Status.CARRIED))));
    return new Marking(
        layout, cells, answered, part, BigDecimal.valueOf(Math.max(1, cells.size())), null);
  }

  private static long count(List<Cell> cells, Cell.Status status) {
    return cells.stream().filter(cell -> cell.status() == status).count();
  }

  /** Whether later tasks may earn credit by following from this one. */
  public boolean isMostlyRight() {
    return 2 * count(cells, Cell.Status.CORRECT) >= cells.size();
  }

  /** What the student gave. A set left unfilled has its right value, so that it implies no slip. */
  public CellValues asGiven() {
    Map<Entries.Key, Set<String>> values = new HashMap<>();
    for (Cell cell : cells) {
      boolean unfilled = cell.status() == Cell.Status.MISSING && cell.column() == null;
      values.put(
          new Entries.Key(cell.row(), cell.column()),
          new LinkedHashSet<>(unfilled ? requireNonNull(cell.expected()) : cell.given()));
    }
    return key -> values.getOrDefault(key, Set.of());
  }

  public TaskReport report(String id, String kind, BigDecimal points) {
    if (cells.stream().allMatch(Cell::isCorrect)) {
      return new TaskReport(
          id, kind, TaskReport.Status.CORRECT, points, points, layout, cells, language, trees);
    }
    BigDecimal belowFull = points.subtract(Points.LEAST).max(BigDecimal.ZERO);
    return new TaskReport(
        id,
        kind,
        imperfectStatus(),
        Points.share(points, part, whole).min(belowFull),
        points,
        layout,
        cells,
        language,
        trees);
  }

  private TaskReport.Status imperfectStatus() {
    if (!answered) {
      return TaskReport.Status.MISSING;
    }
    if (count(cells, Cell.Status.REVIEW) > 0) {
      return TaskReport.Status.REVIEW;
    }
    return part.signum() > 0 ? TaskReport.Status.PARTIAL : TaskReport.Status.WRONG;
  }
}
