package formalgrader.server.lti.platform;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URI;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Dynamic registration: the platform's configuration, and the endpoint that installs a tool. */
final class Registrations {
  private final Lms lms;
  private final Map<String, Instant> expiries = new ConcurrentHashMap<>();
  private volatile JsonNode last;

  Registrations(Lms lms) {
    this.lms = lms;
  }

  String configurationUrl() {
    return lms.issuer
        + (lms.canvas()
            ? "/api/lti/security/openid-configuration"
            : "/mod/lti/openid-configuration.php");
  }

  String endpoint() {
    return lms.address
        + (lms.canvas() ? "/api/lti/registrations" : "/mod/lti/openid-registration.php");
  }

  Optional<JsonNode> last() {
    return Optional.ofNullable(last);
  }

  String start(String toolUrl) {
    // Both platforms use a JWT here, so the token is long.
    String token = Lms.opaque().repeat(12) + "." + Lms.opaque();
    expiries.put(token, lms.clock.instant().plusSeconds(3600));
    Map<String, String> query = new LinkedHashMap<>();
    query.put(
        "openid_configuration",
        configurationUrl() + (lms.canvas() ? "?registration_token=" + token : ""));
    query.put("registration_token", token);
    return toolUrl + (toolUrl.contains("?") ? "&" : "?") + Request.encode(query);
  }

  Reply configuration(Request request) {
    request.requireMethod("GET");
    if (lms.canvas()) {
      // Its documentation speaks of a bearer token, but its code reads the query.
      requireToken(request.query().getOrDefault("registration_token", ""));
    }
    List<String> placements =
        lms.canvas()
            ? List.of(
                Names.CANVAS + "assignment_selection",
                Names.CANVAS + "link_selection",
                "ContentArea")
            : List.of("ContentArea");
    return Reply.json(
        200,
        Json.object(
            "issuer", lms.issuer,
            "authorization_endpoint", lms.authUrl(),
            "registration_endpoint", endpoint(),
            "jwks_uri", lms.jwksUrl(),
            "token_endpoint", lms.tokenUrl(),
            "authorization_server", lms.canvas() ? URI.create(lms.signOn).getAuthority() : null,
            "token_endpoint_auth_methods_supported", List.of("private_key_jwt"),
            "token_endpoint_auth_signing_alg_values_supported", List.of("RS256"),
            "id_token_signing_alg_values_supported", List.of("RS256"),
            "response_types_supported", List.of("id_token"),
            "subject_types_supported", List.of("public"),
            "scopes_supported", Stream.concat(Names.SCOPES.stream(), Stream.of("openid")).toList(),
            "claims_supported", List.of("sub", "iss", "name", "given_name", "family_name", "email"),
            "https://purl.imsglobal.org/spec/lti-platform-configuration",
                Json.object(
                    "product_family_code",
                    lms.canvas() ? "canvas" : "moodle",
                    "version",
                    lms.canvas() ? "vCloud" : "4.5",
                    "messages_supported",
                    List.of(
                        Json.object("type", "LtiResourceLinkRequest"),
                        Json.object("type", "LtiDeepLinkingRequest", "placements", placements)),
                    "variables",
                    List.of(
                        "User.username",
                        "Person.sourcedId",
                        "Person.name.full",
                        "Person.email.primary"))));
  }

  Reply register(Request request) {
    request.requireMethod("POST");
    requireToken(request.bearer());
    JsonNode metadata = request.json("application/json");
    Tool tool = new ToolMetadata(lms.canvas(), metadata).validated();
    expiries.remove(request.bearer());
    lms.tool = tool;
    last = metadata;

    ObjectNode reply = metadata.deepCopy();
    reply.put("client_id", lms.clientId);
    reply.put("scope", String.join(" ", tool.scopes()));
    // Canvas may deploy the tool only later, and then the first launch brings the id.
    if (!lms.canvas()) {
      reply.withObjectProperty(ToolMetadata.CONFIGURATION).put("deployment_id", lms.deploymentId);
      // Some versions of Moodle return an array here, against the specification.
      reply.putArray("application_type").add("web");
    }
    return Reply.json(200, reply);
  }

  private void requireToken(String token) {
    Instant expiry = expiries.get(token);
    Refusal.require(expiry != null, 401, "the registration token is missing, unknown or used up");
    if (!lms.clock.instant().isBefore(expiry)) {
      throw Refusal.circumstance(401, "the registration token has expired");
    }
  }
}
