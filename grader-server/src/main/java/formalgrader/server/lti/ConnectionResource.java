package formalgrader.server.lti;

import formalgrader.api.LtiApi;
import formalgrader.api.Role;
import formalgrader.server.access.Access;
import formalgrader.server.access.Seat;
import formalgrader.server.lti.grades.Outbox;
import formalgrader.server.web.Refusal;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** A course's connection to a platform. */
@Path("/api/v1/courses/{course}/lti")
@Produces(MediaType.APPLICATION_JSON)
public class ConnectionResource {
  @Inject Access access;
  @Inject Connections connections;
  @Inject Standings standings;
  @Inject Syncs syncs;
  @Inject Outbox outbox;

  @GET
  @Operation(summary = "The connections, and the grades that were sent, wait or were refused")
  public LtiApi.Status status(@RestPath String course) {
    return standings.of(access.staff(course));
  }

  @POST
  @Path("connections")
  @Consumes(MediaType.APPLICATION_JSON)
  @Operation(summary = "Connect the platform's course whose launch shows this code")
  public LtiApi.Status connect(@RestPath String course, LtiApi.@Nullable Code body) {
    Seat seat = access.instructor(course);
    connections.connect(seat, Refusal.text(Refusal.required(body).code(), "code", 100));
    return standings.of(seat);
  }

  @DELETE
  @Path("connections/{id}")
  @Operation(summary = "Disconnect a platform's course")
  public void disconnect(@RestPath String course, @RestPath long id) {
    connections.disconnect(access.evenIfArchived(course, Role.INSTRUCTOR), id);
  }

  @POST
  @Path("sync")
  @Consumes(MediaType.APPLICATION_JSON)
  @Operation(summary = "Read the platform's roster and columns now")
  public LtiApi.Status sync(@RestPath String course, LtiApi.@Nullable Sync body) {
    Seat seat = access.instructor(course);
    syncs.now(seat, Refusal.required(body));
    return standings.of(seat);
  }

  @POST
  @Path("resend")
  @Consumes(MediaType.APPLICATION_JSON)
  @Operation(summary = "Send grades again without waiting")
  public void resend(@RestPath String course, LtiApi.@Nullable Resend body) {
    outbox.resend(access.instructor(course), Refusal.required(body));
  }

  @DELETE
  @Path("ties/{login}")
  @Operation(summary = "Forget which person on the platform a member is")
  public void untie(@RestPath String course, @RestPath String login) {
    Seat seat = access.instructor(course);
    connections.untie(seat, access.student(seat, login));
  }
}
