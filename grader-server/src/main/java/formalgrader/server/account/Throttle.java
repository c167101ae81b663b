package formalgrader.server.account;

import formalgrader.message.Plural;
import formalgrader.server.database.Batch;
import formalgrader.server.database.Sql;
import formalgrader.server.web.Refusal;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Counts what someone does in a window of time, across all servers. */
@ApplicationScoped
public class Throttle {
  private record Window(int used, Instant ends) {}

  @Inject Sql sql;
  @Inject Clock clock;

  /**
   * Counts one use, or refuses it. Call it outside any transaction, or a refusal undoes the count.
   */
  public void take(String subject, int limit, Duration window, String what) {
    take(sql.batch(), subject, limit, window, what).run();
  }

  /** As above, with the refusal put off until the result is run. */
  public Runnable take(Batch batch, String subject, int limit, Duration window, String what) {
    Instant now = clock.instant();
    Supplier<List<Window>> counted = count(batch, subject, now, window);
    return () -> {
      Window current = counted.get().get(0);
      if (current.used > limit) {
        throw new Refusal(
            429,
            "too-many-requests",
            "Too many "
                + what
                + ". Try again in "
                + Plural.of(Duration.between(now, current.ends).toSeconds() + 1, "second")
                + ".");
      }
    };
  }

  /** Counts one use, and returns how many there have been. */
  int count(String subject, Duration window) {
    return count(sql.batch(), subject, clock.instant(), window).get().get(0).used;
  }

  private static Supplier<List<Window>> count(
      Batch batch, String subject, Instant now, Duration window) {
    return batch.list(
        """
     insert into throttle as t values (?, ?, 1) on conflict (subject) do update set
       used = case when t.ends > ? then t.used + 1 else 1 end,
       ends = case when t.ends > ? then t.ends else excluded.ends end
     returning used, ends""",
        row -> new Window(row.getInt("used"), Sql.instant(row, "ends")),
        subject,
        now.plus(window),
        now,
        now);
  }

  /** Takes the next free turn and says how long it is until then; nothing if that is too long. */
  Optional<Duration> turn(String subject, Duration length, Duration longestWait) {
    Instant now = clock.instant();
    return sql.batch()
        .first(
            "insert into throttle as t values (?, ?, 0) on conflict (subject) do update set ends = greatest(t.ends, ?) + make_interval(secs => ?) where t.ends <= ? returning ends",
            row -> Duration.between(now, Sql.instant(row, "ends")).minus(length),
            subject,
            now.plus(length),
            now,
            length.toSeconds(),
            now.plus(longestWait))
        .get();
  }

  public void forget(String subject) {
    sql.update("delete from throttle where subject = ?", subject);
  }

  /** Takes back a use that turned out to be legitimate. */
  void giveBack(String subject) {
    sql.update("update throttle set used = used - 1 where subject = ? and used > 0", subject);
  }

  @io.quarkus.scheduler.Scheduled(every = "1h", delayed = "5m", identity = "sweep")
  void sweep() {
    sql.update("delete from throttle where ends < ?", clock.instant());
    sql.update("delete from credential where expires < ?", clock.instant());
  }
}
