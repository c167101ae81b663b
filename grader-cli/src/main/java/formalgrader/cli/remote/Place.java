package formalgrader.cli.remote;

import formalgrader.cli.terminal.Failure;
import formalgrader.exercise.FileFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A course, an assignment of it, or an exercise of that: {@code course/assignment/exercise}. */
record Place(String course, @Nullable String assignment, @Nullable String exercise) {
  /** Reads a place of at least so many parts, and at most so many. */
  static Place of(String text, int least, int most) {
    List<String> parts = List.of(text.strip().replaceFirst("/$", "").split("/", -1));
    if (parts.size() < least || parts.size() > most || !parts.stream().allMatch(FileFormat::isId)) {
      throw Failure.usage(
          "`"
              + text
              + "` must have the form "
              + String.join("/", List.of("COURSE", "ASSIGNMENT", "EXERCISE").subList(0, least))
              + ". `grader status` lists the names.");
    }
    return new Place(
        parts.get(0),
        parts.size() > 1 ? parts.get(1) : null,
        parts.size() > 2 ? parts.get(2) : null);
  }

  boolean includes(String assignmentId, String exerciseId) {
    return (assignment == null || assignment.equals(assignmentId))
        && (exercise == null || exercise.equals(exerciseId));
  }

  String exercisePath() {
    return Server.path("courses/{}/assignments/{}/exercises/{}", course, assignment, exercise);
  }
}
