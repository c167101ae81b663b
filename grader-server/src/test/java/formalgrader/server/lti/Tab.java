package formalgrader.server.lti;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import formalgrader.api.AccountApi;
import formalgrader.server.dashboard.Links;
import formalgrader.server.lti.platform.Launch;
import formalgrader.server.testing.Client;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A browser without scripts: it keeps cookies, and sends none along with another site's form. */
final class Tab {
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private final String site;
  private final Map<String, String> cookies = new HashMap<>();

  Tab(String site) {
    this.site = site;
  }

  /** The page at which a launch ends, or the first refusal. */
  Client.Reply open(Launch launch) {
    Client.Reply login = post(launch.loginUrl(), launch.loginFields());
    return login.status() == 302
        ? follow(post("/lti/launch", launch.authorize(location(login))))
        : login;
  }

  /** The form that the platform would post next. */
  Map<String, String> begin(Launch launch) {
    return launch.authorize(location(post(launch.loginUrl(), launch.loginFields())));
  }

  /** Goes as far as the grader's own pages, so that the last reply says where it led. */
  Client.Reply follow(Client.Reply reply) {
    return location(reply).startsWith("/lti/") ? get(location(reply)) : reply;
  }

  Client.Reply get(String path) {
    return send(
        request(path)
            .header(
                "Cookie",
                cookies.entrySet().stream().map(Object::toString).collect(joining("; "))));
  }

  Client.Reply post(String path, Map<String, String> fields) {
    return post(
        path,
        fields.entrySet().stream()
            .map(field -> field.getKey() + "=" + Links.escape(field.getValue()))
            .collect(joining("&")));
  }

  Client.Reply post(String path, String form) {
    return send(
        request(path)
            .header("Content-Type", "application/x-www-form-urlencoded")
            .POST(HttpRequest.BodyPublishers.ofString(form)));
  }

  /** The session, with a token that was made in it. */
  Client client() {
    String session = cookies.getOrDefault("grader-session", "");
    String page = new Client(site, "", "", session).form("/account/tokens", "label=x").ok().body();
    Client made = new Client(site, "", found(page, "id=\"token\">([^<]+)"), session);
    return new Client(site, made.get("me").as(AccountApi.Me.class).login(), made.token(), session);
  }

  boolean hasSession() {
    return cookies.containsKey("grader-session");
  }

  void use(Client client) {
    cookies.put("grader-session", client.session());
  }

  static String location(Client.Reply reply) {
    return reply.headers().firstValue("Location").orElse("");
  }

  static String found(String page, String pattern) {
    Matcher match = Pattern.compile(pattern).matcher(page);
    assertThat(match.find()).as(pattern + " in " + page).isTrue();
    return match.group(1).replace("&amp;", "&");
  }

  private HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(URI.create(path.startsWith("/") ? site + path : path));
  }

  private Client.Reply send(HttpRequest.Builder request) {
    HttpResponse<String> response =
        HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString(UTF_8)).join();
    response
        .headers()
        .allValues("Set-Cookie")
        .forEach(
            cookie ->
                cookies.put(
                    cookie.replaceFirst("=.*", ""), cookie.replaceFirst("^[^=]*=([^;]*).*", "$1")));
    return new Client.Reply(response.statusCode(), response.body(), response.headers());
  }
}
