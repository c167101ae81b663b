package formalgrader.server.lti.client;

import com.fasterxml.jackson.databind.JsonNode;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.nimbusds.jwt.JWTClaimsSet;
import formalgrader.server.account.Secrets;
import formalgrader.server.dashboard.Links;
import formalgrader.server.lti.registry.Platform;
import formalgrader.server.lti.registry.ToolKeys;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.net.URI;
import java.net.URISyntaxException;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Calls a platform's services with an access token, which is kept while it lasts. */
@ApplicationScoped
public class Services {
  private static final int MOST_PAGES = 2_000;
  private static final Pattern NEXT =
      Pattern.compile(
          "<([^>]*)>[^<]*?;\\s*rel\\s*=\\s*[\"“]?(?:[^\",;<]*\\s)?next\\b",
          Pattern.CASE_INSENSITIVE);

  /** What the grader asks a platform for. */
  public enum Service {
    MEMBERS("lti-nrps/scope/contextmembership.readonly", "lti-nrps.v2.membershipcontainer"),
    COLUMNS("lti-ags/scope/lineitem.readonly", "lis.v2.lineitemcontainer"),
    RESULTS("lti-ags/scope/result.readonly", "lis.v2.resultcontainer"),
    SCORES("lti-ags/scope/score", "lis.v1.score");

    public final String scope;
    final String mediaType;

    Service(String scope, String type) {
      this.scope = "https://purl.imsglobal.org/spec/" + scope;
      this.mediaType = "application/vnd.ims." + type + "+json";
    }
  }

  private record Grant(Platform platform, Service service) {}

  private record Token(String secret, Instant ends) {}

  private final Cache<Grant, Token> tokens = Caffeine.newBuilder().maximumSize(1_000).build();

  @Inject Clock clock;
  @Inject ToolKeys keys;

  /** Every page, or else a failure. */
  public List<JsonNode> pages(Platform platform, Service service, String first) {
    List<JsonNode> pages = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (Optional<String> url = Optional.of(first); url.isPresent(); ) {
      if (!seen.add(url.get()) || seen.size() > MOST_PAGES) {
        throw CallFailure.passing("The platform's pages do not come to an end.");
      }
      Call.Reply reply = call(platform, service, url.get(), call -> call.get(service.mediaType));
      pages.add(reply.json());
      url = next(url.get(), reply.headers().allValues("Link"));
    }
    return pages;
  }

  /** The items of all pages, where each is a list. */
  public List<JsonNode> items(Platform platform, Service service, String first) {
    List<JsonNode> items = new ArrayList<>();
    for (JsonNode page : pages(platform, service, first)) {
      if (!page.isArray()) {
        throw CallFailure.passing("The platform's reply is no list.");
      }
      page.forEach(items::add);
    }
    return items;
  }

  /** Moodle escapes its links as for HTML, and quotes `next` with curly marks. */
  private static Optional<String> next(String url, List<String> links) {
    Matcher next = NEXT.matcher(String.join(",", links));
    try {
      return next.find()
          ? Optional.of(
              new URI(url).resolve(new URI(next.group(1).strip().replace("&amp;", "&"))).toString())
          : Optional.empty();
    } catch (URISyntaxException e) {
      throw CallFailure.passing("The platform's link to its next page is no address.");
    }
  }

  public void post(Platform platform, Service service, String url, JsonNode body) {
    call(platform, service, url, call -> call.post(service.mediaType, body.toString()));
  }

  private Call.Reply call(
      Platform platform, Service service, String url, Function<Call, Call.Reply> send) {
    if (!platform.approved()) {
      throw CallFailure.passing(
          "The site admin has not approved the platform `"
              + platform.name()
              + "`, or has suspended it.");
    }
    Grant grant = new Grant(platform, service);
    Token kept = tokens.getIfPresent(grant);
    if (kept != null && clock.instant().isBefore(kept.ends)) {
      try {
        return send.apply(new Call(platform.callable(), url).bearing(kept.secret));
      } catch (CallFailure failure) {
        if (failure.status() != 401) {
          throw failure;
        }
        tokens.invalidate(grant);
      }
    }
    Call call = new Call(platform.callable(), url);
    Token fresh = ask(grant);
    tokens.put(grant, fresh);
    return send.apply(call.bearing(fresh.secret));
  }

  private Token ask(Grant grant) {
    Platform platform = grant.platform;
    String assertion =
        keys.sign(
            new JWTClaimsSet.Builder()
                .issuer(platform.clientId())
                .subject(platform.clientId())
                .audience(platform.tokenUrl())
                .jwtID(Secrets.fresh()));
    JsonNode reply;
    try {
      reply =
          new Call(platform.callable(), platform.tokenUrl())
              .post(
                  "application/x-www-form-urlencoded",
                  "grant_type=client_credentials&client_assertion_type="
                      + Links.escape("urn:ietf:params:oauth:client-assertion-type:jwt-bearer")
                      + "&client_assertion="
                      + assertion
                      + "&scope="
                      + Links.escape(grant.service.scope))
              .json();
    } catch (CallFailure failure) {
      throw new CallFailure(
          CallFailure.Kind.PASSING,
          0,
          failure.pause(),
          "The platform gave no token for " + grant.service.scope + ". " + failure.reason());
    }
    String secret = reply.path("access_token").asText("");
    if (secret.isEmpty()
        || !reply.path("scope").asText(grant.service.scope).contains(grant.service.scope)) {
      throw CallFailure.passing(
          "The platform does not grant "
              + grant.service.scope
              + ". Its administrator can allow that service for the grader.");
    }
    return new Token(
        secret,
        clock.instant().plusSeconds(Math.min(reply.path("expires_in").asLong(3_600), 3_600) - 60));
  }
}
