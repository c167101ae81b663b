package formalgrader.server.dashboard.roster;

import formalgrader.api.CourseApi;
import formalgrader.api.Csv;
import formalgrader.api.Role;
import formalgrader.api.StaffApi;
import formalgrader.exercise.Course;
import formalgrader.server.access.Access;
import formalgrader.server.access.Caller;
import formalgrader.server.access.Seat;
import formalgrader.server.account.Passwords;
import formalgrader.server.dashboard.Fields;
import formalgrader.server.dashboard.Frame;
import formalgrader.server.dashboard.Links;
import formalgrader.server.mail.MailServer;
import formalgrader.server.mail.MailedInvitations;
import formalgrader.server.policy.Extensions;
import formalgrader.server.roster.Invitations;
import formalgrader.server.roster.Rosters;
import formalgrader.server.sso.Ties;
import formalgrader.server.web.Downloads;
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
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Base64;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** The roster, invitations and extensions. */
@Path("/c/{course}")
@Produces(MediaType.TEXT_HTML)
@Consumes(MediaType.APPLICATION_FORM_URLENCODED)
@io.smallrye.common.annotation.Blocking
public class RosterPages {
  @Inject Caller caller;
  @Inject Access access;
  @Inject Rosters rosters;
  @Inject Invitations invitations;
  @Inject Passwords passwords;
  @Inject Extensions extensions;
  @Inject Ties ties;
  @Inject MailServer mail;
  @Inject MailedInvitations mailed;

  @GET
  @Path("roster")
  public TemplateInstance roster(@RestPath String course) {
    Seat seat = access.staff(course);
    return Templates.roster(
        Frame.of(seat, "/roster", "Roster"),
        rosters.people(seat),
        mail.isOn() && seat.isInstructor()
            ? new MailingView(true, mailed.progress(seat))
            : MailingView.NONE);
  }

  /** The file rides along in the preview's form, so that any server can take the next step. */
  @POST
  @Path("roster/preview")
  @Consumes(MediaType.MULTIPART_FORM_DATA)
  public TemplateInstance preview(
      @RestPath String course,
      @RestForm @Nullable FileUpload file,
      @RestForm @DefaultValue("") String encoding,
      @RestForm boolean keep)
      throws IOException {
    Seat seat = access.instructor(course);
    if (file == null) {
      throw Refusal.invalid("Choose a file.");
    }
    byte[] bytes = Files.readAllBytes(file.uploadedFile());
    return Templates.rosterPreview(
        Frame.of(seat, "/roster", "Import a roster"),
        rosters.preview(seat, upload(bytes, encoding, keep)),
        Base64.getUrlEncoder().withoutPadding().encodeToString(bytes),
        encoding,
        keep);
  }

  private static Rosters.Upload upload(byte[] bytes, String encoding, boolean keep) {
    return new Rosters.Upload(bytes, encoding, keep ? Rosters.Absent.KEEP : Rosters.Absent.DROP);
  }

  @POST
  @Path("roster")
  public Response importFile(
      @RestPath String course,
      @RestForm @DefaultValue("") String file,
      @RestForm @DefaultValue("") String encoding,
      @RestForm boolean keep) {
    Seat seat = access.instructor(course);
    try {
      rosters.importFile(seat, upload(Base64.getUrlDecoder().decode(file), encoding, keep));
    } catch (IllegalArgumentException e) {
      throw Refusal.invalid("The file did not arrive whole. Choose it again.");
    }
    return Links.saved(Links.course(seat) + "/roster");
  }

  /** The role "dropped" drops the member. */
  @POST
  @Path("roster/members")
  public Response appoint(
      @RestPath String course,
      @RestForm @DefaultValue("") String login,
      @RestForm @Nullable String name,
      @RestForm @DefaultValue("") String role) {
    Seat seat = access.instructor(course);
    Role given =
        role.equals("dropped")
            ? null
            : Arrays.stream(Role.values())
                .filter(each -> each.name().equalsIgnoreCase(role))
                .findFirst()
                .orElseThrow(() -> Refusal.invalid("Choose a role."));
    rosters.appoint(seat, login, new CourseApi.Appointment(given, name));
    return Links.saved(Links.course(seat) + "/roster");
  }

  @POST
  @Path("roster/invitations")
  @Produces("text/csv")
  public Response invite(@RestPath String course) {
    return Downloads.of(
        Csv.ofLinks(invitations.invite(access.instructor(course)).links(), caller.site()),
        "text/csv; charset=utf-8",
        course + "-invitations.csv");
  }

  @POST
  @Path("roster/mail")
  public Response mailInvitations(@RestPath String course, @RestForm boolean again) {
    Seat seat = access.instructor(course);
    mailed.send(
        seat, again ? MailedInvitations.Audience.ALL : MailedInvitations.Audience.UNINVITED);
    return Links.redirect(Links.course(seat) + "/roster");
  }

  @POST
  @Path("roster/untie")
  public Response untie(@RestPath String course, @RestForm @DefaultValue("") String login) {
    access.requireAdmin();
    Seat seat = access.instructor(course);
    ties.untie(seat.user(), access.managed(login).user());
    return Links.saved(Links.course(seat) + "/roster");
  }

  @POST
  @Path("roster/link")
  public TemplateInstance link(@RestPath String course, @RestForm @DefaultValue("") String login) {
    Seat seat = access.instructor(course);
    return Templates.link(
        Frame.of(seat, "/roster", "Password link"),
        passwords.link(seat.user(), access.managed(login)),
        caller.site());
  }

  @GET
  @Path("extensions")
  public TemplateInstance extensions(
      @RestPath String course,
      @RestQuery @DefaultValue("") String student,
      @RestQuery @DefaultValue("") String assignment) {
    Seat seat = access.staff(course);
    Course file = seat.course().course();
    return Templates.extensions(
        Frame.of(seat, "/extensions", "Extensions"),
        extensions.inCourse(course),
        extensions.warnings(seat),
        file.assignments(),
        file.zone(),
        student,
        assignment);
  }

  @POST
  @Path("extensions")
  public Response extend(
      @RestPath String course,
      @RestForm @DefaultValue("") String login,
      @RestForm @Nullable String assignment,
      @RestForm @DefaultValue("") String days,
      @RestForm @Nullable String until,
      @RestForm @DefaultValue("") String attempts,
      @RestForm @DefaultValue("") String minutes,
      @RestForm @Nullable String reason,
      @RestForm boolean remove) {
    Seat seat = access.instructor(course);
    if (!remove
        && Fields.count(days) + Fields.count(attempts) + Fields.count(minutes) == 0
        && (until == null || until.isBlank())) {
      throw Refusal.invalid("Give more days, a new due time, more minutes or more attempts.");
    }
    extensions.grant(
        seat,
        new StaffApi.Extend(
            login,
            assignment,
            Fields.count(days),
            until,
            Fields.count(attempts),
            Fields.count(minutes),
            reason));
    return Links.saved(Links.course(seat) + "/extensions");
  }
}
