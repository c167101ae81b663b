package formalgrader.server.marking;

import formalgrader.exercise.Paper;
import formalgrader.report.Cell;
import formalgrader.report.Points;
import formalgrader.server.access.Access;
import formalgrader.server.access.Seat;
import formalgrader.server.course.Courses;
import formalgrader.server.course.Variants;
import formalgrader.server.dashboard.Frame;
import formalgrader.server.dashboard.Links;
import formalgrader.server.dashboard.task.TaskView;
import formalgrader.server.submission.Submission;
import formalgrader.server.submission.SubmissionStore;
import formalgrader.server.web.Refusal;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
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
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The questions that staff mark by hand, and their answers one pile at a time. */
@Path("/c/{course}/marking")
@Produces(MediaType.TEXT_HTML)
@Consumes(MediaType.APPLICATION_FORM_URLENCODED)
@Blocking
public class MarkingPages {
  private static final String QUESTION = "{assignment}/{exercise}/{task}";
  private static final String TAB = "/marking";

  /** How far one question is marked, in different answers. */
  public record Progress(
      TextQuestion question, String link, long students, int answers, long waiting) {
    public int percent() {
      return answers == 0 ? 0 : (int) (100 * (answers - waiting) / answers);
    }
  }

  @CheckedTemplate(basePath = "marking")
  static final class Templates {
    private Templates() {}

    static native TemplateInstance questions(
        Frame frame, List<Progress> questions, boolean anonymous);

    static native TemplateInstance pile(Frame frame, MarkingView view, String problem);
  }

  @Inject Access access;
  @Inject Courses courses;
  @Inject Variants variants;
  @Inject SubmissionStore store;
  @Inject Piles piles;
  @Inject Claims claims;
  @Inject TextMarks marks;

  @GET
  public TemplateInstance questions(@RestPath String course, @RestQuery boolean anonymous) {
    Seat seat = access.staff(course);
    return Templates.questions(
        Frame.of(seat, TAB, "Marking"),
        TextQuestion.in(seat.course()).stream().map(question -> progress(seat, question)).toList(),
        anonymous);
  }

  private Progress progress(Seat seat, TextQuestion question) {
    List<Pile> counted = piles.of(seat.courseId(), question).stream().filter(Pile::counts).toList();
    return new Progress(
        question,
        question.link(seat),
        counted.stream()
            .flatMap(pile -> pile.students().stream())
            .map(Pile.Answer::login)
            .distinct()
            .count(),
        counted.size(),
        counted.stream().filter(Pile::waits).count());
  }

  /** Without an answer, it leads to one that waits, or else to the first. */
  @GET
  @Path(QUESTION)
  public Response show(
      @RestPath String course,
      @RestPath String assignment,
      @RestPath String exercise,
      @RestPath String task,
      @RestQuery @Nullable Long answer,
      @RestQuery boolean anonymous) {
    Seat seat = access.staff(course);
    TextQuestion question = TextQuestion.named(access.slot(seat, assignment, exercise), task);
    if (answer != null) {
      return page(seat, question, answer, anonymous, Optional.empty(), "");
    }
    List<Pile> all = piles.of(course, question);
    return goTo(
        seat,
        question,
        claims.next(seat, question, all, 0).or(() -> MarkingView.after(all, 0)),
        anonymous);
  }

  private Response page(
      Seat seat,
      TextQuestion question,
      long answer,
      boolean anonymous,
      Optional<Verdict> typed,
      String problem) {
    List<Pile> all = piles.of(seat.courseId(), question);
    Pile pile =
        all.stream()
            .filter(each -> each.holds(answer))
            .findFirst()
            .orElseThrow(() -> Refusal.notFound("such answer of an enrolled student"));
    Pile.Answer first = pile.answers().get(0);
    Submission submission = store.find(seat.courseId(), first.submission()).orElseThrow();
    Paper paper =
        variants.grader(courses.version(submission.versionId()), submission.variant()).paper();
    Cell cell = submission.report().task(first.task()).orElseThrow().cells().get(0);
    var view =
        new MarkingView(
            question.link(seat),
            question,
            TaskView.of(paper.task(first.task()).orElseThrow()),
            String.join("\n", cell.given()),
            Objects.requireNonNullElse(cell.expected(), List.of()),
            all.stream().filter(each -> each.counts() || each.equals(pile)).toList(),
            pile,
            typed.orElseGet(() -> Verdict.of(pile.mark(), question)),
            anonymous,
            !claims.take(seat, question, pile));
    return Response.ok(
            Templates.pile(
                Frame.of(
                    seat,
                    TAB,
                    paper.exercise().title()
                        + " · "
                        + question.task().title()
                        + " ("
                        + question.task().id()
                        + ")"),
                view,
                problem))
        .build();
  }

  /** {@code then} is the button that was pressed: next, previous, following or unmark. */
  @POST
  @Path(QUESTION)
  public Response save(
      @RestPath String course,
      @RestPath String assignment,
      @RestPath String exercise,
      @RestPath String task,
      @RestForm long answer,
      @RestForm @DefaultValue("") String seen,
      @RestForm @DefaultValue("") String points,
      @RestForm List<String> item,
      @RestForm boolean none,
      @RestForm @DefaultValue("") String number,
      @RestForm @DefaultValue("") String comment,
      @RestForm @DefaultValue("next") String then,
      @RestForm boolean anonymous) {
    Seat seat = access.staff(course);
    TextQuestion question = TextQuestion.named(access.slot(seat, assignment, exercise), task);
    Optional<Verdict> verdict =
        Optional.of(new Verdict(Set.copyOf(item), none, number, comment.replace("\r", "")))
            .filter(unused -> !then.equals("unmark"));
    try {
      if (!points.isEmpty() && !points.equals(Points.text(question.task().points()))) {
        throw Refusal.invalid(
            "The task's points have changed since you opened this answer. Check the mark, and save it again.");
      }
      marks.save(seat, question, answer, seen, verdict);
    } catch (Refusal refusal) {
      // The form then holds the colleague's mark, so that a hasty Enter keeps it.
      boolean overtaken = refusal.error().code().equals(TextMarks.OVERTAKEN);
      return page(
          seat,
          question,
          answer,
          anonymous,
          verdict.filter(unused -> !overtaken),
          refusal.error().message());
    }
    List<Pile> all = piles.of(course, question);
    return goTo(
        seat,
        question,
        switch (then) {
          case "unmark" -> all.stream().filter(pile -> pile.holds(answer)).findFirst();
          case "previous" -> MarkingView.before(all, answer);
          case "following" -> MarkingView.after(all, answer);
          default -> claims.next(seat, question, all, answer);
        },
        anonymous);
  }

  private static Response goTo(
      Seat seat, TextQuestion question, Optional<Pile> pile, boolean anonymous) {
    return Links.redirect(
        pile.map(next -> MarkingView.link(question.link(seat), next.id(), anonymous))
            .orElse(Links.course(seat) + TAB + (anonymous ? "?anonymous=true" : "")));
  }
}
