package formalgrader.server.policy;

import formalgrader.api.WorkApi;
import formalgrader.server.access.Student;
import formalgrader.server.account.User;
import formalgrader.server.course.CourseState;
import formalgrader.server.course.Courses;
import formalgrader.server.database.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** Finds out whether someone is sitting an exam, in any of their courses. */
@ApplicationScoped
public class ExamsUnderWay {
  /** An exam with only an access code never ends, but nobody sits it for ever. */
  private static final Duration WITHOUT_AN_END = Duration.ofDays(1);

  private record Place(Student student, String course, int revision) {}

  @Inject Sql sql;
  @Inject Clock clock;
  @Inject Courses courses;
  @Inject Extensions extensions;
  @Inject Sittings sittings;

  public boolean include(User user) {
    return sql
        .list(
            "select m.id, c.id, c.revision from member m join course c on c.id = m.course_id where m.account_id = ? and m.role = 'STUDENT' and not m.dropped and not c.archived and exists (select from sitting where member_id = m.id)",
            row ->
                new Place(
                    new Student(row.getLong(1), user.login()), row.getString(2), row.getInt(3)),
            user.id())
        .stream()
        .anyMatch(this::isSitting);
  }

  private boolean isSitting(Place place) {
    CourseState course = courses.at(place.course, place.revision);
    List<Extension> granted = extensions.of(place.student);
    List<Sitting> started = sittings.of(sql.batch(), place.student).get();
    Instant now = clock.instant();
    return course.course().assignments().stream()
        .map(assignment -> Terms.of(course, assignment, granted, started))
        .anyMatch(terms -> terms.isUnderWay(now) && !isLeftBehind(terms, now));
  }

  private static boolean isLeftBehind(Terms terms, Instant now) {
    return terms.phase(now) == WorkApi.Phase.RUNNING
        && terms.ends().isEmpty()
        && terms.due().filter(now::isBefore).isEmpty()
        && terms.sitting().orElseThrow().started().plus(WITHOUT_AN_END).isBefore(now);
  }
}
