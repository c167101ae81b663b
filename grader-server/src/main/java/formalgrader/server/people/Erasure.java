package formalgrader.server.people;

import formalgrader.api.AccountApi;
import formalgrader.server.account.User;
import formalgrader.server.audit.AuditLog;
import formalgrader.server.database.Sql;
import formalgrader.server.submission.WorkRemoval;
import formalgrader.server.web.Refusal;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Removes a person and all their work. The audit log keeps every entry, without who it was. */
@ApplicationScoped
public class Erasure {
  private static final String BLANK = "(erased)";

  /** Anything shorter would be found in texts that are about something else. */
  private static final int SHORTEST_MENTION = 3;

  /** The entries in which a login stands for this person. */
  private record Alias(String login, @Nullable String course, long after, long upTo) {}

  @Inject Sql sql;
  @Inject Logins logins;
  @Inject WorkRemoval work;

  @Transactional
  public AccountApi.Changed erase(User actor, User account) {
    if (actor.id() == account.id()) {
      throw Refusal.invalid("Someone else must erase your own account.");
    }
    List<String> courses = logins.lockCourses(account);
    requireOtherInstructors(account);
    return sql.unhurried(
        () -> {
          String placeholder = "erased #" + account.id();
          List<Alias> aliases = aliases(account);
          List<String> mentions = mentions(account, aliases);
          Object submissions =
              sql.list(
                      "select 'submission ' || s.id from submission s join member m on m.id = s.member_id where m.account_id = ?",
                      row -> row.getString(1),
                      account.id())
                  .toArray(String[]::new);
          long removed =
              work.removeMembers(
                  sql.list(
                      "select id from member where account_id = ?",
                      row -> row.getLong(1),
                      account.id()));
          sql.update(
              "update audit set reason = ? where action = 'second look' and subject = any (?)",
              BLANK,
              submissions);
          aliases.forEach(alias -> blankEntries(alias, placeholder));
          mentions.forEach(mention -> blankMention(mention, courses));
          sql.update("delete from former_login where account_id = ?", account.id());
          sql.update("delete from credential where ? in (account_id, issuer_id)", account.id());
          sql.update("delete from account where id = ?", account.id());
          logins.log(actor, courses, new AuditLog.Event("erase", placeholder, "", "erased", ""));
          return new AccountApi.Changed(placeholder, courses, removed);
        });
  }

  private void requireOtherInstructors(User account) {
    sql.first(
            "select course_id from member where role = 'INSTRUCTOR' and not dropped group by 1 having bool_and(account_id = ?)",
            row -> row.getString(1),
            account.id())
        .ifPresent(
            course -> {
              throw Refusal.invalid(
                  "This would leave "
                      + course
                      + " without an instructor. Appoint another one first.");
            });
  }

  /** Someone else may have had a login earlier. */
  private List<Alias> aliases(User account) {
    return sql.list(
        """
        select login, course_id, (select coalesce(max(last_audit), 0) from former_login o where o.login = own.login and o.course_id is null and o.last_audit < own.last_audit), last_audit
        from (select login, course_id, last_audit from former_login where account_id = ? union all select ?, null, ?) own""",
        row -> new Alias(row.getString(1), row.getString(2), row.getLong(3), row.getLong(4)),
        account.id(),
        account.login(),
        Long.MAX_VALUE);
  }

  private List<String> mentions(User account, List<Alias> aliases) {
    // A name that someone else has too may well mean them.
    List<String> details =
        sql.list(
            """
    select unnest(array[email, student_id] || case when exists (select from member o where o.name = m.name and o.course_id = m.course_id and o.id <> m.id) then '{}'
      else array[name, regexp_replace(name, '^(.+), (.+)$', '\\2 \\1'), regexp_replace(name, '^([^,]+) ([^ ,]+)$', '\\2, \\1')] end)
    from member m where account_id = ?
    union select own_address from account where id = ? and own_address is not null""",
            row -> row.getString(1),
            account.id(),
            account.id());
    return Stream.concat(details.stream(), aliases.stream().map(Alias::login))
        .filter(text -> text.length() >= SHORTEST_MENTION)
        .distinct()
        .sorted(Comparator.comparing(String::length).reversed())
        .toList();
  }

  private void blankEntries(Alias alias, String placeholder) {
    String within = " and id > ? and id <= ? and (?::text is null or course_id = ?)";
    sql.update(
        "update audit set actor = ? where actor = ?" + within,
        placeholder,
        alias.login,
        alias.after,
        alias.upTo,
        alias.course,
        alias.course);
    sql.update(
        """
        update audit set subject = ? || substr(subject, length(?) + 1), reason = case when reason = '' or action = 'regrade' then reason else ? end,
          old_value = case when old_value <> '' and action in ('roster', 'rename', 'merge') then ? else old_value end,
          new_value = case when action in ('roster', 'rename', 'merge') then ? else new_value end
        where split_part(subject, ', ', 1) = ? and (action <> 'regrade' or subject like '%, %')"""
            + within,
        placeholder,
        alias.login,
        BLANK,
        BLANK,
        BLANK,
        alias.login,
        alias.after,
        alias.upTo,
        alias.course,
        alias.course);
    sql.update("update regrade set actor = ? where actor = ?", placeholder, alias.login);
  }

  /** Staff may have named the person in what they wrote about someone else. */
  private void blankMention(String text, List<String> courses) {
    String word =
        "(?<![[:alnum:]_@.-])" + text.replaceAll("\\p{Punct}", "\\\\$0") + "(?![[:alnum:]_@-])";
    String inCourses = "course_id = any (?)";
    for (List<String> place :
        List.of(
            List.of("audit", "reason", inCourses),
            List.of("extension", "reason", inCourses),
            List.of("grade_override", "reason", inCourses),
            List.of("second_look", "message", inCourses),
            List.of("second_look", "reply", inCourses),
            List.of(
                "decision",
                "comment",
                "submission_id in (select id from submission where " + inCourses + ")"))) {
      sql.update(
          "update %1$s set %2$s = regexp_replace(%2$s, ?, ?, 'gi') where %2$s ~* ? and %3$s"
              .formatted(place.get(0), place.get(1), place.get(2)),
          word,
          BLANK,
          word,
          courses.toArray(String[]::new));
    }
  }
}
