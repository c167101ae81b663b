package formalgrader.server.dashboard.answer;

import formalgrader.api.ApiError;
import formalgrader.server.dashboard.Frame;
import formalgrader.server.dashboard.task.TaskView;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import java.util.List;
import org.jspecify.annotations.Nullable;

@CheckedTemplate(basePath = "answer")
final class Templates {
  private Templates() {}

  static native TemplateInstance answer(Frame frame, AnswerView view, @Nullable ApiError problem);

  static native TemplateInstance preview(
      Frame frame, String statement, List<TaskView> tasks, String student, int version);
}
