package formalgrader.server.lti.pages;

import static java.util.Objects.requireNonNullElse;

import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.MediaType;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;

/**
 * Lets platforms post to the pages under {@code /lti/}, and frame them. Those pages act on a signed
 * token or a ticket, and never on a session, so they need no guard against forged forms or clicks.
 */
class CrossSite {
  /** The check against forged forms knows no exceptions by path, but passes over other types. */
  static final String FORM = "application/x-cross-site-form";

  private static final int AFTER_THE_TYPE_IS_CHECKED = Priorities.USER + 1;

  @ServerRequestFilter(preMatching = true, priority = AFTER_THE_TYPE_IS_CHECKED)
  @SuppressWarnings("unused") // Quarkus calls it.
  void admit(ContainerRequestContext request) {
    if (isOurs(request)
        && requireNonNullElse(request.getHeaderString("Content-Type"), "")
            .startsWith(MediaType.APPLICATION_FORM_URLENCODED)) {
      request.getHeaders().putSingle("Content-Type", FORM);
    }
  }

  @ServerResponseFilter
  @SuppressWarnings("unused") // Quarkus calls it.
  void allowFrames(ContainerRequestContext request, RoutingContext route) {
    if (isOurs(request)) {
      route
          .response()
          .putHeader(
              "Content-Security-Policy",
              "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; base-uri 'none'");
    }
  }

  private static boolean isOurs(ContainerRequestContext request) {
    return request.getUriInfo().getPath().startsWith("/lti/");
  }
}
