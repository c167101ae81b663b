package formalgrader.server.dashboard;

import formalgrader.api.ApiError;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;

/** Each expression in a template is checked against these types by the build. */
@CheckedTemplate
final class Templates {
  private Templates() {}

  static native TemplateInstance failure(Frame frame, int status, ApiError error);

  static native TemplateInstance unsent(Frame frame, UnsentForm form, int status, ApiError error);
}
