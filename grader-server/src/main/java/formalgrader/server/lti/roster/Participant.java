package formalgrader.server.lti.roster;

import com.fasterxml.jackson.databind.JsonNode;
import formalgrader.api.Role;
import formalgrader.server.account.Account;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Someone in a course, as their platform describes them. What its privacy settings hide is empty.
 */
public record Participant(
    String subject, Role role, String name, String email, String username, String studentId) {
  private static final int LONGEST = 200;

  /**
   * Nothing for someone who neither studies nor teaches there.
   *
   * @param person holds the names and the address
   */
  public static Optional<Participant> of(
      String subject, JsonNode roles, JsonNode person, JsonNode username, JsonNode studentId) {
    List<String> held = new ArrayList<>();
    roles.forEach(role -> held.add(role.asText()));
    String name = detail(person.path("name"));
    return Roles.of(held)
        .map(
            role ->
                new Participant(
                    subject,
                    role,
                    name.isEmpty()
                        ? (detail(person.path("given_name"))
                                + " "
                                + detail(person.path("family_name")))
                            .strip()
                        : name,
                    detail(person.path("email")),
                    Account.normalised(detail(username)),
                    detail(studentId)));
  }

  /** Whether this can be a platform's id for a person, a course or anything else. */
  public static boolean isId(String text) {
    return text.matches("\\P{Cntrl}{1,255}") && !text.isBlank();
  }

  /** A platform leaves a variable that it cannot fill as it was written. */
  private static String detail(JsonNode value) {
    String text = value.asText("").replaceAll("\\p{Cntrl}", " ").strip();
    return text.matches("\\$\\w+\\.[\\w.]+")
        ? ""
        : text.substring(0, Math.min(text.length(), LONGEST));
  }
}
