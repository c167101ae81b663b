package formalgrader.server.roster;

import formalgrader.api.AccountApi;
import formalgrader.api.CourseApi;
import formalgrader.server.access.Access;
import formalgrader.server.access.Seat;
import formalgrader.server.mail.MailedInvitations;
import formalgrader.server.web.Refusal;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The members of a course. */
@Path("/api/v1")
@Produces(MediaType.APPLICATION_JSON)
public class RosterResource {
  @Inject Access access;
  @Inject Rosters rosters;
  @Inject Invitations invitations;
  @Inject MailedInvitations mailed;

  @GET
  @Path("courses/{course}/members")
  @Operation(summary = "List the members")
  public CourseApi.People members(@RestPath String course) {
    return new CourseApi.People(rosters.people(access.staff(course)));
  }

  @PUT
  @Path("courses/{course}/members/{login}")
  @Consumes(MediaType.APPLICATION_JSON)
  @Operation(summary = "Add a member, change their role, or drop them")
  public void appoint(
      @RestPath String course, @RestPath String login, CourseApi.@Nullable Appointment body) {
    rosters.appoint(access.instructor(course), login, Refusal.required(body));
  }

  @PUT
  @Path("courses/{course}/roster")
  @Consumes(MediaType.APPLICATION_OCTET_STREAM)
  @Operation(summary = "Import a roster file; students who are not in it are dropped unless kept")
  public CourseApi.Imported importFile(
      @RestPath String course,
      @RestQuery boolean dryRun,
      @RestQuery boolean keep,
      @RestQuery @Nullable String encoding,
      byte[] file) {
    Seat seat = access.instructor(course);
    Rosters.Upload upload =
        new Rosters.Upload(file, encoding, keep ? Rosters.Absent.KEEP : Rosters.Absent.DROP);
    return dryRun ? rosters.preview(seat, upload) : rosters.importFile(seat, upload);
  }

  @POST
  @Path("courses/{course}/invitations")
  @Operation(summary = "Issue links for the members who have no password")
  public AccountApi.Links invite(@RestPath String course) {
    return invitations.invite(access.instructor(course));
  }

  @POST
  @Path("courses/{course}/invitations/mail")
  @Operation(
      summary =
          "Mail links to those who cannot sign in yet; with again, also to those who have one")
  public AccountApi.Mailing mail(@RestPath String course, @RestQuery boolean again) {
    return mailed.send(
        access.instructor(course),
        again ? MailedInvitations.Audience.ALL : MailedInvitations.Audience.UNINVITED);
  }

  @GET
  @Path("courses/{course}/invitations/mail")
  @Operation(summary = "How far the mailed invitations have come")
  public AccountApi.Mailing mailing(@RestPath String course) {
    return mailed.progress(access.instructor(course));
  }
}
