package formalgrader.server.gradebook;

/** A student as the gradebook lists them. */
public record Learner(
    long id,
    String login,
    String name,
    String email,
    String section,
    String studentId,
    String canvasId,
    boolean dropped) {}
