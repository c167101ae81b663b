package formalgrader.server.lti.roster;

import com.fasterxml.jackson.databind.JsonNode;
import formalgrader.api.Role;
import formalgrader.server.course.CourseLock;
import formalgrader.server.database.Sql;
import formalgrader.server.lti.client.CallFailure;
import formalgrader.server.lti.client.Services;
import formalgrader.server.lti.registry.Context;
import formalgrader.server.lti.registry.Platform;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads a platform's roster, and applies it only if it is whole. */
@ApplicationScoped
public class RosterSync {
  /** More leavers than both of these at once look like a faulty reply. */
  private static final int USUAL_LEAVERS = 2;

  private static final int USUAL_LEAVERS_PERCENT = 10;

  /** Whether an instructor has said that the missing students have really left. */
  public enum Drops {
    USUAL,
    CONFIRMED
  }

  private record Enrolled(
      long person, String subject, boolean student, boolean listed, Instant seen) {}

  @Inject Sql sql;
  @Inject Clock clock;
  @Inject Services services;
  @Inject Enrolments enrolments;

  /** Returns the people who are missing and were not dropped. */
  public List<Long> run(Platform platform, Context context, Drops drops) {
    if (context.membersUrl().isEmpty()) {
      throw CallFailure.refused(
          "The platform has not offered its roster, so people join as they launch. Moodle offers it once someone opens a link.");
    }
    Instant asked = clock.instant();
    Map<String, Participant> listed = new LinkedHashMap<>();
    for (JsonNode page : services.pages(platform, Services.Service.MEMBERS, context.membersUrl())) {
      for (Participant person : read(page, context)) {
        listed.merge(
            person.subject(),
            person,
            (one, other) -> one.role().isAtLeast(other.role()) ? one : other);
      }
    }
    if (listed.isEmpty()) {
      throw CallFailure.passing("The platform lists nobody.");
    }
    return QuarkusTransaction.requiringNew().call(() -> apply(context, listed, asked, drops));
  }

  private static List<Participant> read(JsonNode page, Context context) {
    if (!page.path("members").isArray()) {
      throw CallFailure.passing("A page of the platform's reply has no members.");
    }
    if (!page.path("context").path("id").asText(context.key()).equals(context.key())) {
      throw CallFailure.passing("The platform sent the roster of another course.");
    }
    List<Participant> people = new ArrayList<>();
    for (JsonNode member : page.path("members")) {
      String subject = member.path("user_id").asText("");
      if (!Participant.isId(subject) || !member.path("roles").isArray()) {
        throw CallFailure.passing("The platform lists a member without an id or roles.");
      }
      if (member.path("status").asText("Active").equalsIgnoreCase("Active")) {
        Participant.of(
                subject,
                member.path("roles"),
                member,
                member.path("ext_user_username"),
                member.path("lis_person_sourcedid"))
            .ifPresent(people::add);
      }
    }
    return people;
  }

  private List<Long> apply(
      Context context, Map<String, Participant> listed, Instant asked, Drops drops) {
    CourseLock.take(sql, context.courseId());
    List<Enrolled> known =
        sql.list(
            "select person_id, subject, role, listed is not null, seen from lti_enrolment join lti_person who on who.id = person_id where context_id = ?",
            row ->
                new Enrolled(
                    row.getLong(1),
                    row.getString(2),
                    row.getString(3).equals(Role.STUDENT.name()),
                    row.getBoolean(4),
                    Sql.instant(row, "seen")),
            context.id());
    enrolments.enrol(context, List.copyOf(listed.values()), Enrolments.Source.ROSTER);
    // A platform's administrators launch as instructors without being listed, and someone may have
    // enrolled and launched while the pages were read.
    List<Enrolled> missing =
        known.stream()
            .filter(
                each ->
                    !listed.containsKey(each.subject)
                        && (each.student || each.listed)
                        && !each.seen.isAfter(asked))
            .toList();
    long students = known.stream().filter(Enrolled::student).count();
    int leavers = (int) missing.stream().filter(each -> each.student && each.listed).count();
    boolean suspect =
        (leavers > USUAL_LEAVERS && leavers * 100L > students * USUAL_LEAVERS_PERCENT)
            || (students > 0 && missing.stream().filter(Enrolled::student).count() * 2 > students);
    if (suspect && drops == Drops.USUAL) {
      return missing.stream().map(Enrolled::person).toList();
    }
    enrolments.withdraw(context, missing.stream().map(Enrolled::person).toList());
    return List.of();
  }
}
