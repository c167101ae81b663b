package formalgrader.server.regrade;

import formalgrader.api.ApiJson;
import formalgrader.api.StaffApi;
import formalgrader.api.StaffApi.RegradeState;
import formalgrader.report.Points;
import formalgrader.report.Report;
import formalgrader.server.access.Seat;
import formalgrader.server.audit.AuditLog;
import formalgrader.server.course.CourseRow;
import formalgrader.server.database.Sql;
import formalgrader.server.gradebook.AssignmentGrade;
import formalgrader.server.gradebook.ExerciseGrade;
import formalgrader.server.gradebook.Gradebook;
import formalgrader.server.gradebook.Learner;
import formalgrader.server.gradebook.Ledger;
import formalgrader.server.submission.Decision;
import formalgrader.server.submission.Marked;
import formalgrader.server.submission.SubmissionStore;
import formalgrader.server.web.Refusal;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.math.BigDecimal;
import java.time.Clock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Starts, shows and applies regrades. {@link RegradeJob} does the marking. */
@ApplicationScoped
public class Regrades {
  @Inject Sql sql;
  @Inject Clock clock;
  @Inject Gradebook gradebook;
  @Inject SubmissionStore store;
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
    return status(seat, regrade, List.of());
  }

  public List<Regrade> recent(Seat seat) {
    return Regrade.<Regrade>find("courseId = ?1 order by id desc", seat.courseId())
        .range(0, 19)
        .list();
  }

  @Transactional
  public StaffApi.RegradeStatus status(Seat seat, long id) {
    Regrade regrade = find(seat, id, LockModeType.NONE);
    return status(
        seat,
        regrade,
        state(seat, regrade) == RegradeState.READY ? shifts(seat, staged(regrade)) : List.of());
  }

  /** Makes all of a regrade's results current, or none. The results before them stay stored. */
  @Transactional
  public StaffApi.RegradeStatus apply(Seat caller, long id) {
    CourseRow.lock(sql, caller.courseId());
    Regrade regrade = find(caller, id, LockModeType.PESSIMISTIC_WRITE);
    if (regrade.state == RegradeState.APPLIED) {
      return status(caller, regrade, List.of());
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
    Staged staged = staged(regrade);
    List<StaffApi.Shift> shifts = shifts(caller, staged);
    sql.update(
        "update submission s set result_id = r.id, score = r.score, in_review = r.in_review from result r where r.regrade_id = ? and r.submission_id = s.id",
        id);
    sql.updateEach(
        "update submission set score = ?, in_review = ? where id = ?",
        staged.settled.entrySet().stream()
            .map(
                entry ->
                    new Object[] {
                      entry.getValue().score(), Marked.needsReview(entry.getValue()), entry.getKey()
                    })
            .toList());
    sql.update(
        "update regrade set state = 'OUTDATED' where course_id = ? and state in ('RUNNING', 'READY') and id <> ?",
        caller.courseId(),
        id);
    regrade.state = RegradeState.APPLIED;
    audit.record(
        caller.courseId(),
        caller.user().login(),
        Stream.concat(
                shifts.stream()
                    .map(
                        shift ->
                            new AuditLog.Event(
                                "regrade",
                                shift.login() + ", " + shift.assignment() + "/" + shift.exercise(),
                                Points.text(shift.before()),
                                Points.text(shift.after()),
                                "regrade " + id)),
                Stream.of(
                    new AuditLog.Event(
                        "regrade",
                        regrade.describeScope(),
                        "",
                        regrade.done + " submissions marked again",
                        "regrade " + id)))
            .toList());
    return status(caller, regrade, shifts);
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

  private static StaffApi.RegradeStatus status(
      Seat seat, Regrade regrade, List<StaffApi.Shift> shifts) {
    return new StaffApi.RegradeStatus(
        regrade.id,
        state(seat, regrade),
        new StaffApi.Scope(regrade.assignmentId, regrade.exerciseId),
        regrade.total,
        regrade.done,
        regrade.failed,
        shifts);
  }

  /** The new scores, and the new reports of the submissions that staff have made decisions on. */
  private record Staged(Map<Long, BigDecimal> scores, Map<Long, Report> settled) {}

  private Staged staged(Regrade regrade) {
    Map<Long, BigDecimal> scores = new HashMap<>();
    sql.list(
            "select submission_id, score from result where regrade_id = ?",
            row -> Map.entry(row.getLong(1), row.getBigDecimal(2)),
            regrade.id)
        .forEach(entry -> scores.put(entry.getKey(), entry.getValue()));
    Map<Long, Report> settled = new HashMap<>();
    sql.list(
            "select submission_id, report from result where regrade_id = ? and submission_id in (select submission_id from decision)",
            row -> Map.entry(row.getLong(1), ApiJson.read(row.getString(2), Report.class)),
            regrade.id)
        .forEach(entry -> settled.put(entry.getKey(), entry.getValue()));
    store
        .decisions(List.copyOf(settled.keySet()))
        .forEach(
            (id, decisions) ->
                settled.computeIfPresent(
                    id, (unused, report) -> Decision.settle(report, decisions)));
    settled.forEach((id, report) -> scores.put(id, report.score()));
    return new Staged(scores, settled);
  }

  private List<StaffApi.Shift> shifts(Seat seat, Staged staged) {
    Ledger before = gradebook.ofCourse(seat);
    Ledger after = before.withScores(staged.scores);
    List<StaffApi.Shift> shifts = new ArrayList<>();
    for (Learner learner : gradebook.learners(seat)) {
      for (AssignmentGrade old : before.grades(learner.id())) {
        AssignmentGrade next = after.grade(learner.id(), old.assignment());
        for (ExerciseGrade grade : old.exercises()) {
          String exercise = grade.slot().exerciseId();
          BigDecimal score = next.exercise(exercise).computed();
          if (score.compareTo(grade.computed()) != 0) {
            boolean overridden =
                grade.standing().override() != null
                    || before.override(learner.id(), old.assignment(), "").isPresent();
            shifts.add(
                new StaffApi.Shift(
                    learner.login(),
                    learner.name(),
                    old.assignment().id(),
                    exercise,
                    Points.plain(grade.computed()),
                    Points.plain(score),
                    overridden));
          }
        }
      }
    }
    return shifts;
  }
}
