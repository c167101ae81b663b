package formalgrader.server.regrade;

import static java.util.Objects.requireNonNull;

import formalgrader.api.ApiJson;
import formalgrader.api.StaffApi;
import formalgrader.report.Report;
import formalgrader.report.ReportJson;
import formalgrader.server.access.Student;
import formalgrader.server.course.CourseState;
import formalgrader.server.course.Courses;
import formalgrader.server.course.Variants;
import formalgrader.server.course.Version;
import formalgrader.server.database.Sql;
import formalgrader.server.submission.Marked;
import formalgrader.server.submission.Marker;
import formalgrader.server.submission.SubmissionStore;
import io.quarkus.logging.Log;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * Marks the sheets of running regrades, a batch to a transaction. A batch that dies with its server
 * is rolled back and unlocked, and the next tick on any server does it again.
 */
@ApplicationScoped
public class RegradeJob {
  private static final int BATCH = 250;

  /** A batch of hard grammars would otherwise outlast its transaction, every time it was tried. */
  private static final Duration BATCH_TIME = Duration.ofSeconds(10);

  private record Stored(
      long id,
      Student student,
      String exercise,
      long version,
      long oldVariant,
      long variant,
      @Nullable String content,
      String report) {}

  private final AtomicBoolean busy = new AtomicBoolean();
  private volatile boolean stopping;

  @Inject Sql sql;
  @Inject Clock clock;
  @Inject Courses courses;
  @Inject Variants variants;
  @Inject Marker marker;
  @Inject SubmissionStore store;

  @Scheduled(every = "1s", identity = "regrade")
  void tick() {
    if (busy.compareAndSet(false, true)) {
      try {
        boolean more = true;
        while (more && !stopping) {
          more = QuarkusTransaction.requiringNew().call(this::runBatch);
        }
      } finally {
        busy.set(false);
      }
    }
  }

  @SuppressWarnings("unused") // Quarkus calls it.
  void stop(@Observes io.quarkus.runtime.ShutdownEvent event) {
    stopping = true;
  }

  private boolean runBatch() {
    Optional<Long> claimed =
        sql.first(
            "select id from regrade where state = 'RUNNING' order by done, id limit 1 for no key update skip locked",
            row -> row.getLong(1));
    if (claimed.isEmpty()) {
      return false;
    }
    Regrade regrade = Regrade.findById(claimed.get());
    CourseState course =
        courses.at(
            regrade.courseId,
            (int) sql.number("select revision from course where id = ?", regrade.courseId));
    if (course.revision() != regrade.revision) {
      regrade.state = StaffApi.RegradeState.OUTDATED;
      return true;
    }
    List<Stored> batch = next(regrade, course);
    Map<Long, byte[]> sheets = store.sheets(batch.stream().map(Stored::id).toList());
    List<@Nullable Object[]> results = new ArrayList<>();
    Instant end = clock.instant().plus(BATCH_TIME);
    boolean finished = batch.size() < BATCH;
    for (Stored stored : batch) {
      if (stopping || clock.instant().isAfter(end)) {
        finished = false;
        break;
      }
      mark(regrade, course.version(stored.exercise), stored, requireNonNull(sheets.get(stored.id)))
          .ifPresent(results::add);
      regrade.reached = stored.id;
      regrade.done++;
    }
    sql.updateEach(
        "insert into result (submission_id, version_id, variant_id, regrade_id, score, in_review, faults, report, created) values (?, ?, ?, ?, ?, ?, ?, ?, ?)",
        results);
    if (finished) {
      regrade.state = StaffApi.RegradeState.READY;
      regrade.total = regrade.done;
    }
    return true;
  }

  /** Also a sheet that was being marked against the old version while the regrade began. */
  private List<Stored> next(Regrade regrade, CourseState course) {
    return sql.list(
        """
        select s.id, s.member_id, m.login, s.exercise_id, r.version_id, r.variant_id, v.id, v.content, r.report
        from (select * from submission s where id > ? and (id <= ? or (select version_id from result where id = s.result_id) <> all (?)) and course_id = ? and assignment_id || '/' || exercise_id = any (?) order by id limit ?) s
        join member m on m.id = s.member_id join result r on r.id = s.result_id
        left join variant v on v.member_id = s.member_id and v.exercise_id = s.exercise_id and not v.retired
        order by s.id""",
        row ->
            new Stored(
                row.getLong(1),
                new Student(row.getLong(2), row.getString(3)),
                row.getString(4),
                row.getLong(5),
                row.getLong(6),
                row.getLong(7),
                row.getString(8),
                row.getString(9)),
        regrade.reached,
        regrade.lastSubmission,
        course.versions().values().stream().map(Version::id).toArray(Long[]::new),
        regrade.courseId,
        regrade.slots(course),
        BATCH);
  }

  /** The row of a new result, unless it would only repeat the current one. */
  private Optional<Object[]> mark(Regrade regrade, Version version, Stored stored, byte[] sheet) {
    Variants.Dealt dealt =
        stored.content == null
            ? variants.handOut(stored.student, version)
            : new Variants.Dealt(stored.variant, variants.grader(version, stored.content));
    Report report;
    try {
      report = marker.grade(dealt.grader(), stored.exercise + ".md", sheet);
    } catch (RuntimeException | StackOverflowError e) {
      Log.error("The grader failed on submission " + stored.id + ", which keeps its marks", e);
      regrade.failed++;
      return Optional.empty();
    }
    String json = ReportJson.write(report);
    if (version.id() == stored.version
        && dealt.id() == stored.oldVariant
        && json.equals(stored.report)) {
      return Optional.empty();
    }
    return Optional.of(
        new Object[] {
          stored.id,
          version.id(),
          dealt.id(),
          regrade.id,
          report.score(),
          Marked.needsReview(report),
          ApiJson.write(Marked.of(version, dealt, report).faults()),
          json,
          clock.instant()
        });
  }
}
