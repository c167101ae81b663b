package formalgrader.server.push;

import formalgrader.message.Plural;
import formalgrader.server.access.Seat;
import formalgrader.server.audit.AuditLog;
import formalgrader.server.course.CourseLock;
import formalgrader.server.database.Sql;
import formalgrader.server.submission.WorkRemoval;
import formalgrader.server.web.Refusal;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;

/** Ends a term: first a course becomes read-only, and only then can it be deleted. */
@ApplicationScoped
public class Archive {
  @Inject Sql sql;
  @Inject AuditLog audit;
  @Inject WorkRemoval work;

  @Transactional
  public void set(Seat seat, boolean archived) {
    CourseLock.take(sql, seat.courseId());
    if (sql.update(
            "update course set archived = ? where id = ? and archived <> ?",
            archived,
            seat.courseId(),
            archived)
        > 0) {
      CourseLock.haltSubmissions(sql, seat.courseId());
      audit.record(
          seat.courseId(),
          seat.user().login(),
          List.of(
              new AuditLog.Event(
                  "archive",
                  "course " + seat.courseId(),
                  "",
                  archived ? "archived" : "open again",
                  "")));
    }
  }

  /** Accounts stay, since their owners may come back in another course. */
  @Transactional
  public void delete(Seat seat) {
    String id = seat.courseId();
    CourseLock.take(sql, id);
    if (sql.number("select count(*) from course where id = ? and archived", id) == 0) {
      throw new Refusal(
          409,
          "not-archived",
          "Only an archived course can be deleted. Export its grades, then run `grader course archive "
              + id
              + "`.");
    }
    long submissions =
        sql.unhurried(
            () -> {
              long removed =
                  work.removeMembers(
                      sql.list(
                          "select id from member where course_id = ?", row -> row.getLong(1), id));
              for (String table : List.of("regrade", "exercise_version", "audit")) {
                sql.update("delete from " + table + " where course_id = ?", id);
              }
              sql.update(
                  "with gone as (delete from course where id = ? returning id, revision) insert into deleted_course select * from gone on conflict (id) do update set revision = excluded.revision",
                  id);
              return removed;
            });
    audit.record(
        null,
        seat.user().login(),
        List.of(
            new AuditLog.Event(
                "delete", "course " + id, Plural.of(submissions, "submission"), "", "")));
  }
}
