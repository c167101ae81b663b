package formalgrader.server.lti.platform;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Gives access tokens for the services, and checks them. */
final class Tokens {
  private record Grant(List<String> scopes, Instant expiry) {}

  private static final int LIFE_SECONDS = 3600;

  private final Lms lms;
  private final Map<String, Grant> grants = new ConcurrentHashMap<>();
  private final Set<String> revoked = ConcurrentHashMap.newKeySet();

  Tokens(Lms lms) {
    this.lms = lms;
  }

  Reply issue(Request request) {
    Map<String, String> form = request.form();
    Refusal.require(
        "client_credentials".equals(form.get("grant_type")), 400, "unsupported_grant_type");
    Refusal.require(
        "urn:ietf:params:oauth:client-assertion-type:jwt-bearer"
            .equals(form.get("client_assertion_type")),
        400,
        "client_assertion_type is wrong");
    // Canvas also takes the bare host that its configuration gives as authorization_server.
    List<String> audiences =
        lms.canvas()
            ? List.of(lms.tokenUrl(), URI.create(lms.signOn).getAuthority())
            : List.of(lms.tokenUrl());
    JsonNode claims =
        lms.signatures.verify(form.getOrDefault("client_assertion", ""), audiences, "jti");
    Refusal.require(
        lms.clientId.equals(claims.path("sub").textValue()), 400, "sub must be the client id");

    List<String> asked = List.of(form.getOrDefault("scope", "").split(" ", -1));
    Refusal.require(Names.SCOPES.containsAll(asked), 400, "invalid_scope: " + asked);
    List<String> given = asked.stream().filter(lms.tool().scopes()::contains).toList();
    // Moodle drops what the tool may not have, and says so only in the reply's scope.
    if (given.isEmpty() || (lms.canvas() && given.size() < asked.size())) {
      throw Refusal.circumstance(400, "invalid_scope");
    }
    String token = Lms.opaque();
    grants.put(token, new Grant(given, lms.clock.instant().plusSeconds(LIFE_SECONDS)));
    return Reply.json(
        200,
        Json.object(
            "access_token",
            token,
            "token_type",
            "Bearer",
            "expires_in",
            LIFE_SECONDS,
            "scope",
            String.join(" ", given)));
  }

  /** Refuses a request unless its token has one of the scopes. */
  void require(Request request, String... anyOf) {
    String token = request.bearer();
    Grant grant = grants.get(token);
    Refusal.require(grant != null, 401, "the access token is missing or unknown");
    if (revoked.contains(token)) {
      throw Refusal.circumstance(401, "the access token is revoked");
    }
    Refusal.require(
        lms.clock.instant().isBefore(grant.expiry()), 401, "the access token has expired");
    List<String> fitting = Stream.of(anyOf).filter(grant.scopes()::contains).toList();
    Refusal.require(!fitting.isEmpty(), 401, "the access token lacks the scope " + anyOf[0]);
    if (fitting.stream().noneMatch(lms.tool().scopes()::contains)) {
      throw Refusal.circumstance(401, "the tool has lost the scope " + anyOf[0]);
    }
  }

  void revoke() {
    revoked.addAll(grants.keySet());
  }
}
