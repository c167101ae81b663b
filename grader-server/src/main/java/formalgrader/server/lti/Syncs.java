package formalgrader.server.lti;

import formalgrader.api.LtiApi;
import formalgrader.server.access.Seat;
import formalgrader.server.database.Sql;
import formalgrader.server.lti.client.CallFailure;
import formalgrader.server.lti.grades.Columns;
import formalgrader.server.lti.grades.ReadBack;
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
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Reads the roster, the columns and the grades of each connected course, now and then or when asked
 * to.
 */
@ApplicationScoped
public class Syncs {
  static final Duration SOON = Duration.ofMinutes(1);
  private static final Duration USUALLY = Duration.ofMinutes(15);

  @Inject Sql sql;
  @Inject Clock clock;
  @Inject Platforms platforms;
  @Inject RosterSync rosters;
  @Inject Columns columns;
  @Inject ReadBack readBack;

  /** Taking a course puts its next turn off, so no other server takes it too. */
  @Scheduled(
      every = "20s",
      identity = "lti-syncs",
      concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
  void round() {
    for (Context context :
        sql.list(
            "update lti_context set next_sync = case when edited_until > ? then ?::timestamptz else ? end where next_sync <= ? and course_id in (select id from course where not archived) returning *",
            Context::read,
            clock.instant(),
            clock.instant().plus(SOON),
            clock.instant().plus(USUALLY),
            clock.instant())) {
      try {
        run(context, RosterSync.Drops.USUAL, ReadBack.Extent.RECENT);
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
        context ->
            run(
                context,
                sync.drop() ? RosterSync.Drops.CONFIRMED : RosterSync.Drops.USUAL,
                ReadBack.Extent.ALL));
  }

  /** A platform makes or changes a column only once the instructor has saved the link there. */
  public void expectLinks(Context context) {
    sql.update(
        "update lti_context set next_sync = least(next_sync, ?), edited_until = ? where id = ?",
        clock.instant().plus(SOON),
        clock.instant().plus(USUALLY),
        context.id());
  }

  /** Returns why it could not be read. */
  public Optional<String> readRoster(Context context, RosterSync.Drops drops) {
    return attempt(
        "The roster was left as it is. ",
        () -> {
          List<Long> missing = rosters.run(platforms.withId(context.platformId()), context, drops);
          sql.update(
              "update lti_context set synced = ?, missing = ? where id = ?",
              clock.instant(),
              missing.toArray(Long[]::new),
              context.id());
        });
  }

  void run(Context context, RosterSync.Drops drops, ReadBack.Extent extent) {
    Platform platform = platforms.withId(context.platformId());
    Object notes =
        Stream.of(
                readRoster(context, drops),
                attempt(
                    "The gradebook's columns were not read. ",
                    () -> columns.discover(platform, context)),
                attempt(
                    "Not all grades were read back. ",
                    () -> readBack.run(platform, context, extent)))
            .flatMap(Optional::stream)
            .toArray(String[]::new);
    sql.update("update lti_context set notes = ? where id = ?", notes, context.id());
  }

  private static Optional<String> attempt(String consequence, Runnable step) {
    try {
      step.run();
      return Optional.empty();
    } catch (CallFailure failure) {
      return Optional.of(consequence + failure.reason());
    }
  }
}
