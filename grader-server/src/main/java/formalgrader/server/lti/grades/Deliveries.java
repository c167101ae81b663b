package formalgrader.server.lti.grades;

import formalgrader.api.LtiApi;
import formalgrader.server.database.Sql;
import formalgrader.server.lti.client.CallFailure;
import formalgrader.server.lti.client.Services;
import formalgrader.server.lti.registry.Context;
import formalgrader.server.lti.registry.Platform;
import formalgrader.server.lti.registry.Platforms;
import formalgrader.server.web.Refusal;
import io.quarkus.logging.Log;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;

/**
 * Sends what waits in the outbox, one request at a time for each course, whichever server does it.
 */
@ApplicationScoped
public class Deliveries {
  /** The outbox is compared again after so many, so that marks that were hidden stop going out. */
  private static final int AT_ONCE = 25;

  private static final int TURNS_IN_A_ROUND = 20;

  /** Moodle refuses a second score within the same second. */
  private static final Duration BETWEEN_SCORES = Duration.ofSeconds(2);

  private static final Duration FIRST_PAUSE = Duration.ofSeconds(5);
  private static final Duration LONGEST_PAUSE = Duration.ofMinutes(5);
  private static final int TRIES_WITH_A_LATER_TIME = 4;

  private record Due(
      long column, long person, String url, String subject, Entry entry, int tries) {}

  @Inject Sql sql;
  @Inject Clock clock;
  @Inject Outbox outbox;
  @Inject Platforms platforms;
  @Inject Services services;

  @Scheduled(
      every = "3s",
      identity = "lti-grades",
      concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
  void round() {
    for (String course :
        sql.list(
            "select distinct course_id from lti_context x join lti_column k on k.context_id = x.id",
            row -> row.getString(1))) {
      try {
        deliver(course);
      } catch (RuntimeException e) {
        // One course must not hold up the others.
        Log.warnf(
            Refusal.isOfTheDatabase(e) ? null : e,
            "The grades of %s were not sent this time.",
            course);
      }
    }
  }

  /** Returns false if another thread or server is at it. */
  public boolean deliver(String course) {
    return sql.alone(
        "grades of " + course,
        () -> {
          boolean more = true;
          for (int turn = 0; more && turn < TURNS_IN_A_ROUND; turn++) {
            outbox.refresh(course);
            more = false;
            for (Context context :
                sql.list(
                    "select * from lti_context where course_id = ? and (paused_until is null or paused_until <= ?)",
                    Context::read,
                    course,
                    clock.instant())) {
              more |= sendSome(context);
            }
          }
        });
  }

  /** Returns whether more may be waiting. */
  private boolean sendSome(Context context) {
    List<Due> waiting = due(context);
    if (waiting.isEmpty()) {
      return false;
    }
    Platform platform = platforms.withId(context.platformId());
    for (Due due : waiting) {
      if (!send(platform, context, due)) {
        return false;
      }
    }
    return waiting.size() == AT_ONCE;
  }

  /** A column or a student that keeps failing goes last, so as not to block the others. */
  private List<Due> due(Context context) {
    return sql.list(
        """
        select * from (
          select s.*, k.url, who.subject, sum(tries) filter (where state = 'WAITING') over (partition by column_id) failed
          from lti_score s join lti_column k on k.id = s.column_id join lti_person who on who.id = s.person_id
          where k.context_id = ? and state in ('WAITING', 'REFUSED')) unsent
        where next_try <= ? and (tried is null or tried <= ?) order by state = 'REFUSED', failed, tries, next_try limit ?""",
        row ->
            new Due(
                row.getLong("column_id"),
                row.getLong("person_id"),
                row.getString("url"),
                row.getString("subject"),
                new Entry(row.getBigDecimal("score"), row.getBigDecimal("out_of"), ""),
                row.getInt("tries")),
        context.id(),
        clock.instant(),
        clock.instant().minus(BETWEEN_SCORES),
        AT_ONCE);
  }

  /** Returns whether the platform is taking requests. */
  private boolean send(Platform platform, Context context, Due due) {
    Instant now = clock.instant();
    // Stored first: after a crash, the platform may have this score and its time.
    sql.update(
        "update lti_score set tried = ? where column_id = ? and person_id = ?",
        now,
        due.column,
        due.person);
    try {
      services.post(
          platform,
          Services.Service.SCORES,
          Scores.below(due.url, "scores"),
          Scores.body(due.subject, due.entry, now));
      sql.update(
          "update lti_score set state = 'SENT', reason = '', tries = 0, sent_score = score, sent = tried where column_id = ? and person_id = ?",
          due.column,
          due.person);
    } catch (CallFailure failure) {
      if (failure.status() == 500) {
        // It may be about this grade alone, so the others go on.
        postpone(
            due,
            LtiApi.State.WAITING,
            failure.reason() + " Moodle answers so if the grade is locked.",
            doubled(FIRST_PAUSE, due.tries, Duration.ofHours(1)));
      } else if (failure.kind() == CallFailure.Kind.PASSING) {
        postpone(due, LtiApi.State.WAITING, failure.reason(), Duration.ZERO);
        pause(context, failure);
        return false;
      } else if (Scores.wasTooOld(failure) && due.tries < TRIES_WITH_A_LATER_TIME) {
        postpone(
            due,
            LtiApi.State.WAITING,
            failure.reason(),
            doubled(FIRST_PAUSE, due.tries, LONGEST_PAUSE));
      } else {
        // The cause may go away, as when an assignment is published.
        postpone(
            due,
            LtiApi.State.REFUSED,
            failure.reason(),
            doubled(Duration.ofMinutes(15), due.tries, Duration.ofDays(1)));
      }
    }
    sql.update("update lti_context set failures = 0 where id = ? and failures > 0", context.id());
    return true;
  }

  private void postpone(Due due, LtiApi.State state, String reason, Duration wait) {
    sql.update(
        "update lti_score set state = ?, reason = ?, tries = tries + 1, next_try = ? where column_id = ? and person_id = ?",
        state.name(),
        reason,
        clock.instant().plus(wait),
        due.column,
        due.person);
  }

  private void pause(Context context, CallFailure failure) {
    Duration usual =
        doubled(
            FIRST_PAUSE,
            sql.number("select failures from lti_context where id = ?", context.id()),
            LONGEST_PAUSE);
    sql.update(
        "update lti_context set failures = failures + 1, paused_until = ? where id = ?",
        clock.instant().plus(Collections.max(List.of(usual, failure.pause()))),
        context.id());
  }

  private static Duration doubled(Duration first, long times, Duration longest) {
    return Collections.min(List.of(first.multipliedBy(1L << Math.min(times, 20)), longest));
  }
}
