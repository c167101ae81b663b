package formalgrader.server.dashboard.practice;

import static java.nio.charset.StandardCharsets.UTF_8;

import formalgrader.exercise.Paper;
import formalgrader.grading.Grader;
import formalgrader.message.Diagnostic;
import formalgrader.report.Report;
import formalgrader.report.TaskReport;
import formalgrader.server.access.Access;
import formalgrader.server.account.User;
import formalgrader.server.dashboard.Fields;
import formalgrader.server.dashboard.Frame;
import formalgrader.server.dashboard.Links;
import formalgrader.server.dashboard.reading.LiveReading;
import formalgrader.server.dashboard.task.MarksView;
import formalgrader.server.dashboard.task.TaskView;
import formalgrader.server.practice.Problems;
import formalgrader.server.practice.Suggestions;
import formalgrader.server.submission.FormSheet;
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
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** Choosing a topic, and answering its problems. */
@Path("/practice")
@Produces(MediaType.TEXT_HTML)
@Consumes(MediaType.APPLICATION_FORM_URLENCODED)
@io.smallrye.common.annotation.Blocking
public class PracticePages {
  private static final String PROBLEM = "{topic}/{number}";

  @Inject Access access;
  @Inject Problems problems;
  @Inject Suggestions suggestions;
  @Inject LiveReading readings;

  @GET
  public TemplateInstance topics() {
    User student = access.practiser();
    return Templates.topics(
        Frame.outside("Practice", Optional.of(student)), new TopicsView(suggestions.of(student)));
  }

  @GET
  @Path("{topic}")
  public Response fresh(@RestPath String topic) {
    access.practiser();
    return Links.redirect(Problems.topic(topic).link() + "/" + Problems.anyNumber());
  }

  @GET
  @Path(PROBLEM)
  public TemplateInstance problem(@RestPath String topic, @RestPath String number) {
    Problems.Problem problem = problems.open(topic, number);
    return page(problem, ProblemView.of(problem, Map.of(), readings));
  }

  @POST
  @Path(PROBLEM + "/reading")
  public TemplateInstance reading(
      @RestPath String topic,
      @RestPath String number,
      @RestForm @DefaultValue("") String task,
      @RestForm @Nullable String file) {
    return readings.reply(problems.open(topic, number).grader(), task, Fields.answers(), file);
  }

  /** Nothing is stored, so the marks are the reply itself, and sending it again does no harm. */
  @POST
  @Path(PROBLEM)
  public TemplateInstance check(
      @RestPath String topic, @RestPath String number, @RestForm @DefaultValue("") String edition) {
    Problems.Problem problem = problems.open(topic, number);
    Map<String, String> fields = Fields.answers();
    ProblemView view = ProblemView.of(problem, fields, readings);
    try {
      // A new release of the server may deal another problem for the same number.
      if (!edition.isEmpty() && !edition.equals(view.edition())) {
        throw Refusal.invalid(
            "This problem has changed since you opened it. Compare your answer with it, and check again.");
      }
      return page(problem, view.with(marked(problem, fields)));
    } catch (Refusal refusal) {
      return page(problem, view.with(refusal.error()));
    }
  }

  private ProblemView.Checked marked(Problems.Problem problem, Map<String, String> fields) {
    Grader grader = problem.grader();
    String text = FormSheet.write(grader.paper(), List.of(), fields);
    byte[] sheet = text.getBytes(UTF_8);
    Report report = problems.mark(problem, sheet);
    List<Diagnostic> found = FormSheet.withLinesQuoted(report.diagnostics(), text);
    if (report.hasErrors()) {
      throw new Refusal(
          422,
          "unreadable",
          "Some of your answer could not be read, so it was not checked.",
          found);
    }
    TaskReport marks = report.tasks().get(0);
    if (marks.status() == TaskReport.Status.MISSING) {
      throw Refusal.invalid("There is no answer to check yet.");
    }
    Paper.Task task = grader.paper().tasks().get(0);
    return new ProblemView.Checked(
        MarksView.of(
            TaskView.of(task),
            task.problem(),
            marks,
            grader.answers(sheet).getOrDefault(task.id(), List.of())),
        found);
  }

  private static TemplateInstance page(Problems.Problem problem, ProblemView view) {
    return Templates.problem(
        Frame.outside("Practice: " + problem.topic().title(), Optional.of(problem.student())),
        view);
  }
}
