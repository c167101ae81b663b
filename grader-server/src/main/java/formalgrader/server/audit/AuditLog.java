package formalgrader.server.audit;

import formalgrader.api.StaffApi;
import formalgrader.server.database.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes and reads the audit log. An entry is part of the transaction that made its change. */
@ApplicationScoped
public class AuditLog {
  public static final int PAGE = 100;

  /** What changed. Values that do not apply are empty. */
  public record Event(String action, String subject, String before, String after, String reason) {}

  @Inject Sql sql;
  @Inject Clock clock;

  /** {@code course} is absent for changes to accounts. */
  @Transactional(Transactional.TxType.MANDATORY)
  public void record(@Nullable String course, String actor, List<Event> events) {
    Instant now = clock.instant();
    sql.updateEach(
        "insert into audit (course_id, time, actor, action, subject, old_value, new_value, reason) values (?, ?, ?, ?, ?, ?, ?, ?)",
        events.stream()
            .map(
                event ->
                    new Object[] {
                      course,
                      now,
                      actor,
                      event.action,
                      event.subject,
                      event.before,
                      event.after,
                      event.reason
                    })
            .toList());
  }

  /** A page of entries older than the one given, newest first. */
  public StaffApi.AuditPage page(@Nullable String course, ZoneId zone, @Nullable Long before) {
    return new StaffApi.AuditPage(
        sql.list(
            "select * from audit where course_id is not distinct from ?::text and id < ? order by id desc limit ?",
            row ->
                new StaffApi.AuditEntry(
                    row.getLong("id"),
                    Sql.instant(row, "time").atZone(zone).toOffsetDateTime(),
                    row.getString("actor"),
                    row.getString("action"),
                    row.getString("subject"),
                    row.getString("old_value"),
                    row.getString("new_value"),
                    row.getString("reason")),
            course,
            before == null ? Long.MAX_VALUE : before,
            PAGE));
  }
}
