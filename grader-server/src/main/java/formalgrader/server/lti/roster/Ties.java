package formalgrader.server.lti.roster;

import formalgrader.api.Role;
import formalgrader.server.account.Account;
import formalgrader.server.roster.Member;
import formalgrader.server.roster.Names;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Finds the roster entries of people whom a platform names for the first time. Work must never go
 * to someone else, so a sign counts only if it fits one entry and one person.
 */
final class Ties {
  private static final Pattern REAL_ID = Pattern.compile("(?=.*[1-9]).{3,}");

  /** What both sides may have in common, beginning with what students cannot edit on a platform. */
  private enum Sign {
    USERNAME,
    EMAIL,
    EMAIL_AS_LOGIN,
    STUDENT_ID,
    MAILBOX
  }

  /** A person and an entry that an instructor has untied. */
  record Mismatch(String subject, long member) {}

  private Ties() {}

  /** {@code entries} are those that nobody of this platform holds. The result is by subject. */
  static Map<String, Member> between(
      List<Participant> people, List<Member> entries, Set<Mismatch> ruledOut) {
    Map<String, Member> tied = new HashMap<>();
    Set<Long> taken = new HashSet<>();
    for (Sign sign : Sign.values()) {
      Map<String, List<Member>> byValue =
          entries.stream()
              .filter(entry -> !taken.contains(entry.id))
              .collect(Collectors.groupingBy(entry -> value(sign, entry)));
      people.stream()
          .filter(person -> !tied.containsKey(person.subject()))
          .collect(Collectors.groupingBy(person -> value(sign, person)))
          .forEach(
              (value, claimants) -> {
                List<Member> found = byValue.getOrDefault(value, List.of());
                if (!value.isEmpty()
                    && claimants.size() == 1
                    && found.size() == 1
                    && fits(sign, claimants.get(0), found.get(0))
                    && !ruledOut.contains(
                        new Mismatch(claimants.get(0).subject(), found.get(0).id))) {
                  tied.put(claimants.get(0).subject(), found.get(0));
                  taken.add(found.get(0).id);
                }
              });
    }
    return tied;
  }

  private static String value(Sign sign, Member entry) {
    return Account.normalised(
        switch (sign) {
          case USERNAME, EMAIL_AS_LOGIN, MAILBOX -> entry.login;
          case EMAIL -> entry.email;
          case STUDENT_ID -> entry.studentId;
        });
  }

  private static String value(Sign sign, Participant person) {
    return Account.normalised(
        switch (sign) {
          case USERNAME -> person.username();
          case EMAIL, EMAIL_AS_LOGIN -> person.email();
          case STUDENT_ID -> person.studentId();
          case MAILBOX -> person.email().replaceFirst("@.*", "");
        });
  }

  private static boolean fits(Sign sign, Participant person, Member entry) {
    boolean named = !person.name().isEmpty() && !entry.name.equals(entry.login);
    boolean sameName = named && Names.agree(person.name(), entry.name);
    boolean otherId =
        isReal(person.studentId())
            && isReal(entry.studentId)
            && !person.studentId().equalsIgnoreCase(entry.studentId);
    boolean otherName = named && !Names.overlap(person.name(), entry.name);
    boolean sameEmail = !entry.email.isEmpty() && entry.email.equalsIgnoreCase(person.email());
    // Moodle lists its assistants as learners.
    boolean sureAssistant =
        entry.role == Role.ASSISTANT
            && sign == Sign.USERNAME
            && (sameEmail || (sameName && entry.email.isEmpty()));
    boolean stranger = otherId && named && !sameName;
    return (person.role().isAtLeast(entry.role) || sureAssistant)
        && switch (sign) {
          case USERNAME ->
              !stranger
                  && (!named
                      || sameName
                      || sameEmail
                      || (isReal(entry.studentId)
                          && entry.studentId.equalsIgnoreCase(person.studentId())));
          case EMAIL, EMAIL_AS_LOGIN -> !stranger;
          case STUDENT_ID -> isReal(entry.studentId) && !otherName;
          case MAILBOX -> sameName && !otherId;
        };
  }

  private static boolean isReal(String id) {
    return REAL_ID.matcher(id).matches();
  }
}
