package formalgrader.server.lti.platform;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;

/** What the platform answers. */
record Reply(int status, Map<String, String> headers, String body) {
  static Reply of(int status, String mediaType, String body) {
    return new Reply(status, Map.of("Content-Type", mediaType + "; charset=utf-8"), body);
  }

  static Reply json(int status, Object value) {
    return of(status, "application/json", Json.write(value));
  }

  static Reply html(String page) {
    return of(200, "text/html", page);
  }

  static Reply empty(int status) {
    return new Reply(status, Map.of(), "");
  }

  Reply withHeader(String name, String value) {
    Map<String, String> more = new HashMap<>(headers);
    more.put(name, value);
    return new Reply(status, more, body);
  }

  void send(HttpExchange exchange) throws IOException {
    headers.forEach(exchange.getResponseHeaders()::set);
    // On a kept connection the body would wait for the acknowledgement of the headers.
    exchange.getResponseHeaders().set("Connection", "close");
    byte[] bytes = body.getBytes(UTF_8);
    exchange.sendResponseHeaders(status, bytes.length == 0 ? -1 : bytes.length);
    if (bytes.length > 0) {
      exchange.getResponseBody().write(bytes);
    }
  }
}
