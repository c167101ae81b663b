package formalgrader.server.lti.pages;

import formalgrader.api.LtiApi;
import formalgrader.api.Role;
import formalgrader.server.access.Access;
import formalgrader.server.access.Seat;
import formalgrader.server.account.Account;
import formalgrader.server.dashboard.Frame;
import formalgrader.server.dashboard.Links;
import formalgrader.server.lti.Connections;
import formalgrader.server.lti.Standings;
import formalgrader.server.lti.Syncs;
import formalgrader.server.lti.grades.Outbox;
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
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

/** The course's page on its platform: the connection, the roster's state, and the outbox. */
@Path("/c/{course}/lms")
@Produces(MediaType.TEXT_HTML)
@Consumes(MediaType.APPLICATION_FORM_URLENCODED)
@Blocking
public class ConnectionPages {
  private static final int MOST_SHOWN = 300;

  @CheckedTemplate(basePath = "lti")
  static final class Templates {
    private Templates() {}

    static native TemplateInstance course(
        Frame frame,
        LtiApi.Status status,
        List<Count> counts,
        List<LtiApi.Grade> shown,
        int more,
        String login);
  }

  /** How many grades are in one state. */
  public record Count(LtiApi.State state, int grades) {}

  @Inject Access access;
  @Inject Connections connections;
  @Inject Standings standings;
  @Inject Syncs syncs;
  @Inject Outbox outbox;

  @GET
  public TemplateInstance show(
      @RestPath String course,
      @RestQuery @DefaultValue("") String state,
      @RestQuery @DefaultValue("") String login) {
    Seat seat = access.staff(course);
    LtiApi.Status status = standings.of(seat);
    List<LtiApi.Grade> wanted =
        status.grades().stream()
            .filter(
                grade ->
                    (state.isEmpty() || grade.state().name().equalsIgnoreCase(state))
                        && grade.login().contains(Account.normalised(login)))
            .toList();
    return Templates.course(
        Frame.of(seat, "/lms", "Learning platform"),
        status,
        Stream.of(LtiApi.State.values())
            .map(each -> new Count(each, status.in(each).size()))
            .toList(),
        wanted.stream().limit(MOST_SHOWN).toList(),
        Math.max(0, wanted.size() - MOST_SHOWN),
        login);
  }

  @POST
  @Path("connections")
  public Response connect(@RestPath String course, @RestForm @DefaultValue("") String code) {
    Seat seat = access.instructor(course);
    connections.connect(seat, code);
    return saved(seat);
  }

  @POST
  @Path("connections/{id}/end")
  public Response disconnect(@RestPath String course, @RestPath long id) {
    Seat seat = access.evenIfArchived(course, Role.INSTRUCTOR);
    connections.disconnect(seat, id);
    return saved(seat);
  }

  @POST
  @Path("sync")
  public Response sync(@RestPath String course, @RestForm boolean drop) {
    Seat seat = access.instructor(course);
    syncs.now(seat, new LtiApi.Sync(drop));
    return saved(seat);
  }

  @POST
  @Path("resend")
  public Response resend(@RestPath String course, @RestForm boolean all) {
    Seat seat = access.instructor(course);
    outbox.resend(seat, new LtiApi.Resend(all));
    return saved(seat);
  }

  private static Response saved(Seat seat) {
    return Links.saved(Links.course(seat) + "/lms");
  }
}
