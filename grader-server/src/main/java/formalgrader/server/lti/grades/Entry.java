package formalgrader.server.lti.grades;

import formalgrader.api.LtiApi;
import formalgrader.api.WorkApi;
import formalgrader.report.Points;
import formalgrader.server.gradebook.AssignmentGrade;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What the outbox should hold for one student and column.
 *
 * @param heldFor why it must not be sent; empty if it may
 */
record Entry(@Nullable BigDecimal score, BigDecimal outOf, String heldFor) {
  /** A score without a value would clear whatever the platform has. */
  static final Entry GONE =
      new Entry(
          null,
          BigDecimal.ZERO,
          "There is no grade for this column any more. The grader never clears one, so change it on the platform if need be.");

  /** Equal numbers are equal whatever their scale. */
  Entry {
    score = score == null ? null : Points.plain(score);
    outOf = Points.plain(outOf);
  }

  /** Nothing for a student who has no grade. */
  static Optional<Entry> of(AssignmentGrade grade, Instant now) {
    WorkApi.Standing standing = grade.standing();
    if (standing.score() == null && !standing.excused()) {
      return Optional.empty();
    }
    return Optional.of(new Entry(standing.score(), standing.maxScore(), obstacle(grade, now)));
  }

  private static String obstacle(AssignmentGrade grade, Instant now) {
    WorkApi.Standing standing = grade.standing();
    if (standing.excused()) {
      return "The student is excused, which LTI cannot say. Excuse them on the platform too.";
    }
    if (grade.terms().isWithheld(now)) {
      return "The marks are not released to this student.";
    }
    if (grade.assignment().opens().filter(now::isBefore).isPresent()) {
      return "The assignment has not opened.";
    }
    if (standing.review()) {
      return "Some of the work waits for review or marking.";
    }
    return standing.maxScore().signum() == 0
        ? "All of it is extra credit, and a platform takes no score out of 0. Enter it there by hand."
        : "";
  }

  LtiApi.State firstState() {
    return heldFor.isEmpty() ? LtiApi.State.WAITING : LtiApi.State.HELD;
  }
}
