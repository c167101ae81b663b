package formalgrader.server.sso;

import static java.nio.charset.StandardCharsets.UTF_8;

import formalgrader.server.access.RosterTrust;
import formalgrader.server.account.Secrets;
import formalgrader.server.database.StartFailure;
import formalgrader.server.web.Variables;
import io.quarkus.oidc.OidcTenantConfig;
import io.quarkus.oidc.runtime.OidcTenantConfig.ApplicationType;
import java.net.URI;
import java.net.URLEncoder;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The identity provider that the operator has named.
 *
 * @param claim what the provider calls the value by which someone is first found
 * @param match what that value is compared with
 * @param site the public address, if there is one
 */
public record SsoSetup(
    String issuer,
    String clientId,
    String clientSecret,
    List<String> scopes,
    String claim,
    Match match,
    Optional<String> site) {
  static final String CALLBACK = "/sso/callback";

  /** Time enough for a second factor. */
  static final Duration TIME_TO_SIGN_IN = Duration.ofMinutes(15);

  private static final String ISSUER = "GRADER_OIDC_ISSUER";
  private static final String CLIENT_ID = "GRADER_OIDC_CLIENT_ID";
  private static final String CLIENT_SECRET = "GRADER_OIDC_CLIENT_SECRET";
  private static final int CLOCK_SKEW_SECONDS = 60;

  /** What a claim can stand for. */
  public enum Match {
    LOGIN("login"),
    EMAIL("e-mail address"),
    STUDENT_ID("student id");

    final String noun;

    Match(String noun) {
      this.noun = noun;
    }

    /** A student id may look like someone else's login. An address is only ever one person's. */
    boolean includesLogin(String value) {
      return this == LOGIN || (this == EMAIL && value.contains("@"));
    }

    Optional<RosterTrust.Field> field() {
      return switch (this) {
        case LOGIN -> Optional.empty();
        case EMAIL -> Optional.of(RosterTrust.Field.EMAIL);
        case STUDENT_ID -> Optional.of(RosterTrust.Field.STUDENT_ID);
      };
    }
  }

  public static Optional<SsoSetup> read(Variables variables) {
    if (!variables.enable("Single sign-on", ISSUER, CLIENT_ID, CLIENT_SECRET)) {
      return Optional.empty();
    }
    String claim = variables.get("GRADER_OIDC_CLAIM").orElse(Identity.EMAIL);
    return Optional.of(
        new SsoSetup(
            issuer(variables),
            variables.get(CLIENT_ID).orElseThrow(),
            variables.get(CLIENT_SECRET).orElseThrow(),
            Pattern.compile("[\\s,]+")
                .splitAsStream(variables.get("GRADER_OIDC_SCOPES").orElse("email profile"))
                .filter(scope -> !scope.isEmpty() && !scope.equals("openid"))
                .toList(),
            claim,
            variables
                .get("GRADER_OIDC_MATCH")
                .map(SsoSetup::match)
                .orElse(claim.equals(Identity.EMAIL) ? Match.EMAIL : Match.LOGIN),
            variables.site()));
  }

  private static String issuer(Variables variables) {
    URI url =
        variables
            .url(ISSUER, List.of("http", "https"), "https://login.example.edu/realms/university")
            .orElseThrow();
    if (url.getRawUserInfo() != null || url.getPath().contains("/.well-known/")) {
      throw new StartFailure(
          ISSUER + " must be the issuer alone, without credentials or /.well-known/.");
    }
    if (url.getScheme().equals("http") && !Variables.isLoopback(url)) {
      throw new StartFailure(ISSUER + " must start with https://, unless it is on this host.");
    }
    return withoutLastSlash(url.toString());
  }

  private static Match match(String word) {
    return switch (word) {
      case "login" -> Match.LOGIN;
      case "email" -> Match.EMAIL;
      case "student-id" -> Match.STUDENT_ID;
      default -> throw new StartFailure("GRADER_OIDC_MATCH must be login, email or student-id.");
    };
  }

  static String withoutLastSlash(String url) {
    return url.replaceFirst("/+$", "");
  }

  OidcTenantConfig tenant() {
    return OidcTenantConfig.authServerUrl(issuer)
        .tenantId("grader")
        .applicationType(ApplicationType.WEB_APP)
        .clientId(clientId)
        // OAuth has the secret form-encoded inside the Basic header, and Quarkus sends it as given.
        .credentials(URLEncoder.encode(clientSecret, UTF_8).replace("%7E", "~"))
        .connectionTimeout(Duration.ofSeconds(5))
        .token()
        .subjectRequired()
        .lifespanGrace(CLOCK_SKEW_SECONDS)
        .end()
        .authentication()
        .redirectPath(site.orElse("") + CALLBACK)
        .removeRedirectParameters(false)
        .scopes(scopes)
        .pkceRequired()
        .nonceRequired()
        // Every server must read the cookie, and a client secret may be too short to be its key.
        .stateSecret(Secrets.hash("state cookie " + clientSecret))
        .stateCookieAge(TIME_TO_SIGN_IN)
        .cookiePath("/sso")
        .cookieForceSecure(site.filter(url -> url.startsWith("https:")).isPresent())
        .end()
        // Quarkus's own session is never used, so no cookie may pass for one.
        .tokenStateManager()
        .encryptionSecret(Secrets.fresh())
        .end()
        .build();
  }

  @Override
  public String toString() {
    return "single sign-on at " + issuer;
  }
}
