package formalgrader.server.dashboard.review;

import formalgrader.api.StaffApi;
import formalgrader.server.dashboard.Frame;
import formalgrader.server.review.SecondLooks;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import java.util.List;

@CheckedTemplate(basePath = "review")
final class Templates {
  private Templates() {}

  static native TemplateInstance review(
      Frame frame,
      List<ReviewPages.GroupView> groups,
      boolean complete,
      List<SecondLooks.Request> requests);

  static native TemplateInstance regrade(Frame frame, StaffApi.RegradeStatus status);

  static native TemplateInstance regrades(
      Frame frame, List<RegradePages.Listed> regrades, List<String> scopes);
}
