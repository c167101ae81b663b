package formalgrader.server.dashboard;

import formalgrader.server.access.Caller;
import formalgrader.server.web.Refusal;
import jakarta.inject.Inject;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Objects;
import java.util.Optional;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;

/** Answers every failure: with JSON under the API, and with a page elsewhere. */
class Failures {
  @Inject Caller caller;

  @ServerExceptionMapper({
    Exception.class,
    com.fasterxml.jackson.databind.exc.MismatchedInputException.class
  })
  Response answer(Exception failure) {
    Refusal refusal = Refusal.of(failure);
    if (caller.usesApi()) {
      return Response.status(refusal.status())
          .type(MediaType.APPLICATION_JSON)
          .entity(refusal.error())
          .build();
    }
    if (caller.isScript()) {
      return page(refusal);
    }
    Optional<UnsentForm> form =
        caller
            .formOwner()
            .filter(owner -> UnsentForm.mayPassLater(refusal))
            .flatMap(owner -> UnsentForm.ofThisRequest());
    if (form.isPresent()) {
      return refusal.shownAs(
          Templates.unsent(
              Frame.outside("Not sent", caller.known()),
              form.get(),
              refusal.status(),
              refusal.error()));
    }
    return refusal.error().code().equals("not-signed-in") && caller.known().isEmpty()
        ? Links.redirect(
            "/sign-in" + caller.page().map(page -> "?next=" + Links.escape(page)).orElse(""))
        : page(refusal);
  }

  private Response page(Refusal refusal) {
    return refusal.shownAs(
        Templates.failure(
            Frame.outside("Not done", caller.known()), refusal.status(), refusal.error()));
  }

  /** The check against forged forms passes over a request that does not claim to be a form. */
  @org.jboss.resteasy.reactive.server.ServerRequestFilter(preMatching = true)
  @SuppressWarnings("unused") // Quarkus calls it.
  Optional<Response> requireForm(jakarta.ws.rs.container.ContainerRequestContext request) {
    String type = Objects.requireNonNullElse(request.getHeaderString("Content-Type"), "");
    boolean form =
        type.startsWith(MediaType.APPLICATION_FORM_URLENCODED)
            || type.startsWith(MediaType.MULTIPART_FORM_DATA);
    return request.getMethod().equals("POST") && !caller.usesApi() && !form
        ? Optional.of(Response.status(Response.Status.UNSUPPORTED_MEDIA_TYPE).build())
        : Optional.empty();
  }

  @ServerResponseFilter
  @SuppressWarnings("unused") // Quarkus calls it.
  void finish(ContainerResponseContext response) {
    // Grades must not stay in the cache of a shared computer.
    response.getHeaders().putSingle("Cache-Control", "no-store");
    // The check against forged forms refuses without a word.
    if (response.getStatus() == 400 && !response.hasEntity() && !caller.usesApi()) {
      response.setEntity(
          page(Refusal.invalid(
                  "The form was out of date, or cookies are blocked. Go back, reload the page and send it again."))
              .getEntity(),
          null,
          MediaType.TEXT_HTML_TYPE.withCharset("utf-8"));
    }
  }
}
