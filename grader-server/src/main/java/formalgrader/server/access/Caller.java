package formalgrader.server.access;

import formalgrader.server.account.Credential;
import formalgrader.server.account.SignIns;
import formalgrader.server.account.User;
import formalgrader.server.web.Refusal;
import formalgrader.server.web.Settings;
import io.vertx.core.http.Cookie;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Who sent this request. The API takes tokens only and pages take cookies only. */
@RequestScoped
public class Caller {
  public static final String SESSION_COOKIE = "grader-session";

  @Inject RoutingContext request;
  @Inject SignIns signIns;
  @Inject Settings settings;

  private @Nullable User known;

  public boolean usesApi() {
    return request.normalizedPath().startsWith("/api/");
  }

  private Optional<String> secret() {
    if (usesApi()) {
      return Optional.ofNullable(request.request().getHeader("Authorization"))
          .filter(header -> header.regionMatches(true, 0, "Bearer ", 0, 7))
          .map(header -> header.substring(7).strip());
    }
    return Optional.ofNullable(request.request().getCookie(SESSION_COOKIE)).map(Cookie::getValue);
  }

  public User user() {
    if (known == null) {
      known =
          secret()
              .flatMap(
                  secret ->
                      signIns.userOf(
                          secret, usesApi() ? Credential.Kind.TOKEN : Credential.Kind.SESSION))
              .orElseThrow(
                  () ->
                      new Refusal(
                          401,
                          "not-signed-in",
                          "You are not signed in, or your sign-in has ended. Run `grader login URL`."));
    }
    return known;
  }

  /** The user, if this request has already asked who they are. It never queries. */
  public Optional<User> known() {
    return Optional.ofNullable(known);
  }

  /** The page that was asked for, to come back to after signing in. */
  public Optional<String> page() {
    return request.request().method().name().equals("GET")
        ? Optional.of(request.request().uri())
        : Optional.empty();
  }

  /** Whether a script of the page sent this, which cannot follow a redirect to the sign-in page. */
  public boolean isScript() {
    return request.request().getHeader("HX-Request") != null;
  }

  /** The address by which users know the server. */
  public String site() {
    return settings
        .url()
        .orElseGet(() -> request.request().scheme() + "://" + request.request().authority())
        .replaceFirst("/+$", "");
  }

  public void signOut() {
    user();
    signIns.end(secret().orElseThrow());
  }

  public String address() {
    return request.request().remoteAddress().hostAddress();
  }
}
