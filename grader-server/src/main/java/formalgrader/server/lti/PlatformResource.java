package formalgrader.server.lti;

import formalgrader.api.LtiApi;
import formalgrader.server.access.Access;
import formalgrader.server.access.Caller;
import formalgrader.server.lti.registry.Platforms;
import formalgrader.server.lti.registry.ToolAddresses;
import formalgrader.server.lti.registry.ToolKeys;
import formalgrader.server.web.Refusal;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** The site's platforms and keys. */
@Path("/api/v1/lti")
@Produces(MediaType.APPLICATION_JSON)
public class PlatformResource {
  @Inject Access access;
  @Inject Caller caller;
  @Inject Platforms platforms;
  @Inject Registrations registrations;
  @Inject ToolKeys keys;

  private String admin() {
    access.requireAdmin();
    return caller.user().login();
  }

  @GET
  @Path("platforms")
  @Operation(summary = "List the platforms, and the addresses to enter on one")
  public LtiApi.Platforms list() {
    access.requireAdmin();
    return new LtiApi.Platforms(new ToolAddresses(caller.site()).describe(), platforms.all());
  }

  @PUT
  @Path("platforms/{name}")
  @Consumes(MediaType.APPLICATION_JSON)
  @Operation(summary = "Register and approve a platform by hand, or change its details")
  public LtiApi.Platform register(@RestPath String name, LtiApi.@Nullable Registration body) {
    return platforms.register(admin(), name, Refusal.required(body), origin -> true);
  }

  @POST
  @Path("platforms/{name}/invitation")
  @Consumes(MediaType.APPLICATION_JSON)
  @Operation(summary = "Issue the URL by which a platform registers itself")
  public LtiApi.Invitation invite(@RestPath String name, LtiApi.@Nullable Invite body) {
    return registrations.invite(
        admin(), name, Refusal.required(body), new ToolAddresses(caller.site()));
  }

  @PUT
  @Path("platforms/{name}/approval")
  @Consumes(MediaType.APPLICATION_JSON)
  @Operation(summary = "Approve a platform and its addresses, or suspend it")
  public LtiApi.Platform approve(@RestPath String name, LtiApi.@Nullable Approval body) {
    return platforms.approve(admin(), name, Refusal.required(body));
  }

  @DELETE
  @Path("platforms/{name}")
  @Operation(summary = "Remove a platform that no course is connected to")
  public void remove(@RestPath String name) {
    platforms.remove(admin(), name);
  }

  @POST
  @Path("keys")
  @Consumes(MediaType.APPLICATION_JSON)
  @Operation(summary = "Rotate the signing keys")
  public void rotate(LtiApi.@Nullable Rotation body) {
    keys.rotate(admin(), Refusal.required(body));
  }
}
