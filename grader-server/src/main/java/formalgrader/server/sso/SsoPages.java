package formalgrader.server.sso;

import static java.nio.charset.StandardCharsets.UTF_8;

import formalgrader.server.access.Caller;
import formalgrader.server.account.Credential;
import formalgrader.server.account.Sessions;
import formalgrader.server.account.SignIns;
import formalgrader.server.account.User;
import formalgrader.server.dashboard.Frame;
import formalgrader.server.dashboard.Links;
import formalgrader.server.database.Sql;
import formalgrader.server.web.Refusal;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.Cookie;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.NewCookie;
import jakarta.ws.rs.core.Response;
import java.net.URLDecoder;
import java.time.Duration;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The way to the provider and back. It ends in a session like any other. */
@Path("/sso")
@Produces(MediaType.TEXT_HTML)
@Blocking
public class SsoPages {
  private static final String NEXT_COOKIE = "grader-next";
  private static final String TIE_COOKIE = "grader-tie";
  private static final String SIGNED_OUT_COOKIE = "grader-signed-out";
  private static final int LONGEST_NEXT = 2_000;

  @CheckedTemplate(basePath = "sso")
  static final class Templates {
    private Templates() {}

    static native TemplateInstance refused(Frame frame, String problem, String next);

    static native TemplateInstance onward(Frame frame, String link);
  }

  @Inject RoutingContext request;
  @Inject Caller caller;
  @Inject Sql sql;
  @Inject Provider provider;
  @Inject Ties ties;
  @Inject SignIns signIns;
  @Inject Sessions sessions;

  /**
   * The provider's session outlasts ours. This has it ask again, so that the next person at a
   * shared computer does not walk in as the last.
   */
  public static NewCookie signedOut(Sessions sessions) {
    return sessions
        .cookie(SIGNED_OUT_COOKIE, "yes")
        .path("/sso")
        .maxAge((int) Duration.ofDays(365).toSeconds())
        .build();
  }

  /** Reached by a link: the pages' security policy lets no form lead to another site. */
  @GET
  @Path("start")
  public Uni<Response> start(@RestQuery @DefaultValue("/") String next) {
    provider.setup();
    String escaped = Links.escape(next);
    NewCookie goal = brief(NEXT_COOKIE, escaped.length() > LONGEST_NEXT ? "" : escaped);
    boolean askAgain = !cookie(SIGNED_OUT_COOKIE).isEmpty() || !cookie(TIE_COOKIE).isEmpty();
    return provider
        .begin(request)
        .map(
            address ->
                Response.fromResponse(Links.redirect(address + (askAgain ? "&prompt=login" : "")))
                    .cookie(goal)
                    .build())
        .onFailure(Refusal.class)
        .recoverWithItem(refusal -> refused(refusal, next));
  }

  @GET
  @Path("callback")
  public Response callback(@RestQuery @Nullable String error) {
    provider.setup();
    String next = next();
    try {
      if (error != null) {
        // Anyone can make up this address, so its description is not shown.
        throw Refusal.forbidden(
            "Your university's sign-in was cancelled or refused"
                + (error.matches("[a-z_]{1,40}") ? " (" + error + ")." : "."));
      }
      Identity identity = provider.finish(request);
      User user =
          connecting()
              .map(owner -> ties.connect(owner, identity))
              .orElseGet(() -> ties.signIn(identity));
      return Response.fromResponse(sessions.enter(user, next))
          .cookie(gone(NEXT_COOKIE), gone(TIE_COOKIE), gone(SIGNED_OUT_COOKIE))
          .build();
    } catch (Refusal refusal) {
      // They may have come as the wrong person, and need the chance to be another.
      return Response.fromResponse(refused(refusal, next)).cookie(signedOut(sessions)).build();
    }
  }

  /** Starts to tie the caller's account to whoever they now prove to be. */
  @POST
  @Path("connect")
  @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
  public Response connect(@RestForm @DefaultValue("") String current) {
    User user = caller.user();
    provider.setup();
    signIns.confirm(user, current, caller.address());
    String link = "/sso/start?next=" + Links.escape("/account#saved");
    return Response.ok(Templates.onward(new Frame("Single sign-on", user, null, ""), link))
        .header("Refresh", "0; url=" + link)
        .cookie(brief(TIE_COOKIE, signIns.issue(user, Credential.Kind.TIE, "")))
        .build();
  }

  /** Whoever asked for a tie in this browser, if it is still signed in as them. */
  private Optional<User> connecting() {
    String secret = cookie(TIE_COOKIE);
    if (secret.isEmpty()) {
      return Optional.empty();
    }
    Optional<User> asked = signIns.userOf(sql.batch(), secret, Credential.Kind.TIE).get();
    signIns.end(secret);
    return signIns
        .userOf(sql.batch(), cookie(Caller.SESSION_COOKIE), Credential.Kind.SESSION)
        .get()
        .filter(user -> asked.equals(Optional.of(user)));
  }

  private String next() {
    try {
      return URLDecoder.decode(cookie(NEXT_COOKIE), UTF_8);
    } catch (IllegalArgumentException e) {
      return "/";
    }
  }

  private String cookie(String name) {
    return Optional.ofNullable(request.request().getCookie(name)).map(Cookie::getValue).orElse("");
  }

  private NewCookie brief(String name, String value) {
    return sessions
        .cookie(name, value)
        .path("/sso")
        .maxAge((int) SsoSetup.TIME_TO_SIGN_IN.toSeconds())
        .build();
  }

  private NewCookie gone(String name) {
    return sessions.cookie(name, "").path("/sso").maxAge(0).build();
  }

  private static Response refused(Refusal refusal, String next) {
    return refusal.shownAs(
        Templates.refused(
            new Frame("Not signed in", null, null, ""), refusal.error().message(), next));
  }
}
