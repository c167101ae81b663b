package formalgrader.server.lti.grades;

import formalgrader.api.LtiApi;
import formalgrader.report.Points;
import formalgrader.server.access.Seat;
import formalgrader.server.course.CourseState;
import formalgrader.server.course.Courses;
import formalgrader.server.database.Sql;
import formalgrader.server.gradebook.AssignmentGrade;
import formalgrader.server.gradebook.ClassGrades;
import formalgrader.server.gradebook.Gradebook;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the outbox equal to the gradebook. It compares the two instead of being told of changes, so
 * no kind of change can be forgotten, no crash loses one, and submitting does no extra work.
 */
@ApplicationScoped
public class Outbox {
  private record Key(long column, long person) {}

  private record Stored(Entry entry, boolean tried) {}

  private record Target(Key key, String assignment, long member) {}

  @Inject Sql sql;
  @Inject Clock clock;
  @Inject Courses courses;
  @Inject Gradebook gradebook;
  @Inject ClassGrades classGrades;

  /** By course, what its grades came from when this server last compared them. */
  private final Map<String, String> compared = new ConcurrentHashMap<>();

  /** Cheap if nothing has changed. The caller holds the course's lock for sending. */
  void refresh(String courseId) {
    // Overrides, extensions and the roster all leave audit entries. Time alone can end an exam.
    Optional<String> basis =
        sql.first(
            """
        select case when archived then revision::text else concat_ws(' ', revision, edits, ?::bigint,
          (select count(*) from submission where course_id = c.id), (select count(*) from audit where course_id = c.id),
          (select sum(person_id) from lti_enrolment e join lti_context x on x.id = e.context_id where x.course_id = c.id),
          (select string_agg(k.id || k.assignment_id, ' ' order by k.id) from lti_column k join lti_context x on x.id = k.context_id where x.course_id = c.id)) end
        from course c where id = ?""",
            row -> row.getString(1),
            clock.instant().getEpochSecond() / 60,
            courseId);
    if (basis.isPresent() && !basis.get().equals(compared.get(courseId))) {
      compare(courses.latest(courseId));
      compared.put(courseId, basis.get());
    }
  }

  private void compare(CourseState course) {
    // Whoever has left a section has no cell in it, and gets every grade again on coming back.
    sql.update(
        """
        delete from lti_score s using lti_column k, lti_context x where k.id = s.column_id and x.id = k.context_id and x.course_id = ?
          and not exists (select from lti_enrolment e where (e.context_id, e.person_id) = (x.id, s.person_id))""",
        course.id());
    Map<Key, Stored> stored = stored(course);
    Map<Key, Entry> changed = wanted(course);
    List<Key> needless = new ArrayList<>();
    stored.forEach(
        (key, old) -> {
          if (!changed.containsKey(key) && !old.tried) {
            needless.add(key);
          } else if (changed.computeIfAbsent(key, unused -> Entry.GONE).equals(old.entry)) {
            changed.remove(key);
          }
        });
    sql.updateEach(
        "delete from lti_score where column_id = ? and person_id = ?",
        needless.stream().map(key -> new Object[] {key.column, key.person}).toList());
    List<@Nullable Object[]> rows = new ArrayList<>();
    changed.forEach(
        (key, entry) ->
            rows.add(
                new @Nullable Object[] {
                  key.column,
                  key.person,
                  entry.firstState().name(),
                  entry.score(),
                  entry.outOf(),
                  entry.heldFor(),
                  clock.instant()
                }));
    sql.updateEach(
        """
        insert into lti_score (column_id, person_id, state, score, out_of, reason, tries, next_try) values (?, ?, ?, ?, ?, ?, 0, ?)
        on conflict (column_id, person_id) do update set state = excluded.state, score = excluded.score, out_of = excluded.out_of,
          reason = excluded.reason, tries = 0, next_try = excluded.next_try""",
        rows);
  }

  private Map<Key, Entry> wanted(CourseState course) {
    List<Target> targets =
        sql.list(
            """
        select k.id, e.person_id, k.assignment_id, p.member_id from lti_context x
          join lti_column k on k.context_id = x.id join lti_enrolment e on e.context_id = x.id and e.role = 'STUDENT'
          join lti_place p on p.person_id = e.person_id and p.course_id = x.course_id
        where x.course_id = ?""",
            row ->
                new Target(
                    new Key(row.getLong(1), row.getLong(2)), row.getString(3), row.getLong(4)),
            course.id());
    Map<Long, List<AssignmentGrade>> grades =
        classGrades.of(
            course,
            gradebook.learners(course.id()).stream()
                .filter(learner -> !learner.dropped())
                .toList());
    Instant now = clock.instant();
    Map<Key, Entry> wanted = new HashMap<>();
    for (Target target : targets) {
      course
          .course()
          .successorOf(target.assignment)
          .flatMap(
              assignment ->
                  grades.getOrDefault(target.member, List.of()).stream()
                      .filter(grade -> grade.assignment().id().equals(assignment.id()))
                      .findFirst())
          .flatMap(grade -> Entry.of(grade, now))
          .ifPresent(entry -> wanted.put(target.key, entry));
    }
    return wanted;
  }

  private Map<Key, Stored> stored(CourseState course) {
    return sql
        .list(
            "select s.* from lti_score s join lti_column k on k.id = s.column_id join lti_context x on x.id = k.context_id where x.course_id = ?",
            row -> {
              boolean held = row.getString("state").equals(LtiApi.State.HELD.name());
              Entry entry =
                  new Entry(
                      row.getBigDecimal("score"),
                      row.getBigDecimal("out_of"),
                      held ? row.getString("reason") : "");
              return Map.entry(
                  new Key(row.getLong("column_id"), row.getLong("person_id")),
                  new Stored(entry, row.getObject("tried") != null));
            },
            course.id())
        .stream()
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  public List<LtiApi.Grade> list(CourseState course) {
    return sql
        .list(
            """
            select s.*, m.login, k.assignment_id from lti_score s join lti_column k on k.id = s.column_id join lti_context x on x.id = k.context_id
              join lti_place p on p.person_id = s.person_id and p.course_id = x.course_id join member m on m.id = p.member_id
            where x.course_id = ? order by k.id, m.login""",
            row ->
                new LtiApi.Grade(
                    row.getString("login"),
                    Columns.current(course, row.getString("assignment_id")),
                    LtiApi.State.valueOf(row.getString("state")),
                    plain(row.getBigDecimal("score")),
                    Points.plain(row.getBigDecimal("out_of")),
                    row.getString("reason"),
                    plain(row.getBigDecimal("sent_score")),
                    Sql.optionalInstant(row, "sent").map(course::local).orElse(null)),
            course.id())
        .stream()
        .sorted(Comparator.comparing(LtiApi.Grade::state))
        .toList();
  }

  private static @Nullable BigDecimal plain(@Nullable BigDecimal score) {
    return score == null ? null : Points.plain(score);
  }

  /** The grades that were refused, that differ there, or that wait after failures. */
  public long inTrouble(Seat seat) {
    return sql.number(
        "select count(*) from lti_score s join lti_column k on k.id = s.column_id join lti_context x on x.id = k.context_id where x.course_id = ? and (s.state in ('REFUSED', 'DIFFERS') or (s.state = 'WAITING' and greatest(x.failures, s.tries) > 2))",
        seat.courseId());
  }

  /** Ends every wait. What is held stays held. */
  @Transactional
  public void resend(Seat seat, LtiApi.Resend which) {
    sql.update(
        "update lti_context set paused_until = null, failures = 0 where course_id = ?",
        seat.courseId());
    sql.update(
        """
        update lti_score s set state = 'WAITING', reason = '', tries = 0, next_try = ? from lti_column k, lti_context x
        where k.id = s.column_id and x.id = k.context_id and x.course_id = ? and state <> 'HELD' and (? or state <> 'SENT')""",
        clock.instant(),
        seat.courseId(),
        which.all());
  }
}
