package formalgrader.server.review;

import formalgrader.server.access.Seat;
import formalgrader.server.audit.AuditLog;
import formalgrader.server.database.Sql;
import formalgrader.server.submission.Submission;
import formalgrader.server.web.Refusal;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Students' requests that staff look at a submission again. */
@ApplicationScoped
public class SecondLooks {
  private static final int MOST_FOR_A_SUBMISSION = 5;
  private static final String SELECT =
      "select l.*, m.login, m.name, s.assignment_id, s.exercise_id from second_look l join submission s on s.id = l.submission_id join member m on m.id = s.member_id ";

  /** A request. It is open while it has no reply. */
  public record Request(
      long id,
      long submission,
      String login,
      String name,
      String where,
      OffsetDateTime asked,
      String message,
      @Nullable String reply) {}

  @Inject Sql sql;
  @Inject Clock clock;
  @Inject AuditLog audit;

  public List<Request> open(Seat seat) {
    return sql.list(
        SELECT + "where l.course_id = ? and l.reply is null order by l.id",
        row -> read(seat, row),
        seat.courseId());
  }

  public List<Request> on(Seat seat, Submission submission) {
    return sql.list(
        SELECT + "where l.submission_id = ? order by l.id",
        row -> read(seat, row),
        submission.id());
  }

  private static Request read(Seat seat, ResultSet row) throws SQLException {
    return new Request(
        row.getLong("id"),
        row.getLong("submission_id"),
        row.getString("login"),
        row.getString("name"),
        row.getString("assignment_id") + "/" + row.getString("exercise_id"),
        seat.course().local(Sql.instant(row, "asked")),
        row.getString("message"),
        row.getString("reply"));
  }

  public void ask(Seat seat, Submission own, @Nullable String message) {
    if (on(seat, own).size() >= MOST_FOR_A_SUBMISSION) {
      throw Refusal.invalid(
          "You have asked about this submission "
              + MOST_FOR_A_SUBMISSION
              + " times. Please talk to the instructor.");
    }
    if (sql.update(
            "insert into second_look (submission_id, course_id, message, asked) values (?, ?, ?, ?) on conflict do nothing",
            own.id(),
            seat.courseId(),
            required(message),
            clock.instant())
        == 0) {
      throw Refusal.invalid(
          "Your earlier request is still open. Staff will answer it on the submission's page.");
    }
  }

  @Transactional
  public void reply(Seat seat, long id, @Nullable String text) {
    String reply = required(text);
    long submission =
        sql.first(
                "update second_look set reply = ? where id = ? and course_id = ? and reply is null returning submission_id",
                row -> row.getLong(1),
                reply,
                id,
                seat.courseId())
            .orElseThrow(() -> Refusal.notFound("open request " + id));
    audit.record(
        seat.courseId(),
        seat.user().login(),
        List.of(
            new AuditLog.Event(
                "second look", "submission " + submission, "open", "answered", reply)));
  }

  private static String required(@Nullable String typed) {
    String text = Refusal.text(typed, "message", 2000);
    if (text.isEmpty()) {
      throw Refusal.invalid("Write a message.");
    }
    return text;
  }
}
