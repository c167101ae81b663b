package formalgrader.server.lti.platform;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** The custom claim: the tool's parameters, then the link's, with variables filled in. */
final class CustomParameters {
  private CustomParameters() {}

  static Map<String, Object> of(Lms lms, Person person, Link link) {
    Map<String, String> given = new LinkedHashMap<>(lms.tool().custom());
    if (link != null) {
      given.putAll(link.custom());
    }
    Map<String, Object> custom = new LinkedHashMap<>();
    given.forEach(
        (name, value) -> {
          String filled = fill(lms, person, value);
          custom.put(name, filled);
          if (!lms.canvas()) {
            // Moodle repeats each parameter under the name that LTI 1.1 would give it.
            custom.put(name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "_"), filled);
          }
        });
    return custom;
  }

  /** A variable that the platform does not know, or has no value for, arrives as it was written. */
  private static String fill(Lms lms, Person person, String variable) {
    String value =
        switch (variable) {
          case "$User.username" -> person.username();
          case "$Person.sourcedId" -> person.studentId();
          case "$Person.name.full" -> person.name();
          case "$Person.email.primary" -> person.email();
          case "$Canvas.user.loginId" -> lms.canvas() ? person.username() : "";
          case "$Canvas.user.sisSourceId" -> lms.canvas() ? person.studentId() : "";
          default -> "";
        };
    return value.isEmpty() || lms.namesHidden ? variable : value;
  }
}
