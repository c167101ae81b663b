package formalgrader.server.dashboard.submission;

import formalgrader.api.WorkApi;
import formalgrader.report.Reading;
import formalgrader.server.dashboard.Frame;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import java.util.List;
import java.util.Map;

@CheckedTemplate(basePath = "submission")
final class Templates {
  private Templates() {}

  static native TemplateInstance submission(Frame frame, SubmissionView view);

  static native TemplateInstance receipt(
      Frame frame,
      WorkApi.Receipt receipt,
      String exerciseLink,
      List<Reading.Answer> answers,
      Map<String, String> titles,
      String sheet);
}
