package formalgrader.server.access;

import formalgrader.server.account.Credential;
import formalgrader.server.account.Secrets;
import formalgrader.server.account.SignIns;
import formalgrader.server.account.User;
import formalgrader.server.database.Batch;
import formalgrader.server.database.Sql;
import formalgrader.server.web.Refusal;
import formalgrader.server.web.Settings;
import io.vertx.core.http.Cookie;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jboss.resteasy.reactive.server.core.CurrentRequestManager;
import org.jboss.resteasy.reactive.server.core.ResteasyReactiveRequestContext;
import org.jboss.resteasy.reactive.server.multipart.FormValue;
import org.jspecify.annotations.Nullable;

/** Who sent this request. The API takes tokens only and pages take cookies only. */
@RequestScoped
@jakarta.inject.Named
public class Caller {
  public static final String SESSION_COOKIE = "grader-session";

  /** The field in which a form names the account that it was shown to. */
  public static final String OWNER_FIELD = "shown-to";

  @Inject Sql sql;
  @Inject RoutingContext request;
  @Inject SignIns signIns;
  @Inject Settings settings;
  @Inject Clock clock;
  @Inject Proxies proxies;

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
    return user(sql.batch());
  }

  /** The user, looked up together with what the batch already holds. */
  User user(Batch batch) {
    User user =
        identify(batch)
            .orElseThrow(
                () ->
                    new Refusal(
                        401,
                        "not-signed-in",
                        "You are not signed in, or your sign-in has ended. Run `grader login URL`."));
    // On a shared computer, a tab that was left open would write into the next person's account.
    if (formOwner().filter(owner -> !owner.equals(owner())).isPresent()) {
      throw new Refusal(
          401,
          "not-signed-in",
          "This page was opened by someone else than " + user.login() + ", who is signed in now.");
    }
    return user;
  }

  /** What a page's forms send back as {@link #OWNER_FIELD}. */
  public String owner() {
    return known == null ? "" : Long.toString(known.id());
  }

  /** Nothing unless this request is a form that was shown to someone who was signed in. */
  public Optional<String> formOwner() {
    return Optional.ofNullable(CurrentRequestManager.get())
        .map(ResteasyReactiveRequestContext::getFormData)
        .map(form -> form.getFirst(OWNER_FIELD))
        .filter(value -> !value.isFileItem())
        .map(FormValue::getValue)
        .filter(owner -> !owner.isEmpty());
  }

  public Optional<User> ifSignedIn() {
    return identify(sql.batch());
  }

  /** What the caller's credential is stored under, whether or not it is valid. */
  String credentialHash() {
    return Secrets.hash(secret().orElse(""));
  }

  private Optional<User> identify(Batch batch) {
    if (known == null) {
      known =
          secret()
              .flatMap(
                  secret ->
                      signIns
                          .userOf(
                              batch,
                              secret,
                              usesApi() ? Credential.Kind.TOKEN : Credential.Kind.SESSION)
                          .get())
              .orElse(null);
    }
    return known();
  }

  /** The user, if this request has already asked who they are. It never queries. */
  public Optional<User> known() {
    return Optional.ofNullable(known);
  }

  /** Stands for this credential at this address, without asking the database. */
  public String sender() {
    return Secrets.hash(secret().orElse("") + " " + request.normalizedPath());
  }

  boolean onlyReads() {
    return List.of("GET", "HEAD").contains(request.request().method().name());
  }

  /** When the request reached this server. A body that trickles in gains a minute at most. */
  public Instant arrived() {
    Instant earliest = clock.instant().minus(Duration.ofMinutes(1));
    Instant stamped = request.get(Doorway.ARRIVED);
    return stamped.isAfter(earliest) ? stamped : earliest;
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
    return proxies.client(
        request.request().remoteAddress().hostAddress(),
        request.request().headers().getAll("X-Forwarded-For"));
  }
}
