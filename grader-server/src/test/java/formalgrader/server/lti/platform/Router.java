package formalgrader.server.lti.platform;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import formalgrader.server.lti.platform.TestPlatform.Service;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Hands each request to its endpoint, and words refusals as the platform does. */
final class Router implements HttpHandler {
  /** The service is null for what is neither counted nor made to fail. */
  private record Route(Service service, Function<Request, Reply> endpoint) {}

  private static final Pattern CANVAS_GRADEBOOK =
      Pattern.compile("/api/lti/courses/(\\d+)/line_items(?:/(\\d+)(/scores|/results)?)?");
  private static final Pattern MOODLE_GRADEBOOK =
      Pattern.compile(
          "/mod/lti/services\\.php/(\\d+)/lineitems(?:/(\\d+)/lineitem(/scores|/results)?)?");

  private final Lms lms;
  private final Faults faults;
  private final Members members;
  private final LineItems lineItems;
  private final Scores scores;
  private final Map<String, Route> fixed;

  Router(Lms lms, Faults faults, Tokens tokens, Registrations registrations) {
    this.lms = lms;
    this.faults = faults;
    members = new Members(lms, tokens);
    lineItems = new LineItems(lms, tokens);
    scores = new Scores(lms, tokens);
    fixed =
        Map.of(
            lms.jwksUrl(),
                new Route(
                    Service.KEYS,
                    unused -> Reply.of(200, "application/json", lms.keys.published())),
            lms.tokenUrl(), new Route(Service.TOKEN, tokens::issue),
            lms.authUrl(), new Route(null, this::authorize),
            DeepLinks.endpoint(lms), new Route(null, new DeepLinks(lms)::receive),
            registrations.configurationUrl(), new Route(null, registrations::configuration),
            registrations.endpoint(), new Route(null, registrations::register));
  }

  @Override
  public void handle(HttpExchange exchange) throws IOException {
    // Closing an exchange that has sent nothing drops the connection.
    try (exchange) {
      Request request = Request.of(exchange);
      Route route = route(request.url());
      Optional<Reply> reply =
          route.service() == null
              ? Optional.of(answer(route, request))
              : faults.call(route.service(), () -> answer(route, request));
      if (reply.isPresent()) {
        reply.get().send(exchange);
      }
    }
  }

  private Route route(String url) {
    if (fixed.containsKey(url)) {
      return fixed.get(url);
    }
    if (lms.pages.containsKey(url)) {
      return new Route(null, unused -> Reply.html(lms.pages.get(url).get()));
    }
    for (Course course : lms.courses.values()) {
      if (url.equals(course.membersUrl())) {
        return new Route(Service.MEMBERS, request -> members.list(request, course));
      }
    }
    Matcher path =
        (lms.canvas() ? CANVAS_GRADEBOOK : MOODLE_GRADEBOOK).matcher(url.replace(lms.address, ""));
    if (path.matches() && lms.courses.containsKey(path.group(1))) {
      return gradebook(lms.courses.get(path.group(1)), path.group(2), path.group(3));
    }
    return new Route(
        null,
        unused -> {
          Refusal.require(url.endsWith("/favicon.ico"), 404, "nothing is here");
          return Reply.empty(404);
        });
  }

  private Route gradebook(Course course, String number, String tail) {
    if (number == null) {
      return new Route(Service.COLUMNS, request -> lineItems.all(typed(request), course));
    }
    if (tail == null) {
      return new Route(
          Service.COLUMNS, request -> lineItems.one(typed(request), column(course, number)));
    }
    return tail.equals("/scores")
        ? new Route(Service.SCORES, request -> scores.post(typed(request), column(course, number)))
        : new Route(
            Service.SCORES, request -> scores.results(typed(request), column(course, number)));
  }

  /** Catches a tool that drops Moodle's query, or appends a path to it. */
  private Request typed(Request request) {
    Refusal.require(
        lms.canvas() || lms.deploymentId.equals(request.query().get("type_id")),
        400,
        "type_id is lost or spoiled: " + request.rawQuery());
    return request;
  }

  private static Column column(Course course, String number) {
    return course.columns.stream()
        .filter(column -> column.number.equals(number))
        .findFirst()
        .orElseThrow(() -> Refusal.circumstance(404, "the line item does not exist"));
  }

  private Reply authorize(Request request) {
    Map<String, String> fields = request.method().equals("GET") ? request.query() : request.form();
    Launch launch = lms.launchesByHint.get(fields.get("lti_message_hint"));
    Refusal.require(launch != null, 400, "lti_message_hint is missing, altered or used up");
    return Reply.html(Pages.post(fields.get("redirect_uri"), launch.answer(fields)));
  }

  private Reply answer(Route route, Request request) {
    String where = request.method() + " " + request.url();
    try {
      Refusal.require(!request.header("User-Agent").isBlank(), 403, "User-Agent is missing");
      synchronized (lms) {
        return route.endpoint().apply(request);
      }
    } catch (Refusal refusal) {
      lms.note(where, refusal);
      return Reply.json(refusal.status, explain(route, refusal));
    } catch (RuntimeException e) {
      // The server would swallow it, and the test would see only a dropped connection.
      lms.violations.add(where + ": the test platform failed: " + e);
      return Reply.empty(500);
    }
  }

  private Map<String, Object> explain(Route route, Refusal refusal) {
    String reason = refusal.getMessage();
    if (route.service() == Service.TOKEN) {
      String code =
          Stream.of("invalid_scope", "unsupported_grant_type")
              .filter(reason::startsWith)
              .findFirst()
              .orElse(lms.canvas() ? "invalid_request" : "invalid_client");
      return Json.object("error", code, "error_description", lms.canvas() ? reason : null);
    }
    if (!lms.canvas()) {
      return Json.object("status", refusal.status, "reason", reason);
    }
    String type =
        switch (refusal.status) {
          case 401 -> "unauthorized";
          case 404 -> "not_found";
          case 412 -> "precondition_failed";
          case 422 -> "unprocessable_entity";
          default -> "bad_request";
        };
    return Json.object("errors", Json.object("type", type, "message", reason));
  }
}
