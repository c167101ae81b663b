package formalgrader.server.submission;

import static java.util.Objects.requireNonNull;

import formalgrader.api.ApiJson;
import formalgrader.report.Report;
import formalgrader.server.access.Student;
import formalgrader.server.course.Slot;
import formalgrader.server.database.Batch;
import formalgrader.server.database.Sql;
import formalgrader.server.web.Refusal;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads submissions. */
@ApplicationScoped
public class SubmissionStore {
  /** Holds for a submission {@code s} with an open task that is not free text. */
  public static final String UNDECIDED =
      """
      s.in_review and (
        select open_tasks is null or exists (
          select from jsonb_each_text(open_tasks) t
          where t.value = '' and not exists (select from decision where submission_id = s.id and task_id = t.key))
        from result where id = s.result_id)""";

  /**
   * How many attempts there are, how many of those count, and the one that a request repeats, if it
   * does. {@code latest} is when the newest was made. {@code retry} says that the request has the
   * key of a stored one, and so is no new act.
   */
  record History(
      int attempts, int used, OptionalLong repeated, boolean retry, Optional<Instant> latest) {}

  private record Earlier(
      long id,
      boolean sameKey,
      boolean sameBytes,
      boolean returned,
      boolean automatic,
      Instant time) {}

  @Inject Sql sql;

  /**
   * A request repeats the attempt with its key, or the latest attempt if the bytes are the same.
   */
  Supplier<History> history(
      Batch batch, Student student, Slot slot, @Nullable String key, byte[] sheet) {
    Supplier<List<Earlier>> attempts =
        batch.list(
            "select s.id, t.request_key = ?, t.content = ?, s.returned, s.automatic, s.submitted from submission s join sheet t on t.submission_id = s.id where member_id = ? and assignment_id = ? and exercise_id = ? order by attempt desc",
            row ->
                new Earlier(
                    row.getLong(1),
                    row.getBoolean(2),
                    row.getBoolean(3),
                    row.getBoolean(4),
                    row.getBoolean(5),
                    Sql.instant(row, "submitted")),
            key,
            sheet,
            student.memberId(),
            slot.assignmentId(),
            slot.exerciseId());
    return () -> history(attempts.get());
  }

  private static History history(List<Earlier> attempts) {
    if (attempts.stream().anyMatch(earlier -> earlier.sameKey && !earlier.sameBytes)) {
      throw new Refusal(
          409, "key-reused", "This Idempotency-Key was already used for another sheet.");
    }
    return new History(
        attempts.size(),
        (int) attempts.stream().filter(earlier -> !earlier.returned && !earlier.automatic).count(),
        Stream.concat(
                attempts.stream().filter(Earlier::sameKey),
                attempts.stream().limit(1).filter(latest -> latest.sameBytes && !latest.returned))
            .mapToLong(Earlier::id)
            .findFirst(),
        attempts.stream().anyMatch(Earlier::sameKey),
        attempts.stream().map(Earlier::time).max(Comparator.naturalOrder()));
  }

  public Optional<Submission> find(String course, long id) {
    return findAll(course, List.of(id)).stream().findFirst();
  }

  public List<Submission> findAll(String course, List<Long> ids) {
    return sql.list(
        """
        select s.*, m.login, r.version_id, r.report, v.content as variant,
          (select count(*) from submission o where (o.member_id, o.assignment_id, o.exercise_id) = (s.member_id, s.assignment_id, s.exercise_id) and not o.returned and not o.automatic) as used
        from submission s join member m on m.id = s.member_id join result r on r.id = s.result_id join variant v on v.id = r.variant_id
        where s.course_id = ? and s.id = any (?) order by s.id""",
        row ->
            new Submission(
                row.getLong("id"),
                new Student(row.getLong("member_id"), row.getString("login")),
                row.getString("assignment_id"),
                row.getString("exercise_id"),
                row.getInt("attempt"),
                row.getInt("used"),
                Sql.instant(row, "submitted"),
                row.getBoolean("automatic"),
                row.getLong("version_id"),
                row.getString("variant"),
                ApiJson.read(row.getString("report"), Report.class)),
        course,
        ids.toArray(Long[]::new));
  }

  /** The student's last attempt at each of the exercises that they worked on most recently. */
  List<Submission> recent(String course, Student student, int most) {
    return findAll(
        course,
        sql.list(
            "select max(id) from submission where member_id = ? group by assignment_id, exercise_id order by 1 desc limit ?",
            row -> row.getLong(1),
            student.memberId(),
            most));
  }

  /** The latest attempt at the same exercise by the student before this one, in order of login. */
  public Optional<Long> before(String course, Submission submission) {
    return neighbour(course, submission, "m.login < ? order by m.login desc");
  }

  public Optional<Long> after(String course, Submission submission) {
    return neighbour(course, submission, "m.login > ? order by m.login");
  }

  private Optional<Long> neighbour(String course, Submission submission, String direction) {
    return sql.first(
        "select s.id from submission s join member m on m.id = s.member_id where s.course_id = ? and assignment_id = ? and exercise_id = ? and m.role = 'STUDENT' and "
            + direction
            + ", attempt desc limit 1",
        row -> row.getLong(1),
        course,
        submission.assignmentId(),
        submission.exerciseId(),
        submission.student().login());
  }

  public byte[] sheet(Submission submission) {
    return requireNonNull(sheets(List.of(submission.id())).get(submission.id()));
  }

  public Map<Long, byte[]> sheets(List<Long> ids) {
    return sql
        .list(
            "select submission_id, content from sheet where submission_id = any (?)",
            row -> Map.entry(row.getLong(1), row.getBytes(2)),
            (Object) ids.toArray(Long[]::new))
        .stream()
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  /** The decisions on each of the submissions; none for most. */
  public Map<Long, List<Decision>> decisions(List<Long> ids) {
    return sql
        .list(
            "select * from decision where submission_id = any (?)",
            Decision::read,
            (Object) ids.toArray(Long[]::new))
        .stream()
        .collect(Collectors.groupingBy(Decision::submission));
  }
}
