package formalgrader.server.lti.platform;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Stream;

/** Reads the JSON with which a tool registers, by the rules of one platform or the other. */
final class ToolMetadata {
  static final String CONFIGURATION = "https://purl.imsglobal.org/spec/lti-tool-configuration";
  private static final String DEEP_LINKING = "LtiDeepLinkingRequest";

  /** Those of Canvas's placements that concern a course's content. It has many more. */
  private static final List<String> PLACEMENTS =
      List.of(
          "ContentArea",
          "RichTextEditor",
          "assignment_selection",
          "course_assignments_menu",
          "course_navigation",
          "editor_button",
          "homework_submission",
          "link_selection",
          "module_index_menu_modal",
          "module_menu_modal",
          "submission_type_selection");

  private final boolean canvas;
  private final int status;
  private final JsonNode client;
  private final JsonNode lti;

  ToolMetadata(boolean canvas, JsonNode client) {
    this.canvas = canvas;
    this.client = client;
    status = canvas ? 422 : 400;
    lti = client.path(CONFIGURATION);
  }

  /** The host with its port, which is what the platforms match links by. */
  static String domain(String url) {
    return url.replaceFirst("^(https?://)?(www\\.)?([^/?#]*).*", "$3");
  }

  Tool validated() {
    require(
        Json.texts(client.path("response_types")).contains("id_token"),
        "response_types must be an array with id_token");
    require(
        client.path("token_endpoint_auth_method").asText().equals("private_key_jwt"),
        "token_endpoint_auth_method must be private_key_jwt");
    require(
        client.path("application_type").asText(canvas ? "" : "web").equals("web"),
        "application_type must be web");
    require(Json.hasText(client, "client_name"), "client_name is missing");
    require(
        !client.hasNonNull("scope") || client.get("scope").isTextual(), "scope must be a string");
    require(Json.hasText(lti, "domain"), "domain is missing");
    List<String> redirects = Json.texts(client.path("redirect_uris"));
    require(!redirects.isEmpty(), "redirect_uris must be an array, and not empty");
    client.get("redirect_uris").forEach(uri -> url(uri, "redirect_uris"));
    return canvas ? onCanvas(redirects) : onMoodle(redirects);
  }

  private Tool onCanvas(List<String> redirects) {
    require(
        Json.texts(client.path("grant_types"))
            .containsAll(List.of("implicit", "client_credentials")),
        "grant_types must have implicit and client_credentials");
    require(
        lti.get("domain").asText().matches("[A-Za-z0-9.-]+(:\\d{1,5})?"),
        "domain must be a host, without a scheme or a path");
    require(lti.path("claims").isArray(), "claims must be an array");
    require(lti.path("messages").isArray(), "messages must be an array");
    for (String name : List.of("client_uri", "logo_uri", "tos_uri", "policy_uri")) {
      if (client.hasNonNull(name)) {
        url(client.get(name), name);
      }
    }
    for (JsonNode message : lti.get("messages")) {
      require(
          List.of("LtiResourceLinkRequest", DEEP_LINKING).contains(message.path("type").asText()),
          "unknown message type: " + message.path("type"));
      require(
          !message.has("placements") || message.get("placements").isArray(),
          "placements must be an array");
      for (String placement : Json.texts(message.path("placements"))) {
        require(
            PLACEMENTS.contains(placement.replace(Names.CANVAS, "")),
            "unknown placement: " + placement);
      }
    }
    List<String> scopes = askedScopes();
    require(Names.SCOPES.containsAll(scopes), "unknown scopes among " + scopes);
    // This is the documented default. Some versions go by the claims instead.
    String privacy = lti.path(Names.CANVAS + "privacy_level").asText("anonymous");
    require(
        List.of("public", "name_only", "email_only", "anonymous").contains(privacy),
        "unknown privacy level: " + privacy);
    boolean open = privacy.equals("public");
    return tool(
        redirects,
        scopes,
        open || privacy.equals("name_only"),
        open || privacy.equals("email_only"));
  }

  private Tool onMoodle(List<String> redirects) {
    require(
        domain(lti.get("domain").asText()).equals(domain(launchUrl())),
        "domain must be that of target_link_uri, with its port");
    // Moodle has levels of access, not single scopes: any grade scope brings all that only read.
    List<String> asked = askedScopes();
    boolean grades =
        asked.stream()
            .anyMatch(scope -> Names.SCOPES.contains(scope) && scope.startsWith(Names.GRADES));
    List<String> basic = List.of(Names.READ_COLUMNS, Names.READ_RESULTS, Names.POST_SCORES);
    List<String> scopes =
        Names.SCOPES.stream()
            .filter(scope -> asked.contains(scope) || (grades && basic.contains(scope)))
            .toList();
    List<String> claims = Json.texts(lti.path("claims"));
    return tool(
        redirects,
        scopes,
        Stream.of("name", "given_name", "family_name").anyMatch(claims::contains),
        claims.contains("email"));
  }

  private Tool tool(List<String> redirects, List<String> scopes, boolean names, boolean email) {
    String deepLinkUrl = null;
    for (JsonNode message : lti.path("messages")) {
      if (message.path("type").asText().equals(DEEP_LINKING)) {
        deepLinkUrl =
            message.hasNonNull("target_link_uri")
                ? url(message.get("target_link_uri"), "a message's target_link_uri")
                : launchUrl();
      }
    }
    return new Tool(
        url(client.path("initiate_login_uri"), "initiate_login_uri"),
        launchUrl(),
        deepLinkUrl,
        url(client.path("jwks_uri"), "jwks_uri"),
        redirects,
        scopes,
        names,
        email,
        Json.strings(lti.path("custom_parameters"), status));
  }

  private List<String> askedScopes() {
    return Stream.of(client.path("scope").asText("").split(" ", -1))
        .filter(scope -> !scope.isEmpty() && !scope.equals("openid"))
        .toList();
  }

  private String launchUrl() {
    return url(lti.path("target_link_uri"), "target_link_uri");
  }

  private String url(JsonNode value, String name) {
    require(value.asText().matches("https?://\\S+"), name + " must be a URL");
    return value.asText();
  }

  private void require(boolean holds, String otherwise) {
    Refusal.require(holds, status, otherwise);
  }
}
