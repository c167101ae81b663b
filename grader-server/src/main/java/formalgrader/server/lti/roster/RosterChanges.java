package formalgrader.server.lti.roster;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import formalgrader.api.Role;
import formalgrader.server.account.User;
import formalgrader.server.audit.AuditLog;
import formalgrader.server.database.Sql;
import formalgrader.server.lti.registry.Context;
import formalgrader.server.roster.Member;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** The changes to one roster, which go into the audit log together. */
final class RosterChanges {
  private final Sql sql;
  private final Newcomers newcomers;
  private final Context context;
  private final Map<Long, Member> members = new LinkedHashMap<>();
  private final Map<Long, String> before = new HashMap<>();

  RosterChanges(Sql sql, Newcomers newcomers, Context context) {
    this.sql = sql;
    this.newcomers = newcomers;
    this.context = context;
    for (Member member : Member.inCourse(context.courseId())) {
      members.put(member.id, member);
      before.put(member.id, member.describe());
    }
  }

  void place(long personId, Participant person, Optional<Member> entry) {
    Member member =
        entry.orElseGet(
            () -> {
              User account = newcomers.account(context.courseId(), personId, person);
              Member made =
                  new Member(context.courseId(), account.id(), account.login(), person.role());
              made.persist();
              members.put(made.id, made);
              return made;
            });
    // Someone who was dropped from the staff does not get that role back by being enrolled.
    member.role =
        member.dropped || person.role().isAtLeast(member.role) ? person.role() : member.role;
    member.dropped = false;
    sql.update(
        "insert into lti_place values (?, ?, ?, ?, ?)",
        personId,
        context.courseId(),
        member.id,
        person.role().name(),
        entry.isEmpty() ? null : new String[] {member.name, member.email, member.studentId});
  }

  /** An address or id that the roster has stays, as students can edit theirs on a platform. */
  void describe(Place place, Participant person) {
    Member member = requireNonNull(members.get(place.member()));
    member.name = person.name().isEmpty() ? member.name : person.name();
    member.email = member.email.isEmpty() ? person.email() : member.email;
    member.studentId = member.studentId.isEmpty() ? person.studentId() : member.studentId;
  }

  void carryOver(Place place) {
    Member member = requireNonNull(members.get(place.member()));
    if (place.now() == place.last()
        || (place.now() != Role.INSTRUCTOR && isLastInstructor(member))) {
      return;
    }
    member.dropped = place.now() == null;
    member.role = requireNonNullElse(place.now(), member.role);
    sql.update(
        "update lti_place set role = ? where member_id = ?",
        place.now() == null ? null : place.now().name(),
        member.id);
  }

  private boolean isLastInstructor(Member member) {
    return member.role == Role.INSTRUCTOR
        && !member.dropped
        && members.values().stream()
                .filter(each -> each.role == Role.INSTRUCTOR && !each.dropped)
                .count()
            == 1;
  }

  void record(AuditLog audit) {
    Member.flush();
    audit.record(
        context.courseId(),
        "(platform)",
        members.values().stream()
            .filter(member -> !member.describe().equals(before.get(member.id)))
            .map(
                member ->
                    new AuditLog.Event(
                        "roster",
                        member.login,
                        before.getOrDefault(member.id, ""),
                        member.describe(),
                        ""))
            .toList());
  }
}
