package formalgrader.server.dashboard.reading;

import formalgrader.analysis.Allowance;
import formalgrader.exercise.Paper;
import formalgrader.grading.AnswerInProgress;
import formalgrader.grading.Grader;
import formalgrader.notation.Form;
import formalgrader.server.submission.FormSheet;
import formalgrader.server.web.Refusal;
import io.quarkus.logging.Log;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads answers as they are typed, in a share of the server that leaves room for submissions. */
@ApplicationScoped
public class LiveReading {
  private static final int MOST_CHARACTERS = 64 * 1024;
  private static final long MOST_WORK = 200_000;
  private static final long PATIENCE_MILLIS = 250;

  private final Semaphore lane =
      new Semaphore(Math.max(1, Runtime.getRuntime().availableProcessors() / 2), true);

  @CheckedTemplate(basePath = "reading")
  static final class Templates {
    private Templates() {}

    static native TemplateInstance live(ReadingView view);
  }

  /** Nothing for prose and for choices, which are taken as they are. */
  public Optional<ReadingView> of(Grader grader, Paper.Task task, Map<String, String> fields) {
    Form form = FormSheet.formOf(task);
    boolean picked =
        form instanceof Form.Choices
            || (form instanceof Form.Values values && !values.choices().isEmpty());
    return picked || form instanceof Form.Essay
        ? Optional.empty()
        : Optional.of(read(grader, task, size(fields), each -> FormSheet.answer(each, fields)));
  }

  /**
   * The reply to a page's script.
   *
   * @param file a file's text, to read in place of the task's fields
   */
  public TemplateInstance reply(
      Grader grader, String taskId, Map<String, String> fields, @Nullable String file) {
    Paper.Task task =
        grader
            .paper()
            .task(taskId)
            .orElseThrow(() -> Refusal.invalid("The exercise has changed. Reload the page."));
    return Templates.live(
        file == null
            ? of(grader, task, fields)
                .orElseThrow(() -> Refusal.invalid("This answer is taken as it is written."))
            : read(grader, task, file.length(), each -> file.lines().toList()));
  }

  private static int size(Map<String, String> fields) {
    return fields.values().stream().mapToInt(String::length).sum();
  }

  private ReadingView read(
      Grader grader, Paper.Task task, int size, Function<Paper.Task, List<String>> answers) {
    if (size > MOST_CHARACTERS) {
      return ReadingView.without(ReadingView.Outcome.TOO_LONG);
    }
    if (!admitted()) {
      return ReadingView.without(ReadingView.Outcome.BUSY);
    }
    try {
      return Allowance.within(MOST_WORK, () -> AnswerInProgress.read(grader, task, answers))
          .map(understood -> ReadingView.of(FormSheet.formOf(task), understood))
          .orElseGet(() -> ReadingView.without(ReadingView.Outcome.TOO_LONG));
    } catch (RuntimeException | StackOverflowError e) {
      Log.error("The grader failed to read an answer as it was typed", e);
      return ReadingView.without(ReadingView.Outcome.FAILED);
    } finally {
      lane.release();
    }
  }

  private boolean admitted() {
    try {
      return lane.tryAcquire(PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }
}
