package formalgrader.server.lti.platform;

import formalgrader.server.lti.platform.TestPlatform.Manner;
import formalgrader.server.lti.platform.TestPlatform.Part;
import java.util.ArrayList;
import java.util.List;

/**
 * How each platform names a part. Moodle derives roles from capabilities, and from a different one
 * in launches than in lists of members, so the two disagree about some people. It has no test
 * student: the nearest is a teacher who has switched role. Its observer is a member whose role is
 * not graded.
 */
final class Roles {
  static final String VOCABULARY = "http://purl.imsglobal.org/vocab/lis/v2/";
  private static final String INSTRUCTOR = VOCABULARY + "membership#Instructor";
  private static final String LEARNER = VOCABULARY + "membership#Learner";

  private Roles() {}

  /** The part is null for someone who is not in the course. */
  static List<String> inLaunch(Manner manner, Part part) {
    if (manner == Manner.MOODLE) {
      return List.of(part == Part.TEACHER || part == Part.ASSISTANT ? INSTRUCTOR : LEARNER);
    }
    List<String> roles = new ArrayList<>();
    if (part != Part.TEST_STUDENT) {
      // Whoever teaches any course carries this into every course, also one that they take.
      roles.add(VOCABULARY + "institution/person#Instructor");
    }
    if (part != Part.TEACHER) {
      roles.add(VOCABULARY + "institution/person#Student");
    }
    if (part != null) {
      roles.addAll(inList(manner, part));
    }
    roles.add(VOCABULARY + "system/person#User");
    return roles;
  }

  static List<String> inList(Manner manner, Part part) {
    if (manner == Manner.MOODLE) {
      return List.of(part == Part.TEACHER || part == Part.TEST_STUDENT ? "Instructor" : "Learner");
    }
    return switch (part) {
      case TEACHER -> List.of(INSTRUCTOR);
      case ASSISTANT -> List.of(INSTRUCTOR, VOCABULARY + "membership/Instructor#TeachingAssistant");
      case STUDENT -> List.of(LEARNER);
      case TEST_STUDENT ->
          List.of(LEARNER, "http://purl.imsglobal.org/vocab/lti/system/person#TestUser");
      case OBSERVER -> List.of(VOCABULARY + "membership#Mentor");
    };
  }

  static boolean graded(Manner manner, Part part) {
    return part == Part.STUDENT || (part == Part.TEST_STUDENT && manner == Manner.CANVAS);
  }
}
