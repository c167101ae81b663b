package formalgrader.server.lti.launch;

import com.fasterxml.jackson.databind.JsonNode;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSAVerifier;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.JWKMatcher;
import com.nimbusds.jose.jwk.JWKSelector;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import formalgrader.api.ApiJson;
import formalgrader.server.lti.client.Call;
import formalgrader.server.lti.client.CallFailure;
import formalgrader.server.lti.registry.Origins;
import formalgrader.server.lti.registry.Platform;
import formalgrader.server.lti.registry.ToolAddresses;
import formalgrader.server.web.Refusal;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.text.ParseException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.stream.Stream;

/** Checks that a launch's token is from its platform, for this server, and for this very launch. */
@ApplicationScoped
class IdTokens {
  private static final Duration CLOCKS_MAY_DIFFER = Duration.ofMinutes(1);
  private static final Duration KEYS_ARE_KEPT = Duration.ofMinutes(15);

  /** Forged tokens must not make the server pester a platform. */
  private static final Duration BETWEEN_FETCHES = Duration.ofSeconds(2);

  private record Keys(JWKSet set, Instant fetched) {}

  private final Cache<Platform, Keys> known = Caffeine.newBuilder().maximumSize(1_000).build();

  @Inject Clock clock;

  /** Returns the claims. */
  JsonNode verify(Platform platform, String token, String nonce, ToolAddresses tool) {
    try {
      SignedJWT signed = SignedJWT.parse(token);
      requireSignature(platform, signed);
      JWTClaimsSet claims = signed.getJWTClaimsSet();
      requireAddressed(platform, claims, tool);
      requireFresh(claims, nonce);
      return ApiJson.MAPPER.valueToTree(signed.getPayload().toJSONObject());
    } catch (ParseException | JOSEException e) {
      throw refused("is not a signed token.");
    }
  }

  private void requireSignature(Platform platform, SignedJWT token) throws JOSEException {
    JWSHeader header = token.getHeader();
    if (!JWSAlgorithm.Family.RSA.contains(header.getAlgorithm())) {
      throw refused("is not signed with an RSA key.");
    }
    // A platform that has changed its keys is asked again.
    if (!isSigned(token, keys(platform, KEYS_ARE_KEPT))
        && !isSigned(token, keys(platform, BETWEEN_FETCHES))) {
      throw refused("has a signature that fits none of the platform's keys.");
    }
  }

  private static boolean isSigned(SignedJWT token, JWKSet keys) throws JOSEException {
    for (JWK key : new JWKSelector(JWKMatcher.forJWSHeader(token.getHeader())).select(keys)) {
      if (token.verify(new RSASSAVerifier(key.toRSAKey()))) {
        return true;
      }
    }
    return false;
  }

  private JWKSet keys(Platform platform, Duration oldest) {
    Keys kept = known.getIfPresent(platform);
    if (kept == null || !kept.fetched.plus(oldest).isAfter(clock.instant())) {
      try {
        kept =
            new Keys(
                JWKSet.parse(
                    new Call(platform.callable(), platform.jwksUrl())
                        .get("application/json")
                        .body()),
                clock.instant());
      } catch (CallFailure | ParseException e) {
        throw new Refusal(
            503,
            "try-again",
            "The platform's keys could not be read, so the launch cannot be checked. "
                + (e instanceof CallFailure failure
                    ? failure.reason()
                    : "Its reply is no key set."));
      }
      known.put(platform, kept);
    }
    return kept.set;
  }

  private static void requireAddressed(Platform platform, JWTClaimsSet claims, ToolAddresses tool)
      throws ParseException {
    if (!platform.issuer().equals(claims.getIssuer())) {
      throw refused("has another issuer than the platform that began it.");
    }
    String party = claims.getStringClaim("azp");
    if (!claims.getAudience().contains(platform.clientId())
        || (party == null ? claims.getAudience().size() > 1 : !party.equals(platform.clientId()))) {
      throw refused("is addressed to another tool: its audience is not the grader's client id.");
    }
    String target = claims.getStringClaim(Message.LTI + "target_link_uri");
    if (target != null && !Origins.of(target).equals(Origins.of(tool.site()))) {
      throw refused(
          "is addressed to another site than "
              + tool.site()
              + ". The link's address on the platform must be "
              + tool.launch()
              + ".");
    }
  }

  private void requireFresh(JWTClaimsSet claims, String nonce) throws ParseException {
    if (claims.getExpirationTime() == null || claims.getIssueTime() == null) {
      throw refused("does not say when it was issued and when it expires.");
    }
    if (claims.getExpirationTime().toInstant().plus(CLOCKS_MAY_DIFFER).isBefore(clock.instant())) {
      throw refused("has expired. Open the link on the platform again.");
    }
    if (Stream.of(claims.getIssueTime(), claims.getNotBeforeTime())
        .filter(Objects::nonNull)
        .anyMatch(time -> time.toInstant().minus(CLOCKS_MAY_DIFFER).isAfter(clock.instant()))) {
      throw refused("is dated in the future. The clock of the platform or of the grader is wrong.");
    }
    if (!nonce.equals(claims.getStringClaim("nonce"))) {
      throw refused("has the nonce of another launch. Open the link on the platform again.");
    }
  }

  private static Refusal refused(String cause) {
    return new Refusal(401, "launch-refused", "The launch " + cause);
  }
}
