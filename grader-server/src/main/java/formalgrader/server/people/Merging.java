package formalgrader.server.people;

import formalgrader.api.AccountApi;
import formalgrader.server.account.User;
import formalgrader.server.audit.AuditLog;
import formalgrader.server.course.CourseLock;
import formalgrader.server.database.Sql;
import formalgrader.server.web.Refusal;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;

/** Makes one account of two that belong to one person. */
@ApplicationScoped
public class Merging {
  /** In one course, the place that goes and the place that stays. */
  private record Places(String course, long from, long into) {}

  @Inject Sql sql;
  @Inject Logins logins;

  /** {@code into} keeps its login, and its password, address and single sign-on if it has them. */
  @Transactional
  public AccountApi.Changed merge(User actor, User from, User into) {
    if (from.id() == into.id()) {
      throw Refusal.invalid("Name two different accounts.");
    }
    List<String> courses = logins.lockCourses(from);
    logins.lockCourses(into);
    long submissions = logins.submissions(from);
    sql.list(
            "select f.course_id, f.id, i.id from member f join member i using (course_id) where f.account_id = ? and i.account_id = ?",
            row -> new Places(row.getString(1), row.getLong(2), row.getLong(3)),
            from.id(),
            into.id())
        .forEach(this::join);
    sql.update(
        "update member set name = case when name = login then ? else name end, login = ?, account_id = ? where account_id = ?",
        into.login(),
        into.login(),
        into.id(),
        from.id());
    sql.update(
        "update account set password_hash = coalesce(password_hash, (select password_hash from account where id = ?)) where id = ?",
        from.id(),
        into.id());
    sql.update(
        "update account set own_address = coalesce(own_address, (select own_address from account where id = ?)) where id = ?",
        from.id(),
        into.id());
    sql.update(
        "update sso_tie set account_id = ? where account_id = ? and issuer not in (select issuer from sso_tie where account_id = ?)",
        into.id(),
        from.id(),
        into.id());
    sql.update("update former_login set account_id = ? where account_id = ?", into.id(), from.id());
    sql.update("delete from credential where ? in (account_id, issuer_id)", from.id());
    sql.update("delete from account where id = ?", from.id());
    logins.log(
        actor, courses, new AuditLog.Event("merge", into.login(), from.login(), into.login(), ""));
    logins.remember(into.id(), from.login(), null);
    return new AccountApi.Changed(into.login(), courses, submissions);
  }

  private void join(Places places) {
    refuseConflicts(places);
    CourseLock.haltSubmissions(sql, places.course);
    long from = places.from;
    long into = places.into;
    // Of two variants of an exercise, one that has been worked on stays in use.
    sql.update(
        "update variant v set retired = true where member_id = ? and not exists (select from result where variant_id = v.id) and exercise_id in (select exercise_id from variant where member_id = ? and not retired)",
        into,
        from);
    sql.update(
        "update variant set member_id = ?, retired = retired or exercise_id in (select exercise_id from variant where member_id = ? and not retired) where member_id = ?",
        into,
        into,
        from);
    // Negative at first, so that no two attempts share a number on the way.
    sql.update(
        "update submission s set member_id = ?, attempt = -n.place from (select id, row_number() over (partition by assignment_id, exercise_id order by submitted, id) place from submission where member_id in (?, ?)) n where n.id = s.id",
        into,
        from,
        into);
    sql.update("update submission set attempt = -attempt where member_id = ?", into);
    // The earlier start holds, or a second account would buy time; and so does the later draft.
    sql.update(
        "delete from sitting i using sitting f where (f.member_id, i.member_id) = (?, ?) and f.assignment_id = i.assignment_id and f.started < i.started",
        from,
        into);
    sql.update(
        "delete from draft i using draft f where (f.member_id, i.member_id) = (?, ?) and (f.assignment_id, f.exercise_id) = (i.assignment_id, i.exercise_id) and f.saved > coalesce(i.saved, '-infinity')",
        from,
        into);
    Map.of(
            "sitting",
            "assignment_id",
            "grade_override",
            "assignment_id, exercise_id",
            "draft",
            "assignment_id, exercise_id",
            "extension",
            "assignment_id")
        .forEach(
            (table, key) -> {
              sql.update(
                  "delete from %1$s where member_id = ? and (%2$s) in (select %2$s from %1$s where member_id = ?)"
                      .formatted(table, key),
                  from,
                  into);
              sql.update("update " + table + " set member_id = ? where member_id = ?", into, from);
            });
    sql.update("update lti_place set former = null, member_id = ? where member_id = ?", into, from);
    sql.update(
        """
        with f as (delete from member where id = ? returning *)
        update member i set dropped = i.dropped and f.dropped, name = case when i.name = i.login and f.name <> f.login then f.name else i.name end,
          email = coalesce(nullif(i.email, ''), f.email), section = coalesce(nullif(i.section, ''), f.section),
          student_id = coalesce(nullif(i.student_id, ''), f.student_id), canvas_id = coalesce(nullif(i.canvas_id, ''), f.canvas_id)
        from f where i.id = ?""",
        from,
        into);
  }

  /** Which of two decisions by staff holds is for staff to say. */
  private void refuseConflicts(Places places) {
    List<String> conflicts =
        sql.list(
            """
        with pair (one, other) as (values (?::bigint, ?::bigint))
        select 'roles' from pair, member a, member b where (a.id, b.id) = (one, other) and a.role <> b.role
        union all select 'overrides of ' || rtrim(assignment_id || '/' || exercise_id, '/') from pair, grade_override a join grade_override b using (assignment_id, exercise_id)
          where (a.member_id, b.member_id) = (one, other) and a.score is distinct from b.score
        union all select 'extensions for ' || coalesce(nullif(assignment_id, ''), 'all assignments') from pair, extension a join extension b using (assignment_id)
          where (a.member_id, b.member_id) = (one, other) and (a.days, a.until, a.attempts, a.minutes) is distinct from (b.days, b.until, b.attempts, b.minutes)""",
            row -> row.getString(1),
            places.from,
            places.into);
    if (!conflicts.isEmpty()) {
      throw new Refusal(
          409,
          "conflict",
          "In "
              + places.course
              + ", the two accounts have different "
              + String.join(" and ", conflicts)
              + ". Make them agree or remove one, then merge again.");
    }
  }
}
