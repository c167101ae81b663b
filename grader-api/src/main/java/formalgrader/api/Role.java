package formalgrader.api;

/** What someone is in one course. */
public enum Role {
  STUDENT,
  ASSISTANT,
  INSTRUCTOR;

  public boolean isAtLeast(Role other) {
    return compareTo(other) >= 0;
  }
}
