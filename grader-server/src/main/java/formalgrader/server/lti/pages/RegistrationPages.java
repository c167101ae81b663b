package formalgrader.server.lti.pages;

import formalgrader.server.access.Caller;
import formalgrader.server.lti.Registrations;
import formalgrader.server.lti.registry.ToolAddresses;
import formalgrader.server.lti.registry.ToolKeys;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.inject.Inject;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** What a platform and its administrator reach while they register the grader. */
@Path("/lti")
@Blocking
public class RegistrationPages {
  @Inject Caller caller;
  @Inject Registrations registrations;
  @Inject ToolKeys keys;

  @ServerExceptionMapper(Exception.class)
  Response refuse(Exception failure) {
    return Framed.failure(failure);
  }

  @GET
  @Path("jwks")
  public Response keys() {
    return Response.ok(keys.published(), MediaType.APPLICATION_JSON).build();
  }

  @GET
  @Path("register")
  @Produces(MediaType.TEXT_HTML)
  public TemplateInstance register(
      @RestQuery @DefaultValue("") String invitation,
      @RestQuery("openid_configuration") @DefaultValue("") String configuration,
      @RestQuery("registration_token") @DefaultValue("") String token) {
    return Framed.registered(
        registrations.complete(invitation, configuration, token, new ToolAddresses(caller.site())));
  }
}
