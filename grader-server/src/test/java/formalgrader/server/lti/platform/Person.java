package formalgrader.server.lti.platform;

import java.util.LinkedHashMap;
import java.util.Map;

/** A user of the platform. The subject is the id by which the tool knows them. */
public record Person(String subject, String name, String email, String username, String studentId) {
  String givenName() {
    return name.substring(0, Math.max(0, name.lastIndexOf(' ')));
  }

  String familyName() {
    return name.substring(name.lastIndexOf(' ') + 1);
  }

  /** The fields that launches and lists of members have in common, as far as privacy allows. */
  Map<String, Object> profile(Lms lms) {
    Map<String, Object> fields = new LinkedHashMap<>();
    if (lms.showsNames()) {
      fields.put("name", name);
      fields.put("given_name", givenName());
      fields.put("family_name", familyName());
    }
    if (lms.showsEmail()) {
      fields.put("email", email);
    }
    fields.values().removeIf(""::equals);
    return fields;
  }
}
