package formalgrader.grading;

import static java.util.Objects.requireNonNull;

import formalgrader.exercise.Paper;
import formalgrader.grammar.Grammar;
import formalgrader.notation.Findings;
import formalgrader.notation.Line;
import formalgrader.report.TaskReport;
import formalgrader.task.Attempt;
import formalgrader.task.BuildsGrammar;
import formalgrader.task.Marking;
import formalgrader.task.OnOwnGrammar;
import formalgrader.task.Problem;
import formalgrader.task.kinds.TaskKinds;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Goes through the tasks of one sheet, each after those that it follows from. */
final class Marker {
  private final Baselines baselines;
  private final Map<String, List<Line>> sections;
  private final Attempt attempt;
  private final Map<String, Optional<Problem>> posed = new HashMap<>();
  private final Map<String, Marking> markings = new HashMap<>();
  private final Paper paper;

  Marker(Paper paper, Baselines baselines, Map<String, List<Line>> sections, Findings findings) {
    this.paper = paper;
    this.baselines = baselines;
    this.sections = sections;
    attempt = new Attempt(findings, paper.exercise().settings().carry());
  }

  /** Kinds are marked in the order of their list; tasks about a student's own grammar after it. */
  static List<Paper.Task> order(Paper paper) {
    return paper.tasks().stream()
        .sorted(
            Comparator.<Paper.Task>comparingInt(task -> depth(task, paper))
                .thenComparingInt(
                    task ->
                        2 * TaskKinds.names().indexOf(task.kind().name())
                            + (task.problem().topic().isPresent() ? 0 : 1)))
        .toList();
  }

  private static int depth(Paper.Task task, Paper paper) {
    return task.problem() instanceof OnOwnGrammar own
        ? 1 + depth(paper.task(own.source()).orElseThrow(), paper)
        : 0;
  }

  List<Line> answer(String taskId) {
    return sections.getOrDefault(taskId, List.of());
  }

  /** The task as this sheet makes it; none if it is about a grammar that the sheet lacks. */
  Optional<Problem> problem(Paper.Task task) {
    if (!(task.problem() instanceof OnOwnGrammar own)) {
      return Optional.of(task.problem());
    }
    if (!posed.containsKey(task.id())) {
      Optional<Grammar> grammar =
          problem(paper.task(own.source()).orElseThrow())
              .flatMap(source -> ((BuildsGrammar) source).builtGrammar(answer(own.source())));
      posed.put(task.id(), grammar.flatMap(own::on));
    }
    return requireNonNull(posed.get(task.id()));
  }

  List<String> readBack(Paper.Task task) {
    return problem(task)
        .map(problem -> problem.readBack(answer(task.id()), attempt.findings()))
        .orElse(List.of());
  }

  TaskReport mark(Paper.Task task) {
    List<Line> answer = answer(task.id());
    Optional<Problem> problem = problem(task);
    Optional<Marking> alone =
        problem.map(
            each -> baselines.apply(task, answer, each.mark(answer, attempt), attempt.findings()));
    problem.flatMap(Problem::topic).ifPresent(topic -> attempt.record(topic, alone.orElseThrow()));
    Marking marking;
    if (task.problem() instanceof OnOwnGrammar own) {
      Marking earlier = requireNonNull(markings.get(own.source()));
      marking =
          alone
              .map(each -> own.weighed(each, earlier, attempt))
              .orElseGet(() -> own.withoutATask(answer, earlier));
    } else {
      marking = alone.orElseThrow();
    }
    markings.put(task.id(), marking);
    return marking.report(task.id(), task.kind().name(), task.points());
  }
}
