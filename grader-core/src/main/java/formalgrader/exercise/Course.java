package formalgrader.exercise;

import java.time.ZoneId;
import java.util.List;
import java.util.Optional;

/** What {@code course.yaml} says. */
public record Course(
    String id, String title, ZoneId zone, Defaults defaults, List<Assignment> assignments) {
  public Optional<Assignment> assignment(String assignmentId) {
    return assignments.stream()
        .filter(assignment -> assignment.id().equals(assignmentId))
        .findFirst();
  }
}
