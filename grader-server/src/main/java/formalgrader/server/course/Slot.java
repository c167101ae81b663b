package formalgrader.server.course;

import formalgrader.exercise.Assignment;

/** An exercise in an assignment: what a submission is made to. */
public record Slot(Assignment assignment, Version version) {
  public String assignmentId() {
    return assignment.id();
  }

  public String exerciseId() {
    return version.exercise().id();
  }
}
