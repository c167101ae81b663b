package formalgrader.server.lti.platform;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.net.URI;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A request, read whole. Its URL has the origin on which it arrived and no query. */
record Request(String method, String url, String rawQuery, Headers headers, String body) {
  static Request of(HttpExchange exchange) throws IOException {
    URI uri = exchange.getRequestURI();
    return new Request(
        exchange.getRequestMethod(),
        Listeners.origin(exchange.getLocalAddress()) + uri.getRawPath(),
        uri.getRawQuery(),
        exchange.getRequestHeaders(),
        new String(exchange.getRequestBody().readAllBytes(), UTF_8));
  }

  static Map<String, String> decode(String encoded) {
    Map<String, String> fields = new LinkedHashMap<>();
    if (encoded == null || encoded.isEmpty()) {
      return fields;
    }
    for (String pair : encoded.split("&", -1)) {
      String[] sides = pair.split("=", 2);
      try {
        fields.put(
            URLDecoder.decode(sides[0], UTF_8),
            sides.length == 1 ? "" : URLDecoder.decode(sides[1], UTF_8));
      } catch (IllegalArgumentException e) {
        throw Refusal.mistake(400, "badly encoded: " + pair);
      }
    }
    return fields;
  }

  static String encode(Map<String, String> fields) {
    return fields.entrySet().stream()
        .map(
            field ->
                URLEncoder.encode(field.getKey(), UTF_8)
                    + "="
                    + URLEncoder.encode(field.getValue(), UTF_8))
        .collect(joining("&"));
  }

  Map<String, String> query() {
    return decode(rawQuery);
  }

  String header(String name) {
    return String.join(", ", headers.getOrDefault(name, List.of()));
  }

  String bearer() {
    String authorization = header("Authorization");
    return authorization.startsWith("Bearer ") ? authorization.substring("Bearer ".length()) : "";
  }

  Map<String, String> form() {
    requireMethod("POST");
    requireContent("application/x-www-form-urlencoded");
    return decode(body);
  }

  JsonNode json(String mediaType) {
    requireContent(mediaType);
    return Json.read(body);
  }

  void requireMethod(String expected) {
    Refusal.require(method.equals(expected), 405, "the method must be " + expected);
  }

  /** Moodle compares the whole header, so a list of types will not do there. */
  void requireAccept(Lms lms, String mediaType) {
    String accept = header("Accept");
    Refusal.require(
        lms.canvas() ? accept.contains(mediaType) : accept.equals(mediaType),
        400,
        "Accept must be " + mediaType + ", not " + accept);
  }

  private void requireContent(String mediaType) {
    String type = header("Content-Type").split(";", 2)[0];
    Refusal.require(
        type.equals(mediaType), 400, "Content-Type must be " + mediaType + ", not " + type);
  }
}
