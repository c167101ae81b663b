package formalgrader.server.mail;

import formalgrader.server.account.User;
import formalgrader.server.database.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The letters that are still to be sent, and what became of each try. */
@ApplicationScoped
class Outbox {
  private static final int AT_A_TIME = 50;
  private static final Duration FIRST_PAUSE = Duration.ofSeconds(5);
  private static final Duration LONGEST_PAUSE_OF_ALL = Duration.ofSeconds(30);
  private static final Duration LONGEST_PAUSE_OF_ONE = Duration.ofMinutes(30);

  enum Kind {
    INVITATION,
    RESET,
    CONFIRMATION
  }

  /**
   * A letter whose turn has come.
   *
   * @param course that of an invitation
   * @param address that which a confirmation is to confirm
   */
  record Entry(
      long id,
      Kind kind,
      User user,
      @Nullable String course,
      String address,
      int tries,
      Instant created) {}

  @Inject Sql sql;
  @Inject Clock clock;

  boolean hasDue() {
    return sql.first(
            "select from letter where state = 'WAITING' and next_try <= ? limit 1",
            row -> true,
            clock.instant())
        .isPresent();
  }

  /**
   * Whoever waits for a password link comes before a class's invitations, and a letter that has
   * failed comes last.
   */
  List<Entry> due() {
    sql.update(
        "delete from letter l where kind = 'RESET' and (account_id is null or exists (select from letter o where (o.kind, o.account_id) = (l.kind, l.account_id) and o.id > l.id))");
    return sql.list(
        "select l.*, a.login, a.admin from letter l join account a on a.id = l.account_id where state = 'WAITING' and next_try <= ? order by tries, kind = 'INVITATION', l.id limit ?",
        row ->
            new Entry(
                row.getLong("id"),
                Kind.valueOf(row.getString("kind")),
                new User(
                    row.getLong("account_id"), row.getString("login"), row.getBoolean("admin")),
                row.getString("course_id"),
                row.getString("address"),
                row.getInt("tries"),
                Sql.instant(row, "created")),
        clock.instant(),
        AT_A_TIME);
  }

  void sent(Entry entry, Letters.Letter letter) {
    if (entry.kind != Kind.INVITATION) {
      discard(entry);
      return;
    }
    // The link is gone if it has been used or replaced in the meantime.
    sql.update(
        "update letter set state = 'SENT', reason = '', address = ?, link_id = (select id from credential where id = ?) where id = ?",
        letter.address(),
        letter.link().orElseThrow().id(),
        entry.id);
  }

  void failed(Entry entry, String reason) {
    if (entry.kind == Kind.INVITATION) {
      sql.update("update letter set state = 'FAILED', reason = ? where id = ?", reason, entry.id);
    } else {
      discard(entry);
    }
  }

  void discard(Entry entry) {
    sql.update("delete from letter where id = ?", entry.id);
  }

  void putOff(Entry entry, String reason) {
    sql.update(
        "update letter set reason = ?, tries = tries + 1, next_try = ? where id = ?",
        reason,
        nextTry(entry, LONGEST_PAUSE_OF_ONE),
        entry.id);
  }

  /** What stopped this letter would stop the others. */
  void putOffAll(Entry entry, String reason) {
    sql.update(
        "update letter set reason = ?, tries = tries + (id = ?)::int, next_try = greatest(next_try, ?) where state = 'WAITING'",
        reason,
        entry.id,
        nextTry(entry, LONGEST_PAUSE_OF_ALL));
  }

  private Instant nextTry(Entry entry, Duration longest) {
    Duration pause = FIRST_PAUSE.multipliedBy(1L << Math.min(entry.tries, 16));
    return clock.instant().plus(pause.compareTo(longest) < 0 ? pause : longest);
  }
}
