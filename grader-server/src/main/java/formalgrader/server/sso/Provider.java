package formalgrader.server.sso;

import formalgrader.server.web.Refusal;
import formalgrader.server.web.Variables;
import io.quarkus.logging.Log;
import io.quarkus.oidc.OidcRequestContext;
import io.quarkus.oidc.OidcTenantConfig;
import io.quarkus.oidc.TenantConfigResolver;
import io.quarkus.security.identity.IdentityProviderManager;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticationMechanism;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.jwt.JsonWebToken;

/**
 * Runs the two steps of a sign-in with Quarkus's OIDC mechanism. Nothing else calls that, so no
 * other request depends on the provider, which is first asked when someone signs in.
 */
@ApplicationScoped
public class Provider implements TenantConfigResolver {
  private static final Duration PATIENCE = Duration.ofSeconds(15);

  private final Optional<SsoSetup> setup = SsoSetup.read(Variables.current());
  private final Optional<OidcTenantConfig> tenant = setup.map(SsoSetup::tenant);

  @Inject HttpAuthenticationMechanism mechanism;
  @Inject IdentityProviderManager identities;

  public boolean isOn() {
    return setup.isPresent();
  }

  SsoSetup setup() {
    return setup.orElseThrow(
        () -> new Refusal(404, "not-found", "Single sign-on is not set up on this server."));
  }

  @Override
  public Uni<OidcTenantConfig> resolve(
      RoutingContext request, OidcRequestContext<OidcTenantConfig> blocking) {
    return Uni.createFrom()
        .optional(tenant.filter(on -> request.normalizedPath().startsWith("/sso/")));
  }

  /** Where to send the browser. The response gets the cookie that its return is checked against. */
  Uni<String> begin(RoutingContext request) {
    return mechanism
        .getChallenge(request)
        .map(challenge -> challenge.getHeaders().values().iterator().next().toString())
        .ifNoItem()
        .after(PATIENCE)
        .fail()
        .onFailure()
        .transform(
            failure -> {
              Log.warn("The provider that GRADER_OIDC_ISSUER names cannot be used: " + failure);
              return new Refusal(
                  503,
                  "try-again",
                  "Your university's sign-in cannot be reached just now. Try again in a minute, or use your password if you have one.");
            });
  }

  /** Who has come back, once the state, the code, the ID token and its nonce have been checked. */
  Identity finish(RoutingContext request) {
    SsoSetup provider = setup();
    Identity identity =
        Identity.of((JsonWebToken) verified(request).getPrincipal(), provider.claim());
    if (!identity.issuer().equals(provider.issuer())) {
      Log.warn("GRADER_OIDC_ISSUER is not what the provider calls itself: " + identity.issuer());
      throw unchecked();
    }
    return identity;
  }

  private SecurityIdentity verified(RoutingContext request) {
    Optional<SecurityIdentity> identity;
    try {
      identity = mechanism.authenticate(request, identities).await().asOptional().atMost(PATIENCE);
    } catch (RuntimeException e) {
      Log.warn("A single sign-on was not completed: " + e.getClass().getSimpleName());
      throw unchecked();
    } finally {
      List.copyOf(request.request().cookies()).stream()
          .filter(cookie -> cookie.getName().startsWith("q_session"))
          .forEach(cookie -> request.response().removeCookies(cookie.getName(), false));
    }
    return identity.orElseThrow(
        () ->
            Refusal.invalid(
                "This sign-in took too long, was already used or began in another browser, or cookies are blocked."));
  }

  private static Refusal unchecked() {
    return new Refusal(
        401,
        "sign-on-failed",
        "The answer of your university's sign-in could not be verified. If this goes on, tell the operator of this site, whose log has the cause.");
  }
}
