package formalgrader.report;

import formalgrader.notation.Tree;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The marks of one task.
 *
 * @param language present where languages were compared
 * @param trees the student's own, where the answer has any
 */
public record TaskReport(
    String id,
    String kind,
    Status status,
    BigDecimal score,
    BigDecimal maxScore,
    Layout layout,
    List<Cell> cells,
    @Nullable LanguageVerdict language,
    @Nullable List<Tree> trees) {
  /** How a task went. */
  public enum Status {
    CORRECT,
    PARTIAL,
    WRONG,
    MISSING,
    /** Could not be decided; the score is provisional until staff settle it. */
    REVIEW
  }

  public TaskReport {
    score = Points.plain(score);
    maxScore = Points.plain(maxScore);
    cells = List.copyOf(cells);
  }
}
