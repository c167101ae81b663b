package formalgrader.server.insight;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import formalgrader.api.ApiJson;
import formalgrader.grading.Grader;
import formalgrader.report.Report;
import formalgrader.server.access.Seat;
import formalgrader.server.course.Slot;
import formalgrader.server.database.Sql;
import formalgrader.server.submission.Faults;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads one attempt of each enrolled student. */
@ApplicationScoped
public class Insights {
  /** Which attempt of each student to look at. */
  public enum Which {
    LATEST,
    FIRST
  }

  /** One student's attempt. */
  public record Work(
      long submission, String login, String name, int attempt, BigDecimal score, Faults faults) {}

  private final Cache<Long, Report> solutions = Caffeine.newBuilder().maximumSize(200).build();

  @Inject Sql sql;

  public ClassInsight of(Seat seat, Slot slot, Which which) {
    // A class makes the same few mistakes, so most of these texts repeat.
    Map<String, Faults> parsed = new HashMap<>();
    List<Work> works =
        sql.list(
            """
        select s.id, m.login, m.name, s.attempt, s.score, r.faults
        from (select distinct on (member_id) * from submission where course_id = ? and assignment_id = ? and exercise_id = ? order by member_id, attempt * ?) s
        join member m on m.id = s.member_id join result r on r.id = s.result_id
        where m.role = 'STUDENT' and not m.dropped order by m.login""",
            row ->
                new Work(
                    row.getLong(1),
                    row.getString(2),
                    row.getString(3),
                    row.getInt(4),
                    row.getBigDecimal(5),
                    parsed.computeIfAbsent(
                        row.getString(6), json -> ApiJson.read(json, Faults.class))),
            seat.courseId(),
            slot.assignmentId(),
            slot.exerciseId(),
            which == Which.FIRST ? 1 : -1);
    return new ClassInsight(
        solutions.get(
            slot.version().id(), id -> new Grader(slot.version().exercise().paper()).solution()),
        works);
  }
}
