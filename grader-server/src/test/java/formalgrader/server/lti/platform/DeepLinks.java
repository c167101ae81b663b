package formalgrader.server.lti.platform;

import com.fasterxml.jackson.databind.JsonNode;
import formalgrader.server.lti.platform.TestPlatform.Part;
import java.util.List;
import java.util.Objects;

/**
 * Takes the tool's deep linking response and makes its links. They start published, whereas in
 * Canvas a teacher has yet to publish them.
 */
final class DeepLinks {
  private final Lms lms;

  DeepLinks(Lms lms) {
    this.lms = lms;
  }

  static String endpoint(Lms lms) {
    return lms.address
        + (lms.canvas() ? "/deep_linking_response" : "/mod/lti/contentitem_return.php");
  }

  Reply receive(Request request) {
    Launch launch = lms.selections.get(request.query().get("selection"));
    Refusal.require(launch != null, 400, "the return URL was altered");
    JsonNode claims =
        lms.signatures.verify(request.form().getOrDefault("JWT", ""), List.of(lms.issuer), "nonce");
    expect(claims, "iss", lms.clientId);
    expect(claims, Names.LTI + "message_type", "LtiDeepLinkingResponse");
    expect(claims, Names.LTI + "version", "1.3.0");
    expect(claims, Names.LTI + "deployment_id", lms.deploymentId);
    expect(claims, Names.DEEP_LINKING + "data", lms.canvas() ? launch.data : null);
    Part part = launch.course.part(launch.person.subject());
    Refusal.require(part == Part.TEACHER || part == Part.ASSISTANT, 403, "only staff add links");

    JsonNode items = claims.path(Names.DEEP_LINKING + "content_items");
    Refusal.require(
        items.isArray() || items.isMissingNode(), 400, "content_items must be an array");
    Refusal.require(launch.acceptsMany || items.size() <= 1, 400, "accept_multiple was false");
    items.forEach(this::validate);
    items.forEach(item -> add(launch.course, item));
    return Reply.html(Pages.text("Links added: " + items.size()));
  }

  private static void expect(JsonNode claims, String name, String value) {
    Refusal.require(
        Objects.equals(value, claims.path(name).textValue()),
        400,
        name + " must be " + value + ", not " + claims.get(name));
  }

  private void validate(JsonNode item) {
    expect(item, "type", "ltiResourceLink");
    if (item.has("url")) {
      // Both platforms find a link's tool by the domain of its URL.
      String domain = ToolMetadata.domain(lms.tool().launchUrl());
      Refusal.require(
          item.get("url").asText().matches("https?://.+")
              && ToolMetadata.domain(item.get("url").asText()).equals(domain),
          400,
          "an item's url must be on " + domain);
    }
    for (String value : Json.strings(item.path("custom"), 400).values()) {
      Refusal.require(
          lms.canvas() || value.lines().count() <= 1,
          400,
          "Moodle keeps custom parameters one to a line");
    }
    if (item.has("lineItem")) {
      LineItems.requireMaximum(item.get("lineItem"));
    }
  }

  private void add(Course course, JsonNode item) {
    JsonNode lineItem = item.path("lineItem");
    String title = item.path("title").asText("External tool");
    // Link and column share one name. Canvas prefers the label for it, and Moodle ignores that.
    if (lms.canvas()) {
      title = lineItem.path("label").asText(title);
    }
    Link link =
        course.addLink(title, item.path("url").textValue(), Json.strings(item.path("custom"), 400));
    if (lineItem.isObject()) {
      course.columns.add(
          new Column(
              lms,
              course,
              link,
              title,
              lineItem.get("scoreMaximum").asDouble(),
              lineItem.path("resourceId").textValue(),
              lineItem.path("tag").textValue()));
    }
  }
}
