package formalgrader.server.lti.pages;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import formalgrader.server.web.Refusal;
import io.netty.handler.codec.http.QueryStringDecoder;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The fields of a query, or of a form that was posted from another site. */
record Parameters(Map<String, List<String>> values) {
  static Parameters of(@Nullable String encoded) {
    try {
      return new Parameters(
          new QueryStringDecoder(requireNonNullElse(encoded, ""), UTF_8, false, 1_000, true)
              .parameters());
    } catch (IllegalArgumentException e) {
      throw Refusal.invalid("The request's fields are not encoded as a form's.");
    }
  }

  List<String> all(String name) {
    return values.getOrDefault(name, List.of());
  }

  /** Empty if there is none. */
  String get(String name) {
    return all(name).stream().findFirst().orElse("");
  }
}
