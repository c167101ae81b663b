package formalgrader.server.lti.platform;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** JSON as plain maps and trees, so that no binding hides a field of the wrong type. */
final class Json {
  private static final ObjectMapper MAPPER = new ObjectMapper();

  private Json() {}

  /** A mutable object of alternating names and values, without those whose value is null. */
  static Map<String, Object> object(Object... pairs) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < pairs.length; i += 2) {
      if (pairs[i + 1] != null) {
        object.put((String) pairs[i], pairs[i + 1]);
      }
    }
    return object;
  }

  static List<Object> array(Object... items) {
    return new ArrayList<>(List.of(items));
  }

  static String write(Object value) {
    try {
      return MAPPER.writeValueAsString(value);
    } catch (JsonProcessingException e) {
      throw new IllegalArgumentException(e);
    }
  }

  static JsonNode read(String text) {
    try {
      JsonNode tree = MAPPER.readTree(text);
      Refusal.require(tree.isObject(), 400, "not a JSON object");
      return tree;
    } catch (JsonProcessingException e) {
      throw Refusal.mistake(400, "malformed JSON: " + e.getOriginalMessage());
    }
  }

  static boolean hasText(JsonNode object, String name) {
    return object.path(name).isTextual() && !object.path(name).asText().isBlank();
  }

  /** The items of an array, and nothing for any other value. */
  static List<String> texts(JsonNode array) {
    return array.isArray() ? array.valueStream().map(JsonNode::asText).toList() : List.of();
  }

  /** Custom parameters: an object of strings, if they are there at all. */
  static Map<String, String> strings(JsonNode object, int status) {
    Refusal.require(
        object.isMissingNode() || object.isObject(), status, "custom parameters must be an object");
    Map<String, String> strings = new LinkedHashMap<>();
    for (Map.Entry<String, JsonNode> field : object.properties()) {
      Refusal.require(
          field.getValue().isTextual(),
          status,
          "custom parameter " + field.getKey() + " must be a string");
      strings.put(field.getKey(), field.getValue().asText());
    }
    return strings;
  }
}
