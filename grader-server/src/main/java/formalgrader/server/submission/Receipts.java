package formalgrader.server.submission;

import formalgrader.api.WorkApi;
import formalgrader.message.Diagnostic;
import formalgrader.report.Reading;
import formalgrader.report.Report;
import formalgrader.server.access.Access;
import formalgrader.server.access.Seat;
import formalgrader.server.access.Student;
import formalgrader.server.course.Courses;
import formalgrader.server.course.Slot;
import formalgrader.server.course.Variants;
import formalgrader.server.database.Batch;
import formalgrader.server.database.Sql;
import formalgrader.server.policy.Extensions;
import formalgrader.server.policy.Terms;
import formalgrader.server.web.Refusal;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Shows stored submissions. No report leaves the server but through here, at the caller's level.
 */
@ApplicationScoped
public class Receipts {
  @Inject Access access;
  @Inject Extensions extensions;
  @Inject SubmissionStore store;
  @Inject Variants variants;
  @Inject Courses courses;
  @Inject Marker marker;
  @Inject Sql sql;

  /** A submission that the caller may see. */
  public Submission find(Seat seat, long id) {
    return store
        .find(seat.courseId(), id)
        .filter(found -> access.maySee(seat, found.student()))
        .orElseThrow(() -> Refusal.notFound("submission " + id));
  }

  public WorkApi.Receipt of(Seat seat, Submission submission) {
    Slot slot = access.slot(seat, submission.assignmentId(), submission.exerciseId());
    List<Decision> decisions =
        store.decisions(List.of(submission.id())).getOrDefault(submission.id(), List.of());
    return receipt(
        seat,
        slot,
        extensions.terms(seat, submission.student(), slot.assignment()),
        submission,
        decisions);
  }

  /** The reports of the caller's own recent work, without those whose marks are withheld. */
  public List<Report> recent(Seat seat, int most) {
    Batch batch = sql.batch();
    List<Supplier<Optional<Report>>> reports = new ArrayList<>();
    for (Submission submission : store.recent(seat.courseId(), seat.self(), most)) {
      seat.course()
          .slot(submission.assignmentId(), submission.exerciseId())
          .filter(slot -> access.maySee(seat, slot.assignment()))
          .ifPresent(
              slot -> {
                Supplier<Terms> terms =
                    extensions.terms(batch, seat, seat.self(), slot.assignment());
                reports.add(() -> visible(seat, slot, terms.get(), submission.report()));
              });
    }
    return reports.stream().flatMap(report -> report.get().stream()).toList();
  }

  private Optional<Report> visible(Seat seat, Slot slot, Terms terms, Report full) {
    return access.maySeeQuestions(seat, terms) && access.maySeeMarks(seat, terms)
        ? Optional.of(access.feedback(seat, slot, terms).reduce(full))
        : Optional.empty();
  }

  WorkApi.Receipt fresh(Seat seat, Slot slot, Terms terms, Submission submission) {
    return access.maySeeMarks(seat, terms)
        ? receipt(seat, slot, terms, submission, List.of())
        : of(seat, find(seat, submission.id()));
  }

  WorkApi.Receipt repeated(Seat seat, long id) {
    return of(seat, find(seat, id)).asRepeated();
  }

  private WorkApi.Receipt receipt(
      Seat seat, Slot slot, Terms terms, Submission submission, List<Decision> decisions) {
    boolean withheld = !access.maySeeMarks(seat, terms);
    Report report =
        withheld
            ? unmarked(submission)
            : access
                .feedback(seat, slot, terms)
                .reduce(Decision.settle(submission.report(), decisions));
    List<WorkApi.Remark> remarks =
        decisions.stream()
            .filter(
                decision ->
                    !withheld && submission.report().tasks().stream().anyMatch(decision::applies))
            .map(Decision::remark)
            .toList();
    Instant time = submission.submitted();
    return new WorkApi.Receipt(
        submission.id(),
        seat.courseId(),
        slot.assignmentId(),
        slot.exerciseId(),
        submission.student().login(),
        submission.attempt(),
        terms.attempts().map(limit -> Math.max(0, limit - submission.attemptsUsed())).orElse(null),
        seat.course().local(time),
        terms.daysLate(time),
        terms.penalty(time),
        terms.afterPenalty(report.score(), time),
        false,
        submission.automatic(),
        withheld,
        remarks,
        report);
  }

  private Report unmarked(Submission submission) {
    Report full = submission.report();
    Reading reading =
        marker.read(
            variants.grader(courses.version(submission.versionId()), submission.variant()),
            store.sheet(submission));
    return Report.of(
        full.exercise(), full.sheet(), full.seed(), List.of(), ofReading(full, reading));
  }

  /** Marking has warnings of its own, such as that an answer is right for another task. */
  static List<Diagnostic> ofReading(Report report, Reading reading) {
    return report.diagnostics().stream()
        .filter(found -> found.isError() || reading.diagnostics().contains(found))
        .toList();
  }

  /** The solved sheet of a student's variant, once the caller may see it. */
  public WorkApi.Sheet solution(Seat seat, Slot slot, Student student) {
    access.requireSolutions(seat, extensions.terms(seat, student, slot.assignment()));
    return new WorkApi.Sheet(
        slot.exerciseId(), variants.preview(student, slot.version()).solvedSheet());
  }
}
