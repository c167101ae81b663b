package formalgrader.server.access;

import formalgrader.notation.Limits;
import formalgrader.server.web.Refusal;
import io.quarkus.vertx.http.runtime.VertxHttpRecorder;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Inject;
import java.util.Optional;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/**
 * Holds a request's body to what its sender could need, before any of it is read into memory. The
 * limit for instructors, who push repositories, is {@code quarkus.http.limits.max-body-size}.
 */
class BodyLimits {
  private static final long ANYONE = 64 * 1024;

  /** Room for the largest sheet as a form encodes it. */
  private static final long SIGNED_IN = 4L * Limits.SHEET_BYTES;

  @Inject Caller caller;
  @Inject Access access;

  @ServerRequestFilter
  @SuppressWarnings("unused") // Quarkus calls it.
  void limit(RoutingContext context) {
    String stated = context.request().getHeader("Content-Length");
    if (stated == null) {
      if (!context.request().method().name().equals("GET")) {
        allowed().ifPresent(limit -> context.put(VertxHttpRecorder.MAX_REQUEST_SIZE_KEY, limit));
      }
      return;
    }
    long length = Long.parseLong(stated);
    if (length > ANYONE) {
      caller.user();
    }
    if (length > SIGNED_IN && !access.mayPush()) {
      throw new Refusal(
          413,
          "too-large",
          "This is too large. A sheet may have "
              + Limits.SHEET_BYTES / 1024
              + " KB. It cost no attempt.");
    }
  }

  private Optional<Long> allowed() {
    if (caller.ifSignedIn().isEmpty()) {
      return Optional.of(ANYONE);
    }
    return access.mayPush() ? Optional.empty() : Optional.of(SIGNED_IN);
  }
}
