package formalgrader.server.dashboard.review;

import formalgrader.notation.Findings;
import formalgrader.server.access.Access;
import formalgrader.server.access.Seat;
import formalgrader.server.dashboard.Fields;
import formalgrader.server.dashboard.Frame;
import formalgrader.server.dashboard.Links;
import formalgrader.server.dashboard.task.MarksView;
import formalgrader.server.dashboard.task.TaskView;
import formalgrader.server.review.Grouping;
import formalgrader.server.review.OpenTask;
import formalgrader.server.review.Reviews;
import formalgrader.server.review.SecondLooks;
import formalgrader.server.submission.Submission;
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
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** The review queue. */
@Path("/c/{course}")
@Produces(MediaType.TEXT_HTML)
@Consumes(MediaType.APPLICATION_FORM_URLENCODED)
@io.smallrye.common.annotation.Blocking
public class ReviewPages {
  /**
   * Answers that one decision settles.
   *
   * @param others the text of each further grammar among them
   * @param accepted a submission with the same language that staff gave full points
   */
  public record GroupView(
      String title,
      MarksView marks,
      List<Submission> submissions,
      List<String> others,
      @Nullable Submission accepted) {
    static GroupView of(Grouping.Group group) {
      OpenTask first = group.first();
      return new GroupView(
          first.paper().exercise().title(),
          MarksView.of(
              TaskView.solved(first.task()), first.task().problem(), first.marks(), first.answer()),
          group.members().stream().map(OpenTask::submission).toList(),
          group.wordings().stream()
              .skip(1)
              .map(
                  other ->
                      String.join(
                          "\n", other.task().problem().readBack(other.answer(), new Findings())))
              .toList(),
          group.accepted().map(OpenTask::submission).orElse(null));
    }
  }

  @Inject Access access;
  @Inject Reviews reviews;
  @Inject SecondLooks secondLooks;

  @GET
  @Path("review")
  public TemplateInstance queue(@RestPath String course) {
    Seat seat = access.staff(course);
    Grouping.Groups queue = reviews.queue(seat);
    return Templates.review(
        Frame.of(seat, "/review", "Review"),
        queue.groups().stream().map(GroupView::of).toList(),
        queue.complete(),
        secondLooks.open(seat));
  }

  @POST
  @Path("review/decisions")
  public Response settle(
      @RestPath String course,
      @RestForm List<Long> submission,
      @RestForm @DefaultValue("") String task,
      @RestForm @DefaultValue("") String score,
      @RestForm @Nullable String comment) {
    Seat seat = access.staff(course);
    reviews.settle(seat, submission, task, Fields.score(score), comment);
    return Links.saved(Links.course(seat) + "/review");
  }

  @POST
  @Path("review/requests/{id}")
  public Response reply(
      @RestPath String course, @RestPath long id, @RestForm @Nullable String reply) {
    Seat seat = access.staff(course);
    secondLooks.reply(seat, id, reply);
    return Links.saved(Links.course(seat) + "/review");
  }
}
