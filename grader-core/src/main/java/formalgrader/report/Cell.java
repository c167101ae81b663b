package formalgrader.report;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One mark.
 *
 * @param column absent outside tables
 * @param expected absent below {@link Feedback#FULL}
 * @param mistake the stable code of the usual mistake that gives this value, if one does
 * @param hint what to look at, without any expected value; at {@link Feedback#HINTS} it takes the
 *     place of the message
 */
public record Cell(
    String row,
    @Nullable String column,
    Status status,
    List<String> given,
    @Nullable List<String> expected,
    @Nullable String mistake,
    @Nullable String message,
    @Nullable String hint) {
  /** How a cell was marked. */
  public enum Status {
    CORRECT,
    WRONG,
    /** Nothing is given where something is due. */
    MISSING,
    /** Wrong, but it follows from the student's own earlier answer. */
    CARRIED,
    /** Could not be decided. */
    REVIEW
  }

  public Cell {
    given = List.copyOf(given);
    expected = expected == null ? null : List.copyOf(expected);
  }

  public boolean isCorrect() {
    return status == Status.CORRECT;
  }
}
