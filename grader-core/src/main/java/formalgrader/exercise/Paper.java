package formalgrader.exercise;

import formalgrader.task.Problem;
import formalgrader.task.Subject;
import formalgrader.task.TaskKind;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/** One variant of an exercise, with the references of its tasks. */
public record Paper(Exercise exercise, Variant variant, List<Task> tasks) {
  /**
   * A posed task.
   *
   * @param line where the exercise file has it
   * @param subject the grammar that the student is shown with it
   */
  public record Task(
      String id,
      TaskKind kind,
      BigDecimal points,
      String statement,
      int line,
      Problem problem,
      Optional<Subject> subject) {}

  public Optional<String> seed() {
    return variant.grammars().isEmpty() ? Optional.empty() : Optional.of(variant.seed());
  }

  public Optional<Task> task(String id) {
    return tasks.stream().filter(task -> task.id.equals(id)).findFirst();
  }

  /** The grammar to show once above all tasks, if they have no other. */
  public Optional<Subject> commonSubject() {
    List<Subject> subjects =
        tasks.stream().flatMap(task -> task.subject.stream()).distinct().toList();
    return subjects.size() == 1 ? Optional.of(subjects.get(0)) : Optional.empty();
  }
}
