package formalgrader.server.dashboard.practice;

import formalgrader.server.dashboard.Frame;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;

@CheckedTemplate(basePath = "practice")
final class Templates {
  private Templates() {}

  static native TemplateInstance topics(Frame frame, TopicsView view);

  static native TemplateInstance problem(Frame frame, ProblemView view);
}
