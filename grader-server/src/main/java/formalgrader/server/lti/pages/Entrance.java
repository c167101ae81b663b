package formalgrader.server.lti.pages;

import formalgrader.api.Role;
import formalgrader.exercise.Assignment;
import formalgrader.server.access.Access;
import formalgrader.server.access.Caller;
import formalgrader.server.access.Seat;
import formalgrader.server.account.Secrets;
import formalgrader.server.account.Sessions;
import formalgrader.server.account.User;
import formalgrader.server.course.CourseState;
import formalgrader.server.course.Slot;
import formalgrader.server.dashboard.Formats;
import formalgrader.server.dashboard.Links;
import formalgrader.server.lti.Syncs;
import formalgrader.server.lti.grades.Columns;
import formalgrader.server.lti.launch.Launches;
import formalgrader.server.lti.launch.Message;
import formalgrader.server.lti.registry.Context;
import formalgrader.server.lti.roster.Enrolments;
import formalgrader.server.lti.roster.RosterSync;
import formalgrader.server.web.Refusal;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.core.NewCookie;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.List;

/** Turns a checked launch into a session, in the browser that began it. */
@ApplicationScoped
class Entrance {
  @Inject Caller caller;
  @Inject Access access;
  @Inject RoutingContext request;
  @Inject Sessions sessions;
  @Inject Launches launches;
  @Inject Enrolments enrolments;
  @Inject Columns columns;
  @Inject Syncs syncs;

  /** Each launch has a cookie of its own, as several may be under way in one browser. */
  NewCookie mark(Launches.Begun launch) {
    return cookie(Secrets.hash(launch.browserSecret()), launch.browserSecret(), Launches.LIFE);
  }

  private NewCookie cookie(String browserHash, String value, Duration life) {
    return sessions
        .cookie(cookieName(browserHash), value)
        .path("/lti/enter")
        .maxAge((int) life.toSeconds())
        .build();
  }

  private static String cookieName(String browserHash) {
    return "grader-launch-" + browserHash.substring(0, 8);
  }

  Response enter(Launches.Checked launch, Context context, CourseState course) {
    requireItsBrowser(launch);
    Message message = launch.message();
    if (!course.archived() && enrolments.contradictsRoster(context, message.person())) {
      syncs.readRoster(context, RosterSync.Drops.USUAL);
    }
    User user =
        enrolments
            .admit(context, course, message.person())
            .orElseThrow(
                () ->
                    Refusal.forbidden(
                        "The course "
                            + course.id()
                            + " is archived, and takes no new members. Ask your instructor."));
    launches.useUp(launch);
    String page = destination(access.seat(user, course.id(), Role.STUDENT), context, message);
    // A session that opens as much or more is kept.
    boolean signedIn =
        caller
            .ifSignedIn()
            .filter(old -> old.id() == user.id() && (!old.isConfined() || old.equals(user)))
            .isPresent();
    return Response.fromResponse(signedIn ? Links.redirect(page) : sessions.enter(user, page))
        .cookie(cookie(launch.browserHash(), "", Duration.ZERO))
        .build();
  }

  /** Otherwise a link could sign someone in as a classmate, who would then get their answers. */
  private void requireItsBrowser(Launches.Checked launch) {
    io.vertx.core.http.Cookie kept = request.request().getCookie(cookieName(launch.browserHash()));
    if (kept == null || !Secrets.hash(kept.getValue()).equals(launch.browserHash())) {
      throw Refusal.forbidden(
          "This launch was begun in another browser or in a frame, or cookies are blocked. Reload the platform's page, and open the link in a new window.");
    }
  }

  private String destination(Seat seat, Context context, Message message) {
    if (message.assignment().isEmpty()) {
      return Links.course(seat);
    }
    Assignment assignment =
        seat.course()
            .course()
            .successorOf(message.assignment())
            .orElseThrow(
                () ->
                    new Refusal(
                        404,
                        "not-found",
                        "This link leads to the assignment `"
                            + message.assignment()
                            + "`, which the course "
                            + seat.courseId()
                            + " does not have. The instructor can pick another for it."));
    if (!message.columnUrl().isEmpty()
        && columns.launched(context, message.columnUrl(), assignment)) {
      syncs.expectLinks(context);
    }
    if (!access.maySee(seat, assignment)) {
      throw Refusal.forbidden(
          "This assignment opens on "
              + Formats.shown(seat.course().local(assignment.opens().orElseThrow()))
              + " ("
              + seat.course().course().zone()
              + ").");
    }
    if (assignment.isExam()) {
      return Links.exam(seat, assignment);
    }
    if (seat.isStaff()) {
      return Links.course(seat) + "/gradebook" + Links.query("assignment", assignment.id());
    }
    List<Slot> slots = seat.course().slots(assignment);
    return slots.size() == 1
        ? Links.exercise(seat, slots.get(0))
        : Links.course(seat) + "#a-" + Links.escape(assignment.id());
  }
}
