package formalgrader.server.access;

import formalgrader.server.database.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;

/**
 * Decides whether what rosters say of an account may open it. Any instructor can put any login on
 * their own roster, with any address or id. So such a value counts only if every course of the
 * account gives it, and never for staff: nobody gains a place that they did not already control.
 */
@ApplicationScoped
public class RosterTrust {
  /** What a roster may know someone by, besides their login. */
  public enum Field {
    EMAIL("email"),
    STUDENT_ID("student_id");

    private final String column;

    Field(String column) {
      this.column = column;
    }
  }

  /** What the rosters say. */
  public sealed interface Word {}

  /** All of them give this value. */
  public record Agreed(String value) implements Word {}

  /** Why none counts. */
  public enum Doubt implements Word {
    STAFF,
    MISSING,
    DISPUTED
  }

  /** Universities hand addresses and logins on, so those of someone who has left open nothing. */
  private static final String CURRENT =
      "not dropped and course_id in (select id from course where not archived)";

  @Inject Sql sql;

  public boolean isEnrolled(long account) {
    return sql.number("select count(*) from member where account_id = ? and " + CURRENT, account)
        > 0;
  }

  /** A place that was dropped still holds work, so it has its say too. */
  public Word on(long account, Field field) {
    return sql.first(
            """
            select bool_or(a.admin or m.role <> 'STUDENT'), count(distinct lower(m.%1$s)), max(m.%1$s)
            from member m join account a on a.id = m.account_id where a.id = ? group by a.id"""
                .formatted(field.column),
            row -> word(row.getBoolean(1), row.getInt(2), row.getString(3)),
            account)
        .filter(word -> !(word instanceof Agreed) || isEnrolled(account))
        .orElse(Doubt.MISSING);
  }

  private static Word word(boolean staff, int versions, String value) {
    if (staff) {
      return Doubt.STAFF;
    }
    if (versions > 1) {
      return Doubt.DISPUTED;
    }
    return value.isEmpty() ? Doubt.MISSING : new Agreed(value);
  }

  /** The accounts that some roster gives this value, whether or not it counts. */
  public List<Long> listedWith(Field field, String value) {
    return sql.list(
        "select distinct account_id from member where lower(%s) = lower(?) and %s"
            .formatted(field.column, CURRENT),
        row -> row.getLong(1),
        value);
  }
}
