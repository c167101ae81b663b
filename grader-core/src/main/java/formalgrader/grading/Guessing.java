package formalgrader.grading;

import formalgrader.exercise.Assignment;
import formalgrader.exercise.Exercise;
import formalgrader.exercise.Paper;
import formalgrader.message.Code;
import formalgrader.message.Plural;
import formalgrader.notation.Findings;
import formalgrader.notation.Line;
import formalgrader.report.Feedback;
import java.util.Set;
import java.util.stream.Stream;

/** Warns of tasks that are only choices, where a student can get them right without knowing. */
final class Guessing {
  private Guessing() {}

  private static Stream<Paper.Task> watched(Exercise exercise) {
    return exercise.paper().tasks().stream()
        .filter(task -> task.points().signum() > 0 && !exercise.allowsGuessing(task.id()));
  }

  /** One answer throughout is the first thing that anyone tries. */
  static void inExercise(Exercise exercise, Findings findings) {
    if (!exercise.varies() || exercise.isShuffled()) {
      watched(exercise)
          .filter(task -> Set.copyOf(task.problem().picks()).size() == 1)
          .forEach(
              task ->
                  findings.warn(new Line(task.line(), ""), Code.ONE_ANSWER_THROUGHOUT, task.id()));
    }
  }

  /** Seeing the wrong cells, a second attempt turns them round. The score shows one an attempt. */
  static void inAssignment(Exercise exercise, Assignment assignment, Findings findings) {
    if (assignment.withheld() && assignment.counts() == Assignment.Counts.LAST) {
      return;
    }
    Feedback feedback = assignment.feedback().orElse(exercise.settings().feedback());
    watched(exercise)
        .forEach(
            task -> {
              int picks = task.problem().picks().size();
              // Without marks, the best attempt is right only once every combination is tried.
              int needed =
                  assignment.withheld()
                      ? 1 << Math.min(picks, Integer.SIZE - 2)
                      : feedback == Feedback.SCORE ? picks + 1 : 2;
              if (picks > 0 && assignment.attempts().orElse(needed) >= needed) {
                findings.warn(
                    new Line(assignment.line(), ""),
                    Code.GUESSABLE,
                    exercise.id() + "/" + task.id(),
                    Plural.of(needed, "attempt"));
              }
            });
  }
}
