package formalgrader.server.lti.platform;

import java.util.List;
import java.util.Map;

/** The Names and Role Provisioning Service. */
final class Members {
  private static final String CONTAINER =
      "application/vnd.ims.lti-nrps.v2.membershipcontainer+json";

  private final Lms lms;
  private final Tokens tokens;

  Members(Lms lms, Tokens tokens) {
    this.lms = lms;
    this.tokens = tokens;
  }

  Reply list(Request request, Course course) {
    request.requireMethod("GET");
    tokens.require(request, Names.READ_MEMBERS);
    request.requireAccept(lms, CONTAINER);
    String role = request.query().get("role");
    String linkId = request.query().get("rlid");
    Link link =
        linkId == null
            ? null
            : course
                .findLink(linkId)
                .orElseThrow(
                    () ->
                        Refusal.circumstance(lms.canvas() ? 400 : 404, "the link does not exist"));
    Paging<Course.Member> page =
        new Paging<>(
            lms,
            request,
            course.members.values().stream()
                .filter(member -> role == null || has(member, role))
                .toList());
    return page.reply(
        CONTAINER,
        Json.object(
            "id",
            course.membersUrl(),
            "context",
            course.context(),
            "members",
            page.items().stream().map(member -> describe(member, link)).toList()));
  }

  private boolean has(Course.Member member, String role) {
    return Roles.inList(lms.manner, member.part()).stream()
        .anyMatch(
            held -> role.equals(held) || role.equals(Roles.VOCABULARY + "membership#" + held));
  }

  private Map<String, Object> describe(Course.Member member, Link link) {
    Person person = member.person();
    Map<String, Object> fields =
        Json.object(
            "status",
            "Active",
            "user_id",
            person.subject(),
            "roles",
            Roles.inList(lms.manner, member.part()));
    fields.putAll(person.profile(lms));
    if (lms.showsStudentIds() && !(lms.canvas() && person.studentId().isEmpty())) {
      fields.put("lis_person_sourcedid", person.studentId());
    }
    if (!lms.canvas() && lms.showsNames() && !person.username().isEmpty()) {
      fields.put("ext_user_username", person.username());
    }
    if (link != null) {
      // Only here, as a custom parameter, can Canvas list a username.
      fields.put(
          "message",
          List.of(
              Json.object(
                  Names.LTI + "message_type",
                  "LtiResourceLinkRequest",
                  Names.LTI + "custom",
                  lms.canvas() ? CustomParameters.of(lms, person, link) : null)));
    }
    return fields;
  }
}
