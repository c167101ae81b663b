package formalgrader.server.dashboard.practice;

import formalgrader.api.ApiError;
import formalgrader.exercise.Paper;
import formalgrader.message.Diagnostic;
import formalgrader.report.TaskReport;
import formalgrader.server.dashboard.answer.AnswerView;
import formalgrader.server.dashboard.reading.LiveReading;
import formalgrader.server.dashboard.task.MarksView;
import formalgrader.server.practice.Problems;
import formalgrader.server.practice.Topic;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A practice problem, with the answer so far.
 *
 * @param checked present once the answer has been marked
 * @param refusal why it was not
 */
public record ProblemView(
    Topic topic,
    int number,
    String edition,
    List<String> grammar,
    AnswerView.Section section,
    List<String> solution,
    @Nullable Checked checked,
    @Nullable ApiError refusal) {
  /** The marks of an answer, and what the reader had to say about it. */
  public record Checked(MarksView marks, List<Diagnostic> warnings) {
    public boolean right() {
      return marks.report().status() == TaskReport.Status.CORRECT;
    }

    public boolean undecided() {
      return marks.report().status() == TaskReport.Status.REVIEW;
    }
  }

  static ProblemView of(
      Problems.Problem problem, Map<String, String> fields, LiveReading readings) {
    Paper paper = problem.grader().paper();
    Paper.Task task = paper.tasks().get(0);
    return new ProblemView(
        problem.topic(),
        problem.number(),
        paper.edition(),
        AnswerView.commonGrammar(paper),
        AnswerView.section(task, fields, readings.of(problem.grader(), task, fields)),
        task.problem().solution(),
        null,
        null);
  }

  ProblemView with(Checked marked) {
    return new ProblemView(topic, number, edition, grammar, section, solution, marked, null);
  }

  ProblemView with(ApiError error) {
    return new ProblemView(topic, number, edition, grammar, section, solution, null, error);
  }

  public String link() {
    return topic.link() + "/" + number;
  }
}
