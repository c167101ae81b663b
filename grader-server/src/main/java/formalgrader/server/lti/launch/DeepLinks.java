package formalgrader.server.lti.launch;

import static java.util.Objects.requireNonNull;

import com.nimbusds.jwt.JWTClaimsSet;
import formalgrader.exercise.Assignment;
import formalgrader.server.account.Secrets;
import formalgrader.server.course.CourseState;
import formalgrader.server.lti.grades.Columns;
import formalgrader.server.lti.registry.Platform;
import formalgrader.server.lti.registry.Platforms;
import formalgrader.server.lti.registry.ToolAddresses;
import formalgrader.server.lti.registry.ToolKeys;
import formalgrader.server.web.Refusal;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes the reply that makes a platform add links to assignments. */
@ApplicationScoped
public class DeepLinks {
  @Inject ToolKeys keys;
  @Inject Platforms platforms;

  /** Without assignments, it tells the platform that nothing was picked. */
  public String reply(
      Message request, CourseState course, List<Assignment> picked, ToolAddresses tool) {
    Message.Picking picking = requireNonNull(request.picking());
    if (picked.size() > 1 && !picking.several()) {
      throw Refusal.invalid("The platform takes one assignment at a time here.");
    }
    Platform platform = platforms.withId(request.platformId());
    return keys.sign(
        new JWTClaimsSet.Builder()
            .issuer(platform.clientId())
            .audience(platform.issuer())
            .claim("nonce", Secrets.fresh())
            .claim(Message.LTI + "message_type", "LtiDeepLinkingResponse")
            .claim(Message.LTI + "version", "1.3.0")
            .claim(Message.LTI + "deployment_id", request.deployment())
            .claim(Message.DEEP_LINKING + "data", picking.data())
            .claim(
                Message.DEEP_LINKING + "content_items",
                picked.stream()
                    .map(assignment -> item(picking, course, assignment, tool))
                    .toList()));
  }

  /** No dates go along: the platform would enforce them, and knows nothing of extensions. */
  private static Map<String, Object> item(
      Message.Picking picking, CourseState course, Assignment assignment, ToolAddresses tool) {
    Map<String, Object> item = new LinkedHashMap<>();
    item.put("type", "ltiResourceLink");
    item.put("title", assignment.title());
    item.put("url", tool.launch());
    item.put("custom", Map.of(Message.ASSIGNMENT, assignment.id()));
    item.put("window", Map.of("targetName", "_blank"));
    BigDecimal points = picking.columnPoints(course.required(assignment));
    if (picking.withColumns() && points.signum() > 0) {
      item.put(
          "lineItem",
          Map.of(
              "label",
              assignment.title(),
              "scoreMaximum",
              points.doubleValue(),
              "resourceId",
              assignment.id(),
              "tag",
              Columns.TAG));
    }
    return item;
  }
}
