package formalgrader.server.access;

import formalgrader.api.Role;
import formalgrader.server.account.User;
import formalgrader.server.course.CourseState;
import formalgrader.server.web.Refusal;
import java.util.Optional;

/**
 * A user's place in a course, as {@link Access} granted it. Services take one as proof of access.
 *
 * @param member absent for a site admin who is not in the course
 */
public record Seat(User user, CourseState course, Role role, Optional<Student> member) {
  public boolean isStaff() {
    return role.isAtLeast(Role.ASSISTANT);
  }

  public boolean isInstructor() {
    return role == Role.INSTRUCTOR;
  }

  public String courseId() {
    return course.id();
  }

  /** The caller as someone who hands work in. Staff may, to try an exercise; it is not graded. */
  public Student self() {
    return member.orElseThrow(
        () ->
            Refusal.forbidden(
                "Only members of a course have sheets in it. Join with `grader roster add "
                    + courseId()
                    + " "
                    + user.login()
                    + " --role instructor`."));
  }
}
