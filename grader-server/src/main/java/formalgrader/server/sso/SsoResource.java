package formalgrader.server.sso;

import formalgrader.server.access.Access;
import formalgrader.server.access.Caller;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;

/** The site admin's say in single sign-on. */
@Path("/api/v1")
public class SsoResource {
  @Inject Access access;
  @Inject Caller caller;
  @Inject Ties ties;

  @DELETE
  @Path("users/{login}/sso")
  @Operation(summary = "Untie an account from single sign-on, which ends all of its sign-ins")
  public void untie(@RestPath String login) {
    access.requireAdmin();
    ties.untie(caller.user(), access.managed(login).user());
  }
}
