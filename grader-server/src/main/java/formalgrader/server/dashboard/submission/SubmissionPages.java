package formalgrader.server.dashboard.submission;

import formalgrader.api.StaffApi;
import formalgrader.api.WorkApi;
import formalgrader.exercise.Exercise;
import formalgrader.exercise.Paper;
import formalgrader.grading.Grader;
import formalgrader.message.InvalidFileException;
import formalgrader.notation.Findings;
import formalgrader.notation.Line;
import formalgrader.notation.text.TextFile;
import formalgrader.server.access.Access;
import formalgrader.server.access.Seat;
import formalgrader.server.course.Courses;
import formalgrader.server.course.Slot;
import formalgrader.server.course.Variants;
import formalgrader.server.dashboard.Fields;
import formalgrader.server.dashboard.Frame;
import formalgrader.server.dashboard.Links;
import formalgrader.server.dashboard.answer.AnswerView;
import formalgrader.server.dashboard.task.MarksView;
import formalgrader.server.dashboard.task.TaskView;
import formalgrader.server.gradebook.AssignmentGrade;
import formalgrader.server.gradebook.ExerciseGrade;
import formalgrader.server.gradebook.Gradebook;
import formalgrader.server.gradebook.Overrides;
import formalgrader.server.marking.TextQuestion;
import formalgrader.server.policy.Extensions;
import formalgrader.server.review.SecondLooks;
import formalgrader.server.submission.Marker;
import formalgrader.server.submission.Receipts;
import formalgrader.server.submission.Submission;
import formalgrader.server.submission.SubmissionStore;
import formalgrader.server.web.Downloads;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** Marked work, for its student and for staff. */
@Path("/c/{course}")
@Produces(MediaType.TEXT_HTML)
@Consumes(MediaType.APPLICATION_FORM_URLENCODED)
@io.smallrye.common.annotation.Blocking
public class SubmissionPages {
  @Inject Access access;
  @Inject Courses courses;
  @Inject Variants variants;
  @Inject Receipts receipts;
  @Inject SubmissionStore store;
  @Inject Gradebook gradebook;
  @Inject Overrides overrides;
  @Inject SecondLooks secondLooks;
  @Inject Extensions extensions;
  @Inject Marker marker;

  @GET
  @Path("submissions/{id}")
  public TemplateInstance show(@RestPath String course, @RestPath long id) {
    Seat seat = access.member(course);
    Submission submission = receipts.find(seat, id);
    Slot slot = access.slot(seat, submission.assignmentId(), submission.exerciseId());
    WorkApi.Receipt receipt = receipts.of(seat, submission);
    Grader grader = variants.grader(courses.version(submission.versionId()), submission.variant());
    byte[] sheet = store.sheet(submission);
    Map<String, String> titles = titles(grader.paper().exercise(), slot.version().exercise());
    if (receipt.withheld()) {
      return Templates.receipt(
          Frame.of(seat, "", grader.paper().exercise().title()),
          receipt,
          slot.assignment().isExam()
              ? Links.exam(seat, slot.assignment())
              : Links.exercise(seat, slot),
          marker.read(grader, sheet).answers(),
          titles,
          text(sheet));
    }
    long member = submission.student().memberId();
    AssignmentGrade assignment =
        gradebook.ofMembers(seat, List.of(member)).grade(member, slot.assignment());
    ExerciseGrade grade = assignment.exercise(slot.exerciseId());

    Map<String, List<Line>> answers = grader.answers(sheet);
    boolean solutions = access.maySeeSolutions(seat, assignment.terms());
    List<MarksView> tasks =
        grader.paper().tasks().stream()
            .map(
                task ->
                    MarksView.of(
                        (solutions ? TaskView.solved(task) : TaskView.of(task))
                            .titled(titles.getOrDefault(task.id(), task.title())),
                        task.problem(),
                        receipt.report().task(task.id()).orElseThrow(),
                        answers.getOrDefault(task.id(), List.of())))
            .toList();
    List<SubmissionView.Earlier> attempts =
        grade.tries().stream()
            .map(
                each ->
                    new SubmissionView.Earlier(
                        each.id(),
                        each.attempt(),
                        seat.course().local(each.submitted()),
                        each.score(),
                        grade.counted().equals(Optional.of(each))))
            .toList();
    var view =
        new SubmissionView(
            receipt,
            gradebook.nameOf(submission.student()),
            Links.exercise(seat, slot),
            TextQuestion.link(seat, slot, ""),
            AnswerView.commonGrammar(grader.paper()),
            tasks,
            text(sheet),
            attempts,
            grade.standing(),
            secondLooks.on(seat, submission),
            seat.isStaff() ? store.before(course, submission) : Optional.empty(),
            seat.isStaff() ? store.after(course, submission) : Optional.empty());
    return Templates.submission(
        Frame.of(seat, seat.isStaff() ? "/gradebook" : "", grader.paper().exercise().title()),
        view);
  }

  /** By the tasks' ids. New titles show without a regrade. */
  private static Map<String, String> titles(Exercise marked, Exercise current) {
    return (!current.equals(marked) && current.onlyRetitles(marked) ? current : marked)
        .paper().tasks().stream().collect(Collectors.toMap(Paper.Task::id, Paper.Task::title));
  }

  private static String text(byte[] sheet) {
    try {
      return TextFile.decode(sheet, List.of(), new Findings());
    } catch (InvalidFileException e) {
      return "(This file is not text. Download it to see it.)";
    }
  }

  @GET
  @Path("submissions/{id}/sheet")
  @Produces(MediaType.APPLICATION_OCTET_STREAM)
  public Response sheet(@RestPath String course, @RestPath long id) {
    Submission submission = receipts.find(access.member(course), id);
    return Downloads.of(
        store.sheet(submission),
        MediaType.APPLICATION_OCTET_STREAM,
        submission.exerciseId() + ".md");
  }

  @POST
  @Path("submissions/{id}/second-look")
  public Response ask(
      @RestPath String course, @RestPath long id, @RestForm @Nullable String message) {
    Seat seat = access.member(course);
    Submission submission = receipts.find(seat, id);
    access.requireOwn(seat, submission.student());
    access.requireMarks(
        seat,
        extensions.terms(
            seat, submission.student(), access.assignment(seat, submission.assignmentId())));
    secondLooks.ask(seat, submission, message);
    return Links.saved(Links.course(seat) + "/submissions/" + id);
  }

  /** {@code action} is the button that was pressed: set, excuse or remove. */
  @POST
  @Path("overrides")
  public Response override(
      @RestPath String course,
      @RestForm @DefaultValue("") String login,
      @RestForm @DefaultValue("") String assignment,
      @RestForm @Nullable String exercise,
      @RestForm @DefaultValue("set") String action,
      @RestForm @DefaultValue("") String score,
      @RestForm @DefaultValue("") String reason,
      @RestForm @Nullable Long submission) {
    Seat seat = access.staff(course);
    overrides.set(
        seat,
        new StaffApi.SetGrade(
            login,
            assignment,
            exercise,
            action.equals("set") ? Fields.score(score) : null,
            action.equals("excuse"),
            reason));
    return Links.saved(
        Links.course(seat)
            + (submission == null
                ? "/students/" + Links.escape(login)
                : "/submissions/" + submission));
  }
}
