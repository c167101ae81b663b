package formalgrader.server.regrade;

import formalgrader.api.StaffApi;
import formalgrader.api.StaffApi.RegradeState;
import formalgrader.message.Plural;
import formalgrader.report.Points;
import formalgrader.server.access.Seat;
import formalgrader.server.audit.AuditLog;
import formalgrader.server.course.CourseLock;
import formalgrader.server.database.Sql;
import formalgrader.server.submission.Marked;
import formalgrader.server.web.Refusal;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;

/** Starts, shows and applies regrades. {@link RegradeJob} does the marking. */
@ApplicationScoped
public class Regrades {
  @Inject Sql sql;
  @Inject Clock clock;
  @Inject Staging staging;
  @Inject AuditLog audit;

  @Transactional
  public StaffApi.RegradeStatus start(Seat seat, StaffApi.Scope scope) {
    Regrade regrade = new Regrade(seat, scope, clock.instant());
    String[] slots = regrade.slots(seat.course());
    if (slots.length == 0) {
      throw Refusal.notFound("exercise in `" + regrade.describeScope() + "`");
    }
    regrade.lastSubmission = sql.number("select coalesce(max(id), 0) from submission");
    regrade.total =
        (int)
            sql.number(
                "select count(*) from submission where course_id = ? and assignment_id || '/' || exercise_id = any (?) and id <= ?",
                seat.courseId(),
                slots,
                regrade.lastSubmission);
    regrade.persist();
    staging.carryDecisions(seat);
    return status(seat, regrade, new Listing(0));
  }

  public List<Regrade> recent(Seat seat) {
    return Regrade.<Regrade>find("courseId = ?1 order by id desc", seat.courseId())
        .range(0, 19)
        .list();
  }

  /** {@code limit} is the most shifts to list. */
  @Transactional
  public StaffApi.RegradeStatus status(Seat seat, long id, int limit) {
    Regrade regrade = find(seat, id, LockModeType.NONE);
    Listing listing = new Listing(limit);
    if (state(seat, regrade) == RegradeState.READY) {
      staging.inParts(seat, id, listing::add);
    }
    return status(seat, regrade, listing);
  }

  /** Makes all of a regrade's results current, or none. The results before them stay stored. */
  @Transactional
  public StaffApi.RegradeStatus apply(Seat caller, long id, int limit) {
    CourseLock.take(sql, caller.courseId());
    Regrade regrade = find(caller, id, LockModeType.PESSIMISTIC_WRITE);
    if (regrade.state == RegradeState.APPLIED) {
      return status(caller, regrade, new Listing(0));
    }
    if (regrade.state != RegradeState.READY
        || regrade.revision
            != sql.number("select revision from course where id = ?", caller.courseId())) {
      throw new Refusal(
          409,
          "not-ready",
          regrade.state == RegradeState.RUNNING
              ? "This regrade is still running."
              : "The course or its marks have changed since this regrade began. Start a new one.");
    }
    Listing listing = new Listing(limit);
    staging.carryDecisions(caller);
    staging.inParts(
        caller,
        id,
        part -> {
          apply(caller, id, part);
          listing.add(part);
        });
    sql.update(
        "update regrade set state = 'OUTDATED' where course_id = ? and state in ('RUNNING', 'READY') and id <> ?",
        caller.courseId(),
        id);
    regrade.state = RegradeState.APPLIED;
    audit.record(
        caller.courseId(),
        caller.user().login(),
        List.of(
            new AuditLog.Event(
                "regrade",
                regrade.describeScope(),
                "",
                Plural.of(regrade.done - regrade.kept - regrade.failed, "submission")
                    + " marked again",
                "regrade " + id)));
    return status(caller, regrade, listing);
  }

  private void apply(Seat caller, long id, Staging.Part part) {
    // The "+ 0" keeps PostgreSQL from reading all of the regrade's results for each submission.
    sql.update(
        "update submission s set (result_id, score, in_review) = (select id, score, in_review from result where submission_id = s.id and regrade_id + 0 = ?) where member_id = any (?) and (select count(*) from result where submission_id = s.id and regrade_id + 0 = ?) > 0",
        id,
        part.members().toArray(Long[]::new),
        id);
    sql.updateEach(
        "update submission set score = ?, in_review = ? where id = ?",
        part.settled().entrySet().stream()
            .map(
                entry ->
                    new Object[] {
                      entry.getValue().score(), Marked.needsReview(entry.getValue()), entry.getKey()
                    })
            .toList());
    audit.record(
        caller.courseId(),
        caller.user().login(),
        part.shifts().stream()
            .map(
                shift ->
                    new AuditLog.Event(
                        "regrade",
                        shift.login() + ", " + shift.assignment() + "/" + shift.exercise(),
                        Points.text(shift.before()),
                        Points.text(shift.after()),
                        "regrade " + id))
            .toList());
  }

  private static Regrade find(Seat seat, long id, LockModeType lock) {
    return Regrade.<Regrade>findByIdOptional(id, lock)
        .filter(found -> found.courseId.equals(seat.courseId()))
        .orElseThrow(() -> Refusal.notFound("regrade " + id));
  }

  public static RegradeState state(Seat seat, Regrade regrade) {
    return regrade.state != RegradeState.APPLIED && regrade.revision != seat.course().revision()
        ? RegradeState.OUTDATED
        : regrade.state;
  }

  private static StaffApi.RegradeStatus status(Seat seat, Regrade regrade, Listing listing) {
    return new StaffApi.RegradeStatus(
        regrade.id,
        state(seat, regrade),
        new StaffApi.Scope(regrade.assignmentId, regrade.exerciseId),
        regrade.total,
        regrade.done,
        regrade.failed,
        regrade.kept,
        listing.count,
        listing.first);
  }

  /** Counts all shifts, and keeps the first. */
  private static final class Listing {
    private final int limit;
    private final List<StaffApi.Shift> first = new ArrayList<>();
    private int count;

    Listing(int limit) {
      this.limit = limit;
    }

    void add(Staging.Part part) {
      count += part.shifts().size();
      part.shifts().stream().limit(Math.max(0, limit - first.size())).forEach(first::add);
    }
  }
}
