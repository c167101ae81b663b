package formalgrader.server.lti;

import formalgrader.api.LtiApi;
import formalgrader.server.access.Seat;
import formalgrader.server.database.Sql;
import formalgrader.server.lti.client.CallFailure;
import formalgrader.server.lti.grades.Columns;
import formalgrader.server.lti.registry.Context;
import formalgrader.server.lti.registry.Platform;
import formalgrader.server.lti.registry.Platforms;
import formalgrader.server.lti.roster.RosterSync;
import formalgrader.server.web.Refusal;
import io.quarkus.logging.Log;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Reads the roster and the columns of each connected course, now and then or when asked to. */
@ApplicationScoped
public class Syncs {
  static final Duration SOON = Duration.ofMinutes(1);
  private static final Duration USUALLY = Duration.ofMinutes(15);

  @Inject Sql sql;
  @Inject Clock clock;
  @Inject Platforms platforms;
  @Inject RosterSync rosters;
  @Inject Columns columns;

  /** Taking a course puts its next turn off, so no other server takes it too. */
  @Scheduled(
      every = "20s",
      identity = "lti-syncs",
      concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
  void round() {
    for (Context context :
        sql.list(
            "update lti_context set next_sync = ? where next_sync <= ? and course_id in (select id from course where not archived) returning *",
            Context::read,
            clock.instant().plus(USUALLY),
            clock.instant())) {
      try {
        run(context, RosterSync.Drops.USUAL);
      } catch (RuntimeException e) {
        Log.warnf(
            Refusal.isOfTheDatabase(e) ? null : e,
            "The roster of %s was not read this time.",
            context.courseId());
      }
    }
  }

  public void now(Seat seat, LtiApi.Sync sync) {
    List<Context> contexts =
        sql.list(
            "select * from lti_context where course_id = ? order by id",
            Context::read,
            seat.courseId());
    if (contexts.isEmpty()) {
      throw Refusal.invalid("This course is connected to no platform.");
    }
    contexts.forEach(
        context -> run(context, sync.drop() ? RosterSync.Drops.CONFIRMED : RosterSync.Drops.USUAL));
  }

  /** A platform makes a picked assignment's column only once the instructor has saved it there. */
  public void soon(Context context) {
    sql.update(
        "update lti_context set next_sync = least(next_sync, ?) where id = ?",
        clock.instant().plus(SOON),
        context.id());
  }

  void run(Context context, RosterSync.Drops drops) {
    Platform platform = platforms.withId(context.platformId());
    List<String> notes = new ArrayList<>();
    try {
      List<Long> missing = rosters.run(platform, context, drops);
      sql.update(
          "update lti_context set synced = ?, missing = ? where id = ?",
          clock.instant(),
          missing.toArray(Long[]::new),
          context.id());
    } catch (CallFailure failure) {
      notes.add("The roster was left as it is. " + failure.reason());
    }
    try {
      columns.discover(platform, context);
    } catch (CallFailure failure) {
      notes.add("The gradebook's columns were not read. " + failure.reason());
    }
    sql.update(
        "update lti_context set notes = ? where id = ?",
        notes.toArray(String[]::new),
        context.id());
  }
}
