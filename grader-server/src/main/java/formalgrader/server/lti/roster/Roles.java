package formalgrader.server.lti.roster;

import formalgrader.api.Role;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads a platform's roles. Only those in the course count, and none in the institution. */
final class Roles {
  private static final String IN_COURSE = "http://purl.imsglobal.org/vocab/lis/v2/membership";

  private Roles() {}

  /** Nothing for observers, designers and guests. */
  static Optional<Role> of(List<String> roles) {
    Set<String> held =
        roles.stream()
            .map(
                role ->
                    role.startsWith(IN_COURSE)
                        ? role.substring(IN_COURSE.length()).replaceFirst("^[#/]", "")
                        : role)
            .collect(Collectors.toSet());
    // Canvas calls every assistant an instructor too.
    if (held.stream()
        .anyMatch(
            role ->
                role.startsWith("Instructor#TeachingAssistant")
                    || role.equals("Instructor#Grader")
                    || role.equals("TeachingAssistant"))) {
      return Optional.of(Role.ASSISTANT);
    }
    if (held.contains("Instructor") || held.contains("Instructor#PrimaryInstructor")) {
      return Optional.of(Role.INSTRUCTOR);
    }
    return held.contains("Learner") || held.contains("Learner#Learner")
        ? Optional.of(Role.STUDENT)
        : Optional.empty();
  }
}
