package formalgrader.server.dashboard.answer;

import static java.nio.charset.StandardCharsets.UTF_8;

import formalgrader.api.ApiError;
import formalgrader.api.ApiJson;
import formalgrader.api.WorkApi;
import formalgrader.exercise.Paper;
import formalgrader.grading.Grader;
import formalgrader.server.access.Access;
import formalgrader.server.access.Seat;
import formalgrader.server.access.Student;
import formalgrader.server.course.Slot;
import formalgrader.server.course.Variants;
import formalgrader.server.dashboard.Fields;
import formalgrader.server.dashboard.Frame;
import formalgrader.server.dashboard.Links;
import formalgrader.server.dashboard.reading.LiveReading;
import formalgrader.server.dashboard.task.TaskView;
import formalgrader.server.gradebook.Statuses;
import formalgrader.server.policy.Extensions;
import formalgrader.server.submission.Arrivals;
import formalgrader.server.submission.Drafts;
import formalgrader.server.submission.FormPost;
import formalgrader.server.submission.FormSheet;
import formalgrader.server.submission.Submissions;
import formalgrader.server.web.Refusal;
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
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Answering in the browser. The form becomes an ordinary sheet, and is submitted as one. */
@Path("/c/{course}")
@Produces(MediaType.TEXT_HTML)
@Consumes(MediaType.APPLICATION_FORM_URLENCODED)
@io.smallrye.common.annotation.Blocking
public class AnswerPages {
  private static final String EXERCISE = "a/{assignment}/{exercise}";

  @Inject Arrivals arrivals;
  @Inject Access access;
  @Inject Variants variants;
  @Inject Drafts drafts;
  @Inject Submissions submissions;
  @Inject Extensions extensions;
  @Inject Statuses statuses;
  @Inject LiveReading readings;

  @GET
  @Path(EXERCISE)
  public TemplateInstance form(
      @RestPath String course, @RestPath String assignment, @RestPath String exercise) {
    Seat seat = access.member(course);
    return page(seat, access.slot(seat, assignment, exercise), null);
  }

  private TemplateInstance page(Seat seat, Slot slot, @Nullable ApiError problem) {
    Grader grader = variants.handOut(seat.self(), slot.version()).grader();
    Paper paper = grader.paper();
    Drafts.Kept kept = drafts.of(seat.self(), slot);
    Drafts.Draft draft = kept.draft().orElseGet(() -> new Drafts.Draft(Map.of(), paper.edition()));
    WorkApi.AssignmentStatus status = statuses.of(seat, slot.assignment());
    var view =
        new AnswerView(
            Links.exercise(seat, slot),
            Links.exam(seat, slot.assignment()),
            paper.exercise().statement(),
            paper.edition(),
            !draft.edition().equals(paper.edition()),
            kept.overtaken(),
            AnswerView.commonGrammar(paper),
            paper.tasks().stream()
                .map(
                    task ->
                        AnswerView.section(
                            task, draft.fields(), readings.of(grader, task, draft.fields())))
                .toList(),
            status,
            status.exercises().get(slot.assignment().exercises().indexOf(slot.exerciseId())));
    return Templates.answer(Frame.of(seat, "", paper.exercise().title()), view, problem);
  }

  /** How one answer is read. Nothing is stored. */
  @POST
  @Path(EXERCISE + "/reading")
  public TemplateInstance reading(
      @RestPath String course,
      @RestPath String assignment,
      @RestPath String exercise,
      @RestForm @DefaultValue("") String task,
      @RestForm @Nullable String file) {
    Seat seat = access.member(course);
    Slot slot = access.slot(seat, assignment, exercise);
    return readings.reply(
        variants.handOut(seat.self(), slot.version()).grader(), task, Fields.answers(), file);
  }

  /** {@code pressed} says that it comes from the button, and not from the page's script. */
  @POST
  @Path(EXERCISE + "/draft")
  public Response saveDraft(
      @RestPath String course,
      @RestPath String assignment,
      @RestPath String exercise,
      @RestForm @DefaultValue("") String edition,
      @RestForm boolean pressed) {
    return arrivals.handle(
        ApiJson.write(Fields.answers()).getBytes(UTF_8),
        arrived -> {
          Seat seat = access.member(course);
          Slot slot = access.slot(seat, assignment, exercise);
          FormPost post = posted(seat, slot, edition);
          Drafts.Draft draft = drafts.save(seat, slot, post, arrived);
          if (pressed) {
            return Links.saved(Links.exercise(seat, slot));
          }
          // Outside an exam, a draft counts only once Submit has found it readable.
          List<String> unreadable =
              slot.assignment().isExam() ? drafts.unreadable(seat, slot, draft) : List.of();
          return Response.ok(saved(post.behind(draft), unreadable)).build();
        });
  }

  private static String saved(List<String> behind, List<String> unreadable) {
    if (!behind.isEmpty()) {
      return "Draft saved. It keeps your answer to "
          + String.join(", ", behind)
          + " from another tab; reload to see it.";
    }
    return unreadable.isEmpty()
        ? "Draft saved"
        : "Draft saved, but not all of "
            + String.join(", ", unreadable)
            + " can be read yet. Submit says why.";
  }

  private FormPost posted(Seat seat, Slot slot, String edition) {
    return FormPost.of(
        variants.handOut(seat.self(), slot.version()).grader().paper(),
        Fields.answers(),
        edition.replaceAll("\\W", ""));
  }

  @POST
  @Path(EXERCISE)
  public Response submit(
      @RestPath String course,
      @RestPath String assignment,
      @RestPath String exercise,
      @RestForm @DefaultValue("") String edition,
      @RestForm boolean force) {
    return arrivals.handle(
        ApiJson.write(Fields.answers()).getBytes(UTF_8),
        arrived -> submit(course, assignment, exercise, edition, force, arrived));
  }

  private Response submit(
      String course,
      String assignment,
      String exercise,
      String edition,
      boolean force,
      Instant arrived) {
    Seat seat = access.member(course);
    Slot slot = access.slot(seat, assignment, exercise);
    FormPost post = posted(seat, slot, edition);
    try {
      List<String> behind = post.behind(drafts.save(seat, slot, post, arrived));
      if (!behind.isEmpty()) {
        return Response.ok(
                page(
                    seat,
                    slot,
                    notSubmitted(
                        "stale",
                        "Your answer to "
                            + String.join(", ", behind)
                            + " was changed in another tab")))
            .build();
      }
      if (post.losesATick()) {
        return Response.ok(page(seat, slot, outdated())).build();
      }
    } catch (Refusal refusal) {
      // An exam that takes no more work says so below, unless this only repeats the last attempt.
      if (refusal.status() != Response.Status.CONFLICT.getStatusCode()) {
        throw refusal;
      }
    }
    String sheet = FormSheet.write(seat.courseId(), slot, post.paper(), post.shown());
    try {
      return Links.redirect(
          Links.course(seat)
              + "/submissions/"
              + submissions
                  .submit(
                      seat,
                      slot,
                      sheet.getBytes(UTF_8),
                      null,
                      force ? Submissions.IfFaulty.ACCEPT : Submissions.IfFaulty.REFUSE,
                      arrived)
                  .id());
    } catch (Refusal refusal) {
      ApiError problem =
          refusal.error().code().equals(Submissions.OUTDATED)
              ? outdated()
              : new ApiError(
                  refusal.error().code(),
                  refusal.error().message(),
                  FormSheet.withLinesQuoted(refusal.error().diagnostics(), sheet));
      return Response.ok(page(seat, slot, problem)).build();
    }
  }

  private static ApiError outdated() {
    return notSubmitted(Submissions.OUTDATED, "A question has changed since you opened this page");
  }

  private static ApiError notSubmitted(String code, String cause) {
    return new ApiError(
        code,
        cause
            + ", so nothing was submitted. Check your answers below, and submit again. It cost no attempt.",
        List.of());
  }

  /** For staff, any student's variant at any time; for a student, their own once it is revealed. */
  @GET
  @Path(EXERCISE + "/solution")
  public TemplateInstance solution(
      @RestPath String course,
      @RestPath String assignment,
      @RestPath String exercise,
      @RestQuery @DefaultValue("") String student) {
    Seat seat = access.member(course);
    Slot slot = access.slot(seat, assignment, exercise);
    Paper paper = slot.version().exercise().paper();
    if (!seat.isStaff() || !student.isBlank()) {
      Student whose = access.student(seat, student);
      access.requireSolutions(seat, extensions.terms(seat, whose, slot.assignment()));
      paper = variants.preview(whose, slot.version()).paper();
    }
    return Templates.preview(
        Frame.of(seat, "", paper.exercise().title()),
        paper.exercise().statement(),
        paper.tasks().stream().map(TaskView::solved).toList(),
        student,
        slot.version().number());
  }
}
