package formalgrader.server.dashboard.task;

import formalgrader.exercise.Paper;
import formalgrader.notation.shape.grammar.GrammarWriter;
import formalgrader.server.dashboard.picture.Diagram;
import formalgrader.task.Question;
import java.math.BigDecimal;
import java.util.List;

/** A task as a student is given it. {@code solution} is empty unless the reader may see it. */
public record TaskView(
    String id,
    String title,
    BigDecimal points,
    String statement,
    String instruction,
    List<String> grammar,
    List<String> givens,
    List<String> example,
    List<String> solution,
    List<Diagram> automata) {
  public static TaskView of(Paper.Task task) {
    return of(task, List.of());
  }

  public static TaskView solved(Paper.Task task) {
    return of(task, task.problem().solution());
  }

  public TaskView titled(String other) {
    return new TaskView(
        id, other, points, statement, instruction, grammar, givens, example, solution, automata);
  }

  private static TaskView of(Paper.Task task, List<String> solution) {
    Question question = task.problem().question();
    return new TaskView(
        task.id(),
        task.title(),
        task.points(),
        task.statement(),
        withArrowsAsCode(question.instruction()),
        task.subject()
            .map(subject -> GrammarWriter.numbered(subject.grammar(), subject.labels()))
            .orElse(List.of()),
        question.givens(),
        question.example(),
        solution,
        task.problem().automata(List.of()).stream().map(Diagram::of).toList());
  }

  /** A browser would break a line inside a bare arrow, and start the next with its {@code >}. */
  private static String withArrowsAsCode(String sentence) {
    String[] parts = sentence.split("`", -1);
    for (int prose = 0; prose < parts.length; prose += 2) {
      parts[prose] = parts[prose].replace("->", "`->`");
    }
    return String.join("`", parts);
  }
}
