package formalgrader.server.dashboard.roster;

import formalgrader.api.AccountApi;
import formalgrader.api.CourseApi;
import formalgrader.exercise.Assignment;
import formalgrader.server.dashboard.Frame;
import formalgrader.server.policy.Extension;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import java.time.ZoneId;
import java.util.List;

@CheckedTemplate(basePath = "roster")
final class Templates {
  private Templates() {}

  static native TemplateInstance extensions(
      Frame frame,
      List<Extension> extensions,
      List<String> warnings,
      List<Assignment> assignments,
      ZoneId zone,
      String student,
      String chosen);

  static native TemplateInstance link(Frame frame, AccountApi.Link link, String site);

  static native TemplateInstance roster(
      Frame frame, List<CourseApi.Person> people, MailingView mail);

  static native TemplateInstance rosterPreview(
      Frame frame, CourseApi.Imported preview, String file, String encoding, boolean keep);
}
