package formalgrader.server.sso;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import formalgrader.api.ApiJson;
import formalgrader.server.dashboard.Links;
import formalgrader.server.testing.Client;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;

/** A browser that keeps cookies and takes each redirect by itself, so that a test can step in. */
public final class Visitor {
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private static final String CSRF =
      Base64.getUrlEncoder().withoutPadding().encodeToString(new byte[16]);

  final Map<String, String> cookies = new HashMap<>(Map.of("csrf-token", CSRF));
  private final String site;

  public Visitor(String site) {
    this.site = site;
  }

  Visitor(Client client) {
    this(client.site());
    cookies.put("grader-session", client.session());
  }

  public static Map<String, Object> verified(String email) {
    return Map.of("email", email, "email_verified", true);
  }

  public Client.Reply signIn(String subject, Map<String, Object> claims) {
    return get(atProvider("/", subject, claims, UnaryOperator.identity()));
  }

  /** Signs in at the provider, and returns the address that it sends the browser back to. */
  String atProvider(
      String next, String subject, Map<String, Object> claims, UnaryOperator<String> change) {
    String login = change.apply(location(get("/sso/start?next=" + Links.escape(next))));
    return location(
        form(login, "username=" + subject + "&claims=" + Links.escape(ApiJson.write(claims))));
  }

  /** The login that the browser is signed in as, or nothing. */
  String login() {
    Client.Reply page = get("/account");
    return page.status() == 200
        ? page.body().replaceFirst("(?s).*? href=\"/account\">(.*?)</a>.*", "$1")
        : "";
  }

  static String location(Client.Reply reply) {
    return reply.ok().headers().firstValue("Location").orElseThrow();
  }

  public Client.Reply get(String address) {
    return send(request(address));
  }

  Client.Reply form(String address, String fields) {
    return send(
        request(address)
            .header("Content-Type", "application/x-www-form-urlencoded")
            .POST(HttpRequest.BodyPublishers.ofString("csrf-token=" + CSRF + "&" + fields)));
  }

  private HttpRequest.Builder request(String address) {
    return HttpRequest.newBuilder(URI.create(site).resolve(address))
        .header(
            "Cookie",
            cookies.entrySet().stream()
                .map(cookie -> cookie.getKey() + "=" + cookie.getValue())
                .collect(joining("; ")));
  }

  private Client.Reply send(HttpRequest.Builder request) {
    HttpResponse<String> response =
        HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString(UTF_8)).join();
    for (String header : response.headers().allValues("Set-Cookie")) {
      String[] cookie = header.replaceFirst(";.*", "").split("=", 2);
      if (header.contains("Max-Age=0")) {
        cookies.remove(cookie[0]);
      } else {
        cookies.put(cookie[0], cookie[1]);
      }
    }
    return new Client.Reply(response.statusCode(), response.body(), response.headers());
  }
}
