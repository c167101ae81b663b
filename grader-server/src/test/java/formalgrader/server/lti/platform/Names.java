package formalgrader.server.lti.platform;

import formalgrader.server.lti.platform.TestPlatform.Service;
import java.util.List;

/** The long names that the specifications give to claims and scopes. */
final class Names {
  static final String LTI = "https://purl.imsglobal.org/spec/lti/claim/";
  static final String DEEP_LINKING = "https://purl.imsglobal.org/spec/lti-dl/claim/";
  static final String GRADES = "https://purl.imsglobal.org/spec/lti-ags/";
  static final String ROSTER = "https://purl.imsglobal.org/spec/lti-nrps/";
  static final String CANVAS = "https://canvas.instructure.com/lti/";

  static final String EDIT_COLUMNS = GRADES + "scope/lineitem";
  static final String READ_COLUMNS = GRADES + "scope/lineitem.readonly";
  static final String READ_RESULTS = GRADES + "scope/result.readonly";
  static final String POST_SCORES = GRADES + "scope/score";
  static final String READ_MEMBERS = ROSTER + "scope/contextmembership.readonly";
  static final List<String> SCOPES =
      List.of(EDIT_COLUMNS, READ_COLUMNS, READ_RESULTS, POST_SCORES, READ_MEMBERS);

  private Names() {}

  static List<String> scopesOf(Service service) {
    return switch (service) {
      case MEMBERS -> List.of(READ_MEMBERS);
      case COLUMNS -> List.of(EDIT_COLUMNS, READ_COLUMNS);
      case SCORES -> List.of(POST_SCORES, READ_RESULTS);
      case KEYS, TOKEN -> throw new IllegalArgumentException(service + " needs no scope");
    };
  }
}
