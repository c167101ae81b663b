package formalgrader.server.lti.roster;

import static java.util.Objects.requireNonNull;

import formalgrader.api.Role;
import formalgrader.server.access.Seat;
import formalgrader.server.account.User;
import formalgrader.server.audit.AuditLog;
import formalgrader.server.course.CourseLock;
import formalgrader.server.course.CourseState;
import formalgrader.server.database.Sql;
import formalgrader.server.lti.registry.Context;
import formalgrader.server.roster.Member;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;

/**
 * Carries what a platform says of people over to the roster. Only changes are carried over, so what
 * an instructor has set here stands until the platform says something new about that person.
 */
@ApplicationScoped
public class Enrolments {
  private static final BinaryOperator<Role> HIGHER =
      BinaryOperator.maxBy(Comparator.naturalOrder());

  /** After so many new people, the database is told to count its rows again. */
  private static final int A_CLASS = 100;

  /** Where the platform has named someone. */
  enum Source {
    LAUNCH("launched", "launched = excluded.launched"),
    /**
     * It overrules the last launch, unless the two have always differed as for Moodle's assistants.
     */
    ROSTER(
        "listed",
        "listed = excluded.listed, launched = case when e.launched = 'INSTRUCTOR' and excluded.listed = 'STUDENT' and coalesce(e.listed, 'STUDENT') = 'STUDENT' then e.launched end");

    final String upsert;

    Source(String column, String change) {
      upsert =
          "insert into lti_enrolment as e (context_id, person_id, %s, seen) values (?, ?, ?, ?) on conflict (context_id, person_id) do update set seen = excluded.seen, %s"
              .formatted(column, change);
    }
  }

  @Inject Sql sql;
  @Inject Clock clock;
  @Inject AuditLog audit;
  @Inject Newcomers newcomers;

  /** Whom a launch signs in. An archived course takes no changes, and so no new people. */
  public Optional<User> admit(Context context, CourseState course, Participant person) {
    // A class launches all at once, so the usual case takes no lock.
    boolean known =
        sql.update(
                """
            update lti_enrolment e set seen = ? from lti_person who, lti_place p
            where e.context_id = ? and coalesce(e.launched, e.listed) = ? and who.id = e.person_id and who.subject = ? and p.person_id = who.id and p.course_id = ?""",
                clock.instant(),
                context.id(),
                person.role().name(),
                person.subject(),
                course.id())
            > 0;
    if (!known && !course.archived()) {
      QuarkusTransaction.requiringNew().run(() -> enrol(context, List.of(person), Source.LAUNCH));
    }
    return sql.first(
        "select m.account_id, m.login, who.id from lti_person who join lti_place p on p.person_id = who.id join member m on m.id = p.member_id where who.platform_id = ? and who.subject = ? and p.course_id = ?",
        row -> new User(row.getLong(1), row.getString(2), false, row.getLong(3)),
        context.platformId(),
        person.subject(),
        course.id());
  }

  /**
   * Whether someone on the platform's staff list comes as a student: demoted, or in student view.
   */
  public boolean contradictsRoster(Context context, Participant person) {
    return person.role() == Role.STUDENT
        && sql.number(
                "select count(*) from lti_enrolment e join lti_person who on who.id = e.person_id where context_id = ? and subject = ? and listed <> 'STUDENT'",
                context.id(),
                person.subject())
            > 0;
  }

  /**
   * The instructor who connects a course is taken for the one who launched, if nobody else fits.
   */
  @Transactional(Transactional.TxType.MANDATORY)
  public void introduce(Context context, Participant launcher, Seat typist) {
    long person = requireNonNull(personIds(context, List.of(launcher)).get(launcher.subject()));
    List<Member> free = free(context);
    if (Ties.between(List.of(launcher), free, mismatches(context)).isEmpty()) {
      free.stream()
          .filter(member -> member.accountId == typist.user().id())
          .forEach(
              member ->
                  sql.update(
                      "insert into lti_place values (?, ?, ?, null) on conflict do nothing",
                      person,
                      context.courseId(),
                      member.id));
    }
    enrol(context, List.of(launcher), Source.LAUNCH);
  }

  @Transactional(Transactional.TxType.MANDATORY)
  void enrol(Context context, List<Participant> people, Source source) {
    CourseLock.take(sql, context.courseId());
    Map<String, Long> ids = personIds(context, people);
    sql.updateEach(
        source.upsert,
        people.stream()
            .map(
                person ->
                    new Object[] {
                      context.id(),
                      requireNonNull(ids.get(person.subject())),
                      person.role().name(),
                      clock.instant()
                    })
            .toList());
    RosterChanges changes = new RosterChanges(sql, newcomers, context);
    Set<Long> placed =
        Set.copyOf(places(context, ids.values()).stream().map(Place::person).toList());
    List<Participant> strangers =
        people.stream().filter(person -> !placed.contains(ids.get(person.subject()))).toList();
    Map<String, Member> tied = Ties.between(strangers, free(context), mismatches(context));
    strangers.forEach(
        person ->
            changes.place(
                requireNonNull(ids.get(person.subject())),
                person,
                Optional.ofNullable(tied.get(person.subject()))));
    Map<Long, Participant> byId =
        people.stream()
            .collect(
                Collectors.toMap(
                    person -> requireNonNull(ids.get(person.subject())), person -> person));
    for (Place place : places(context, ids.values())) {
      changes.describe(place, requireNonNull(byId.get(place.person())));
      changes.carryOver(place);
    }
    changes.record(audit);
    if (strangers.size() >= A_CLASS) {
      sql.update(
          "analyze (skip_locked) account, member, lti_context, lti_person, lti_place, lti_enrolment");
    }
  }

  /** They are dropped unless they are in another section. Their work stays. */
  @Transactional(Transactional.TxType.MANDATORY)
  void withdraw(Context context, List<Long> people) {
    sql.update(
        "delete from lti_enrolment where context_id = ? and person_id = any (?)",
        context.id(),
        people.toArray(Long[]::new));
    RosterChanges changes = new RosterChanges(sql, newcomers, context);
    places(context, people).forEach(changes::carryOver);
    changes.record(audit);
  }

  private Set<Ties.Mismatch> mismatches(Context context) {
    return Set.copyOf(
        sql.list(
            "select subject, member_id from lti_mismatch join lti_person who on who.id = person_id where platform_id = ?",
            row -> new Ties.Mismatch(row.getString(1), row.getLong(2)),
            context.platformId()));
  }

  private Map<String, Long> personIds(Context context, List<Participant> people) {
    Object subjects = people.stream().map(Participant::subject).toArray(String[]::new);
    sql.update(
        "insert into lti_person (platform_id, subject) select ?, s from unnest(?::text[]) s where not exists (select from lti_person where platform_id = ? and subject = s) order by s on conflict do nothing",
        context.platformId(),
        subjects,
        context.platformId());
    return sql
        .list(
            "select subject, id from lti_person where platform_id = ? and subject = any (?)",
            row -> Map.entry(row.getString(1), row.getLong(2)),
            context.platformId(),
            subjects)
        .stream()
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  /** The entries that someone of this platform could be tied to. The site admin's is never one. */
  private List<Member> free(Context context) {
    Set<Long> held =
        Set.copyOf(
            sql.list(
                """
        select member_id from lti_place p join lti_person who on who.id = p.person_id where p.course_id = ? and who.platform_id = ?
        union select m.id from member m join account a on a.id = m.account_id where a.admin""",
                row -> row.getLong(1),
                context.courseId(),
                context.platformId()));
    return Member.inCourse(context.courseId()).stream()
        .filter(member -> !held.contains(member.id))
        .toList();
  }

  /** Instructors come first, so that a successor is there before the last one is demoted. */
  private List<Place> places(Context context, Collection<Long> people) {
    // Joined here: the database takes a class that is new to it for one row, and plans accordingly.
    Map<Long, Role> byPerson = new HashMap<>();
    sql.list(
            "select person_id, role from lti_enrolment where context_id in (select id from lti_context where course_id = ?)",
            row -> Map.entry(row.getLong(1), Role.valueOf(row.getString(2))),
            context.courseId())
        .forEach(enrolment -> byPerson.merge(enrolment.getKey(), enrolment.getValue(), HIGHER));
    List<Place> all =
        sql.list(
            "select person_id, member_id, role from lti_place where course_id = ?",
            row ->
                new Place(
                    row.getLong(1),
                    row.getLong(2),
                    Optional.ofNullable(row.getString(3)).map(Role::valueOf).orElse(null),
                    byPerson.get(row.getLong(1))),
            context.courseId());
    // After a merge, one member may be two people on the platform.
    Map<Long, Role> byMember = new HashMap<>();
    all.stream()
        .filter(place -> place.now() != null)
        .forEach(place -> byMember.merge(place.member(), requireNonNull(place.now()), HIGHER));
    Set<Long> wanted = Set.copyOf(people);
    return all.stream()
        .filter(place -> wanted.contains(place.person()))
        .map(
            place ->
                new Place(
                    place.person(), place.member(), place.last(), byMember.get(place.member())))
        .sorted(Comparator.comparing(place -> place.now() != Role.INSTRUCTOR))
        .toList();
  }
}
