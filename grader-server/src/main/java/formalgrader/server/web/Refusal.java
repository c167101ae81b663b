package formalgrader.server.web;

import formalgrader.api.ApiError;
import formalgrader.message.Diagnostic;
import io.quarkus.logging.Log;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A request that is not carried out, with a message that says what to do instead. */
public final class Refusal extends RuntimeException {
  private final int status;
  private final transient ApiError error;

  public Refusal(int status, String code, String message, List<Diagnostic> diagnostics) {
    super(message, null, false, false);
    this.status = status;
    this.error = new ApiError(code, message, diagnostics);
  }

  public Refusal(int status, String code, String message) {
    this(status, code, message, List.of());
  }

  public static Refusal invalid(String message) {
    return new Refusal(400, "invalid", message);
  }

  public static Refusal forbidden(String message) {
    return new Refusal(403, "forbidden", message);
  }

  public static Refusal tryAgain(String cause) {
    return new Refusal(
        503,
        "try-again",
        cause
            + " Try again in a minute; sending the same sheet again never costs a second attempt.");
  }

  /** Also for what exists but is none of the caller's business. */
  public static Refusal notFound(String what) {
    return new Refusal(404, "not-found", "There is no " + what + " that you can see.");
  }

  /** The body of a request, which must have one. */
  public static <T> T required(@Nullable T body) {
    if (body == null) {
      throw invalid("The request needs a JSON body.");
    }
    return body;
  }

  /**
   * Text fit for storing: stripped, of bounded length, and without the NUL that PostgreSQL refuses.
   */
  public static String text(@Nullable String text, String what, int longest) {
    String stripped = text == null ? "" : text.replace("\0", "").strip();
    if (stripped.length() > longest) {
      throw invalid("The " + what + " may have " + longest + " characters at most.");
    }
    return stripped;
  }

  public int status() {
    return status;
  }

  public ApiError error() {
    return error;
  }

  /** A page that tells of this refusal, with its status. */
  public Response shownAs(TemplateInstance page) {
    return Response.status(status).type("text/html; charset=utf-8").entity(page.render()).build();
  }

  public static boolean isOfTheDatabase(Throwable failure) {
    Throwable cause = failure.getCause();
    return failure instanceof SQLException sql
        ? isPassing(sql)
        : cause != null && isOfTheDatabase(cause);
  }

  private static boolean isPassing(SQLException failure) {
    return Objects.requireNonNullElse(failure.getSQLState(), "08")
        .matches("(?:08|53|57|40).*|2350[35]");
  }

  /** What a user is told of any failure. Faults of our own are logged, and not described. */
  public static Refusal of(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof Refusal refusal) {
        return refusal;
      }
      if (cause instanceof com.fasterxml.jackson.core.JacksonException json) {
        return invalid(
            "The request's JSON is not as the API describes it: " + json.getOriginalMessage());
      }
      // The web framework has no type for this, and its message quotes the field, which may be
      // secret.
      if (cause instanceof IllegalArgumentException
          && String.valueOf(cause.getMessage()).startsWith("Failed to decode URL")) {
        return invalid("The request's fields are not encoded as a form's.");
      }
      if (cause instanceof SQLException sql) {
        if (isPassing(sql)) {
          Log.warn("The database did not complete a request: " + sql.getMessage());
          return tryAgain("The database is not available just now.");
        }
        if ("22021".equals(sql.getSQLState())) {
          return invalid("The request holds a character that is not text.");
        }
      }
    }
    if (failure instanceof WebApplicationException web && web.getResponse().getStatus() < 500) {
      int code = web.getResponse().getStatus();
      return code == 404
          ? notFound("page at this address")
          : new Refusal(
              code,
              "invalid",
              "The request was not understood: "
                  + web.getResponse().getStatusInfo().getReasonPhrase()
                  + ".");
    }
    Log.error("A request failed", failure);
    return new Refusal(
        500, "internal", "The server failed. Try again, and tell its operator if this goes on.");
  }
}
