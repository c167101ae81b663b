package formalgrader.server.dashboard.review;

import formalgrader.api.StaffApi;
import formalgrader.server.access.Access;
import formalgrader.server.access.Seat;
import formalgrader.server.dashboard.Frame;
import formalgrader.server.dashboard.Links;
import formalgrader.server.regrade.Regrades;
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
import java.time.OffsetDateTime;
import java.util.List;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;

/** Starting a regrade, watching it, and applying it. */
@Path("/c/{course}")
@Produces(MediaType.TEXT_HTML)
@Consumes(MediaType.APPLICATION_FORM_URLENCODED)
@io.smallrye.common.annotation.Blocking
public class RegradePages {
  /** A line of the list of regrades. */
  public record Listed(
      long id,
      OffsetDateTime created,
      String actor,
      String scope,
      StaffApi.RegradeState state,
      int total) {}

  private static final int MOST_SHIFTS = 1_000;

  @Inject Access access;
  @Inject Regrades regrades;

  @GET
  @Path("regrades")
  public TemplateInstance list(@RestPath String course) {
    Seat seat = access.instructor(course);
    List<String> scopes =
        seat.course().course().assignments().stream()
            .flatMap(
                assignment ->
                    Stream.concat(
                        Stream.of(assignment.id()),
                        assignment.exercises().stream()
                            .map(exercise -> assignment.id() + "/" + exercise)))
            .toList();
    return Templates.regrades(
        Frame.of(seat, "/regrades", "Regrades"),
        regrades.recent(seat).stream()
            .map(
                regrade ->
                    new Listed(
                        regrade.id,
                        seat.course().local(regrade.created),
                        regrade.actor,
                        regrade.describeScope(),
                        Regrades.state(seat, regrade),
                        regrade.total))
            .toList(),
        scopes);
  }

  @POST
  @Path("regrades")
  public Response start(@RestPath String course, @RestForm @DefaultValue("") String scope) {
    Seat seat = access.instructor(course);
    List<String> parts = List.of(scope.split("/", 2));
    return Links.redirect(
        Links.course(seat)
            + "/regrades/"
            + regrades
                .start(
                    seat,
                    new StaffApi.Scope(
                        scope.isEmpty() ? null : parts.get(0),
                        parts.size() > 1 ? parts.get(1) : null))
                .id());
  }

  @GET
  @Path("regrades/{id}")
  public TemplateInstance show(@RestPath String course, @RestPath long id) {
    Seat seat = access.instructor(course);
    return Templates.regrade(
        Frame.of(seat, "/regrades", "Regrade " + id), regrades.status(seat, id, MOST_SHIFTS));
  }

  @POST
  @Path("regrades/{id}/apply")
  public Response apply(@RestPath String course, @RestPath long id) {
    Seat seat = access.instructor(course);
    regrades.apply(seat, id, 0);
    return Links.redirect(Links.course(seat) + "/regrades/" + id);
  }
}
