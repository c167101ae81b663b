package formalgrader.server.lti.pages;

import static java.util.Objects.requireNonNullElse;

import formalgrader.api.Role;
import formalgrader.server.access.Caller;
import formalgrader.server.course.CourseState;
import formalgrader.server.course.Courses;
import formalgrader.server.dashboard.Links;
import formalgrader.server.lti.Connections;
import formalgrader.server.lti.Syncs;
import formalgrader.server.lti.launch.DeepLinks;
import formalgrader.server.lti.launch.Launches;
import formalgrader.server.lti.launch.Message;
import formalgrader.server.lti.registry.Context;
import formalgrader.server.lti.registry.ToolAddresses;
import formalgrader.server.web.Refusal;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/**
 * A launch, from the platform's request to the assignment. Browsers block cookies in frames, so
 * work is done in a window of its own. Picking assignments needs no cookie, and stays in its frame.
 */
@Path("/lti")
@Produces(MediaType.TEXT_HTML)
@Blocking
public class LaunchPages {
  @Inject Caller caller;
  @Inject RoutingContext request;
  @Inject Launches launches;
  @Inject Connections connections;
  @Inject Entrance entrance;
  @Inject Courses courses;
  @Inject DeepLinks deepLinks;
  @Inject Syncs syncs;

  @ServerExceptionMapper(Exception.class)
  Response refuse(Exception failure) {
    return Framed.failure(failure);
  }

  private ToolAddresses tool() {
    return new ToolAddresses(caller.site());
  }

  private boolean isFramed() {
    return requireNonNullElse(request.request().getHeader("Sec-Fetch-Dest"), "")
        .matches("i?frame|embed|object");
  }

  @GET
  @Path("login")
  public Response loginByLink() {
    return login(Parameters.of(request.request().query()));
  }

  @POST
  @Path("login")
  @Consumes(CrossSite.FORM)
  public Response loginByForm(String form) {
    return login(Parameters.of(form));
  }

  private Response login(Parameters fields) {
    var login =
        new Launches.Login(
            fields.get("iss"),
            fields.get("client_id"),
            fields.get("lti_deployment_id"),
            fields.get("login_hint"),
            fields.get("lti_message_hint"));
    // A platform answers each login once, so the window must be opened before it is asked.
    if (isFramed() && !fields.get("target_link_uri").equals(tool().deepLink())) {
      String link =
          "/lti/login"
              + Links.query(
                  "iss",
                  login.issuer(),
                  "client_id",
                  launches.sender(login).clientId(),
                  "login_hint",
                  login.loginHint(),
                  "lti_message_hint",
                  login.messageHint());
      return Response.ok(Framed.window(link)).build();
    }
    Launches.Begun begun = launches.begin(login, tool(), caller.address());
    return Response.status(Response.Status.FOUND)
        .header("Location", begun.authUrl())
        .cookie(entrance.mark(begun))
        .build();
  }

  @POST
  @Path("launch")
  @Consumes(CrossSite.FORM)
  public Response launch(String form) {
    Parameters fields = Parameters.of(form);
    if (!fields.get("error").isEmpty()) {
      throw new Refusal(
          401,
          "launch-refused",
          "The platform did not confirm the launch ("
              + (fields.get("error") + " " + fields.get("error_description")).strip()
              + "). Reload its page, and open the link again.");
    }
    Launches.Checked launch = launches.check(fields.get("state"), fields.get("id_token"), tool());
    return Links.redirect(onward(launch));
  }

  private static String onward(Launches.Checked launch) {
    return "/lti/enter?ticket=" + launch.ticket();
  }

  @GET
  @Path("enter")
  public Response enter(@RestQuery @DefaultValue("") String ticket) {
    Launches.Checked launch = launches.of(ticket);
    Message message = launch.message();
    Message.Picking picking = message.picking();
    if (picking != null) {
      requireStaff(message);
    }
    Optional<Context> context = connections.of(message);
    if (context.isEmpty()) {
      if (message.person().role() != Role.INSTRUCTOR) {
        throw unconnected(message);
      }
      return Response.ok(
              Framed.connect(message.title(), launch.code(), caller.site(), onward(launch)))
          .build();
    }
    CourseState course = courses.latest(context.get().courseId());
    if (picking != null) {
      return Response.ok(
              Framed.pick(
                  ticket,
                  course.course().title(),
                  course.course().assignments().stream()
                      .map(
                          each ->
                              new Framed.Choice(
                                  each.id(),
                                  each.title(),
                                  course.required(each),
                                  picking.columnPoints(course.required(each))))
                      .toList(),
                  picking.several()))
          .build();
    }
    return isFramed()
        ? Response.ok(Framed.window(onward(launch))).build()
        : entrance.enter(launch, context.get(), course);
  }

  @POST
  @Path("pick")
  @Consumes(CrossSite.FORM)
  public TemplateInstance pick(String form) {
    Parameters fields = Parameters.of(form);
    Launches.Checked launch = launches.of(fields.get("ticket"));
    Message message = launch.message();
    if (message.picking() == null) {
      throw Refusal.invalid("This launch did not ask for assignments to be picked.");
    }
    requireStaff(message);
    Context context = connections.of(message).orElseThrow(() -> unconnected(message));
    CourseState course = courses.latest(context.courseId());
    String reply =
        deepLinks.reply(
            message,
            course,
            fields.all("assignment").stream()
                .distinct()
                .map(
                    id ->
                        course
                            .course()
                            .successorOf(id)
                            .orElseThrow(
                                () ->
                                    Refusal.invalid("The course has no assignment `" + id + "`.")))
                .toList(),
            tool());
    launches.useUp(launch);
    syncs.expectLinks(context);
    return Framed.picked(message.picking().returnUrl(), reply);
  }

  private static void requireStaff(Message message) {
    if (!message.person().role().isAtLeast(Role.ASSISTANT)) {
      throw Refusal.forbidden("Only the staff of a course may pick assignments.");
    }
  }

  private static Refusal unconnected(Message message) {
    return Refusal.forbidden(
        "“"
            + message.title()
            + "” is not connected to a course in the grader yet. Its instructor can connect it by opening this link.");
  }
}
