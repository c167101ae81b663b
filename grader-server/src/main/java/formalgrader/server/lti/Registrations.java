package formalgrader.server.lti;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import formalgrader.api.ApiJson;
import formalgrader.api.LtiApi;
import formalgrader.server.account.Secrets;
import formalgrader.server.database.Sql;
import formalgrader.server.lti.client.Call;
import formalgrader.server.lti.client.CallFailure;
import formalgrader.server.lti.client.Services;
import formalgrader.server.lti.registry.Origins;
import formalgrader.server.lti.registry.Platforms;
import formalgrader.server.lti.registry.ToolAddresses;
import formalgrader.server.web.Refusal;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Dynamic registration: a platform's administrator enters one URL, which the site admin has issued.
 */
@ApplicationScoped
public class Registrations {
  private static final Duration LIFE = Duration.ofDays(7);
  private static final String CANVAS = "https://canvas.instructure.com/lti/";

  private record Invited(String name, List<String> origins) {}

  @Inject Sql sql;
  @Inject Clock clock;
  @Inject Platforms platforms;

  @Transactional
  public LtiApi.Invitation invite(
      String actor, String name, LtiApi.Invite invite, ToolAddresses tool) {
    List<String> origins = Origins.all(invite.origins());
    if (origins.isEmpty()) {
      throw Refusal.invalid("Name the platform's address, such as https://moodle.example.edu.");
    }
    String secret = Secrets.fresh();
    Instant expires = clock.instant().plus(LIFE);
    sql.update(
        "insert into lti_invitation values (?, ?, ?, ?) on conflict (name) do update set hash = excluded.hash, origins = excluded.origins, expires = excluded.expires",
        Platforms.requireName(name),
        Secrets.hash(secret),
        origins.toArray(String[]::new),
        expires);
    platforms.log(actor, name, "invited at " + String.join(" ", origins));
    return new LtiApi.Invitation(tool.site() + "/lti/register?invitation=" + secret, expires);
  }

  /** A failure leaves the invitation for another try. */
  public LtiApi.Platform complete(
      String secret, String configurationUrl, String token, ToolAddresses tool) {
    Invited invited =
        sql.first(
                "select name, origins from lti_invitation where hash = ? and expires > ?",
                row -> new Invited(row.getString(1), Sql.texts(row, "origins")),
                Secrets.hash(secret),
                clock.instant())
            .orElseThrow(Registrations::uninvited);
    if (configurationUrl.isEmpty()) {
      throw Refusal.invalid(
          "This link is not for a browser. Enter it as the registration URL of a new LTI 1.3 tool on the platform.");
    }
    LtiApi.Registration details;
    try {
      details = registerThere(invited, configurationUrl, token, tool);
    } catch (CallFailure failure) {
      throw Refusal.invalid("The registration failed. " + failure.reason());
    }
    return QuarkusTransaction.requiringNew()
        .call(
            () -> {
              if (sql.update("delete from lti_invitation where hash = ?", Secrets.hash(secret))
                  == 0) {
                throw uninvited();
              }
              return platforms.register(
                  "(platform)", invited.name, details, invited.origins::contains);
            });
  }

  private LtiApi.Registration registerThere(
      Invited invited, String configurationUrl, String token, ToolAddresses tool) {
    JsonNode configuration =
        new Call(invited.origins, configurationUrl).bearing(token).get("application/json").json();
    Function<String, String> setting =
        name -> {
          String value = configuration.path(name).asText("");
          Origins.required(value, "platform's `" + name + "`");
          return value;
        };
    String issuer = configuration.path("issuer").asText("");
    if (platforms.named(invited.name).filter(old -> !old.issuer().equals(issuer)).isPresent()) {
      throw Refusal.invalid(
          "The name `"
              + invited.name
              + "` belongs to a platform with another issuer. Ask the site admin for a link under a new name.");
    }
    String authUrl = setting.apply("authorization_endpoint");
    String tokenUrl = setting.apply("token_endpoint");
    String jwksUrl = setting.apply("jwks_uri");
    JsonNode reply =
        new Call(invited.origins, setting.apply("registration_endpoint"))
            .bearing(token)
            .post("application/json", describe(tool, configuration).toString())
            .json();
    // Canvas adds deployments later, so the one in the reply is no limit.
    return new LtiApi.Registration(
        issuer,
        reply.path("client_id").asText(""),
        authUrl,
        tokenUrl,
        jwksUrl,
        null,
        invited.origins);
  }

  private static JsonNode describe(ToolAddresses tool, JsonNode platform) {
    ObjectNode client =
        ApiJson.MAPPER
            .createObjectNode()
            .put("application_type", "web")
            .put("client_name", ToolAddresses.NAME)
            .put("initiate_login_uri", tool.login())
            .put("jwks_uri", tool.keys())
            .put("token_endpoint_auth_method", "private_key_jwt")
            .put(
                "scope",
                Stream.of(Services.Service.values())
                    .map(service -> service.scope)
                    .collect(joining(" ")));
    client.putArray("grant_types").add("client_credentials").add("implicit");
    client.putArray("response_types").add("id_token");
    client.putArray("redirect_uris").add(tool.launch());
    ObjectNode lti =
        client
            .putObject("https://purl.imsglobal.org/spec/lti-tool-configuration")
            .put("domain", URI.create(tool.site()).getAuthority())
            .put("target_link_uri", tool.launch())
            .put("description", "Marks exercises in formal languages and compilers.")
            .put(CANVAS + "privacy_level", "public");
    lti.putObject("custom_parameters").put("username", "$User.username");
    Stream.of("iss", "sub", "name", "given_name", "family_name", "email")
        .forEach(lti.putArray("claims")::add);
    ObjectNode picking =
        lti.putArray("messages")
            .addObject()
            .put("type", "LtiDeepLinkingRequest")
            .put("target_link_uri", tool.deepLink())
            .put("label", ToolAddresses.NAME);
    if (platform
        .path("https://purl.imsglobal.org/spec/lti-platform-configuration")
        .path("product_family_code")
        .asText("")
        .equals("canvas")) {
      picking.putArray("placements").add("assignment_selection").add("link_selection");
    }
    return client;
  }

  private static Refusal uninvited() {
    return Refusal.forbidden(
        "A registration needs a link from the grader's site admin, and each works once within a week. They get one from `grader lti invite`.");
  }
}
