package formalgrader.server.lti.launch;

import com.fasterxml.jackson.databind.JsonNode;
import formalgrader.server.lti.registry.Origins;
import formalgrader.server.lti.registry.Platform;
import formalgrader.server.lti.roster.Participant;
import formalgrader.server.web.Refusal;
import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a platform has said in a launch whose token was checked. What it left out is empty.
 *
 * @param picking present for a request to pick assignments
 */
public record Message(
    long platformId,
    String deployment,
    String context,
    String title,
    Participant person,
    String assignment,
    String membersUrl,
    String columnsUrl,
    String columnUrl,
    @Nullable Picking picking) {
  static final String LTI = "https://purl.imsglobal.org/spec/lti/claim/";
  static final String DEEP_LINKING = "https://purl.imsglobal.org/spec/lti-dl/claim/";

  /**
   * The custom parameter of a link. Its address is not used, as students can choose that in Canvas.
   */
  static final String ASSIGNMENT = "assignment";

  /** The settings of a deep linking request. {@code data} goes back as it came. */
  public record Picking(
      String returnUrl,
      boolean several,
      boolean withColumns,
      boolean moodle,
      @Nullable String data) {
    private static final BigDecimal MOST_IN_MOODLE = BigDecimal.valueOf(100);

    /**
     * Moodle takes whole points up to 100, and else makes a column for text, which swallows scores.
     */
    public BigDecimal columnPoints(BigDecimal points) {
      return moodle
              && (points.stripTrailingZeros().scale() > 0 || points.compareTo(MOST_IN_MOODLE) > 0)
          ? MOST_IN_MOODLE
          : points;
    }
  }

  static Message read(Platform platform, JsonNode claims) {
    if (!claims.path(LTI + "version").asText("").startsWith("1.3.")) {
      throw Refusal.invalid("The launch is not of LTI version 1.3.");
    }
    String deployment = required(claims.path(LTI + "deployment_id"), "names no deployment.");
    if (!platform.accepts(deployment)) {
      throw Refusal.forbidden(
          "The deployment `" + deployment + "` is not registered for this platform.");
    }
    String subject =
        required(claims.path("sub"), "does not say who you are. Sign in to the platform first.");
    JsonNode context = claims.path(LTI + "context");
    String key =
        required(context.path("id"), "comes from no course. Open the grader from a course's page.");
    JsonNode custom = claims.path(LTI + "custom");
    JsonNode username = claims.path(LTI + "ext").path("user_username");
    Participant person =
        Participant.of(
                subject,
                claims.path(LTI + "roles"),
                claims,
                username.isTextual() ? username : custom.path("username"),
                claims.path(LTI + "lis").path("person_sourcedid"))
            .orElseThrow(
                () ->
                    Refusal.forbidden(
                        "The platform gives you no role as a student, assistant or instructor in this course."));
    JsonNode grades = claims.path("https://purl.imsglobal.org/spec/lti-ags/claim/endpoint");
    return new Message(
        platform.id(),
        deployment,
        key,
        text(context.path("title")).isEmpty() ? key : text(context.path("title")),
        person,
        text(custom.path(ASSIGNMENT)),
        text(
            claims
                .path("https://purl.imsglobal.org/spec/lti-nrps/claim/namesroleservice")
                .path("context_memberships_url")),
        text(grades.path("lineitems")),
        text(grades.path("lineitem")),
        picking(claims).orElse(null));
  }

  private static Optional<Picking> picking(JsonNode claims) {
    String type = text(claims.path(LTI + "message_type"));
    if (type.equals("LtiResourceLinkRequest")) {
      required(claims.path(LTI + "resource_link").path("id"), "names no link.");
      return Optional.empty();
    }
    if (!type.equals("LtiDeepLinkingRequest")) {
      throw Refusal.invalid("The grader takes no message of the type `" + type + "`.");
    }
    JsonNode settings = claims.path(DEEP_LINKING + "deep_linking_settings");
    String returnUrl = text(settings.path("deep_link_return_url"));
    Origins.required(returnUrl, "launch's return address");
    if (!settings.path("accept_types").toString().contains("\"ltiResourceLink\"")) {
      throw Refusal.invalid(
          "This place on the platform takes no links to a tool. Add an assignment or an activity instead.");
    }
    return Optional.of(
        new Picking(
            returnUrl,
            settings.path("accept_multiple").asBoolean(false),
            settings.path("accept_lineitem").asBoolean(true),
            text(claims.path(LTI + "tool_platform").path("product_family_code")).equals("moodle"),
            settings.path("data").textValue()));
  }

  private static String text(JsonNode value) {
    return Refusal.text(value.asText(""), "value of a claim", 4_000);
  }

  private static String required(JsonNode id, String lack) {
    if (!Participant.isId(id.asText(""))) {
      throw Refusal.invalid("The launch " + lack);
    }
    return id.asText();
  }
}
