package formalgrader.server.gradebook;

import formalgrader.api.WorkApi;
import formalgrader.exercise.Assignment;
import formalgrader.report.Points;
import formalgrader.server.policy.Terms;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/** One student's grade for one assignment. */
public record AssignmentGrade(
    Terms terms, List<ExerciseGrade> exercises, WorkApi.Standing standing) {
  /** With some exercises excused, the rest are scaled to the assignment's full points. */
  static AssignmentGrade of(
      Terms terms, List<ExerciseGrade> exercises, Optional<GradeOverride> override) {
    BigDecimal earned = null;
    BigDecimal points = BigDecimal.ZERO;
    BigDecimal owed = BigDecimal.ZERO;
    BigDecimal penalty = BigDecimal.ZERO;
    int daysLate = 0;
    boolean review = false;
    boolean excused = true;
    String reason = null;
    for (ExerciseGrade exercise : exercises) {
      WorkApi.Standing part = exercise.standing();
      points = points.add(part.maxScore());
      owed = part.excused() ? owed : owed.add(part.maxScore());
      earned =
          part.score() == null
              ? earned
              : part.score().add(earned == null ? BigDecimal.ZERO : earned);
      daysLate = Math.max(daysLate, part.daysLate());
      penalty = penalty.max(part.penalty());
      review |= part.review();
      excused &= part.excused();
      reason = reason == null ? part.override() : reason;
    }
    BigDecimal score =
        earned == null
            ? null
            : owed.signum() == 0 || owed.compareTo(points) == 0
                ? Points.plain(earned)
                : Points.share(earned, points, owed);
    var computed =
        new WorkApi.Standing(
            score, Points.plain(points), daysLate, penalty, review, excused, reason);
    return new AssignmentGrade(
        terms, exercises, override.isPresent() ? override.get().over(computed) : computed);
  }

  public Assignment assignment() {
    return terms.assignment();
  }

  public boolean hasSubmitted() {
    return exercises.stream().anyMatch(exercise -> !exercise.tries().isEmpty());
  }

  public ExerciseGrade exercise(String id) {
    return exercises.get(assignment().exercises().indexOf(id));
  }
}
