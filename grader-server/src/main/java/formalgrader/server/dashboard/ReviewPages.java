package formalgrader.server.dashboard;

import formalgrader.server.access.Access;
import formalgrader.server.access.Seat;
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
  /** Answers that one decision settles. */
  public record GroupView(String title, MarksView marks, List<Submission> submissions) {}

  @Inject Access access;
  @Inject Reviews reviews;
  @Inject SecondLooks secondLooks;

  @GET
  @Path("review")
  public TemplateInstance queue(@RestPath String course) {
    Seat seat = access.staff(course);
    List<GroupView> groups =
        reviews.queue(seat).stream()
            .map(
                group ->
                    new GroupView(
                        group.exerciseTitle(),
                        MarksView.of(
                            TaskView.solved(group.task()),
                            group.task().problem(),
                            group.marks(),
                            group.answer()),
                        group.submissions()))
            .toList();
    return Templates.review(Frame.of(seat, "/review", "Review"), groups, secondLooks.open(seat));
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
