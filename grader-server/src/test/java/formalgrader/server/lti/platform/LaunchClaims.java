package formalgrader.server.lti.platform;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The body of a launch's token. */
final class LaunchClaims {
  private final Lms lms;
  private final Launch launch;
  private final Person person;
  private final Map<String, Object> claims = new LinkedHashMap<>();

  LaunchClaims(Lms lms, Launch launch) {
    this.lms = lms;
    this.launch = launch;
    person = launch.person;
  }

  Map<String, Object> with(String nonce) {
    long now = lms.clock.instant().getEpochSecond();
    claims.put("iss", lms.issuer);
    claims.put("aud", lms.clientId);
    claims.put("sub", person.subject());
    claims.put("nonce", nonce);
    claims.put("iat", now);
    claims.put("exp", now + (lms.canvas() ? 3600 : 60));
    claims.putAll(person.profile(lms));
    lti("version", "1.3.0");
    lti("deployment_id", lms.deploymentId);
    lti("target_link_uri", launch.target());
    lti("roles", new ArrayList<>(Roles.inLaunch(lms.manner, launch.course.part(person.subject()))));
    Map<String, Object> context = launch.course.context();
    context.put(
        "type",
        Json.array(lms.canvas() ? Roles.VOCABULARY + "course#CourseOffering" : "CourseSection"));
    lti("context", context);
    lti(
        "tool_platform",
        Json.object(
            "guid",
            "site-" + lms.clientId,
            "name",
            "Example University",
            "product_family_code",
            lms.canvas() ? "canvas" : "moodle"));
    lti("launch_presentation", Json.object("document_target", "iframe", "locale", "en"));
    Map<String, Object> custom = CustomParameters.of(lms, person, launch.link);
    if (lms.canvas() || !custom.isEmpty()) {
      lti("custom", custom);
    }
    if (lms.canvas()) {
      addCanvasExtras();
    } else {
      addMoodleExtras();
    }
    if (launch.link == null) {
      addDeepLinking();
    } else {
      addResourceLink();
    }
    addServices();
    return claims;
  }

  private void addCanvasExtras() {
    claims.put("azp", lms.clientId);
    if (lms.showsStudentIds()) {
      Map<String, Object> lis = new LinkedHashMap<>();
      lis.put("person_sourcedid", person.studentId().isEmpty() ? null : person.studentId());
      lis.put("course_offering_sourcedid", null);
      lti("lis", lis);
    }
  }

  private void addMoodleExtras() {
    if (lms.showsStudentIds()) {
      lti(
          "lis",
          Json.object("person_sourcedid", person.studentId(), "course_section_sourcedid", ""));
    }
    boolean named = lms.showsNames() && !person.username().isEmpty();
    lti("ext", Json.object("user_username", named ? person.username() : null, "lms", "moodle-2"));
  }

  private void addResourceLink() {
    lti("message_type", "LtiResourceLinkRequest");
    Map<String, Object> link = Json.object("id", launch.link.id(), "title", launch.link.title());
    link.put("description", lms.canvas() ? null : "");
    lti("resource_link", link);
  }

  private void addDeepLinking() {
    lti("message_type", "LtiDeepLinkingRequest");
    claims.put(
        Names.DEEP_LINKING + "deep_linking_settings",
        Json.object(
            "deep_link_return_url",
            DeepLinks.endpoint(lms)
                + "?course="
                + launch.course.number
                + "&selection="
                + launch.number,
            "accept_types",
            Json.array("ltiResourceLink"),
            "accept_presentation_document_targets",
            Json.array("iframe", "window"),
            "accept_multiple",
            launch.acceptsMany,
            "auto_create",
            false,
            // Optional, so one manner has it and the other does not.
            "data",
            lms.canvas() ? launch.data : null));
  }

  private void addServices() {
    List<String> scopes = new ArrayList<>(lms.tool().scopes());
    if (scopes.remove(Names.READ_MEMBERS)) {
      claims.put(
          Names.ROSTER + "claim/namesroleservice",
          Json.object(
              "context_memberships_url",
              launch.course.membersUrl(),
              "service_versions",
              lms.canvas() ? Json.array("2.0") : Json.array("1.0", "2.0")));
    }
    if (!scopes.isEmpty()) {
      List<Column> columns = launch.link == null ? List.of() : launch.link.columns();
      // Of several line items Canvas names the assignment's own, and Moodle none.
      boolean named = lms.canvas() ? !columns.isEmpty() : columns.size() == 1;
      claims.put(
          Names.GRADES + "claim/endpoint",
          Json.object(
              "scope",
              scopes,
              "lineitems",
              launch.course.columnsUrl(),
              "lineitem",
              named ? columns.get(0).url() : null));
    }
  }

  private void lti(String name, Object value) {
    claims.put(Names.LTI + name, value);
  }
}
