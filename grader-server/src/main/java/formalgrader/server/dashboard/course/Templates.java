package formalgrader.server.dashboard.course;

import formalgrader.api.StaffApi;
import formalgrader.api.WorkApi;
import formalgrader.exercise.Course;
import formalgrader.server.dashboard.Frame;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import java.util.List;

@CheckedTemplate(basePath = "course")
final class Templates {
  private Templates() {}

  static native TemplateInstance audit(Frame frame, List<StaffApi.AuditEntry> entries, long older);

  static native TemplateInstance gradebook(Frame frame, GradeSheet sheet);

  static native TemplateInstance insight(Frame frame, InsightView view);

  static native TemplateInstance overview(Frame frame, Overview overview);

  static native TemplateInstance student(Frame frame, WorkApi.CourseStatus status, String site);

  static native TemplateInstance export(
      Frame frame, Course course, List<String> warnings, String file);
}
