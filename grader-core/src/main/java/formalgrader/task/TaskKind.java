package formalgrader.task;

import java.util.List;
import java.util.function.Function;

/** A kind of task. A new one is registered in {@code task.kinds.TaskKinds}. */
public interface TaskKind {
  /** The value of {@code kind} in an exercise file. */
  String name();

  /** The keys that a task of this kind may have beyond those of every task. */
  List<String> options();

  /** Values of {@code generate} that make good practice; none if the kind needs an author. */
  List<String> practice();

  /**
   * Works out the reference for one task.
   *
   * @throws InvalidFileException if the options do not make a task that can be marked
   */
  Problem pose(Setting setting);

  static TaskKind of(
      String name, List<String> options, Function<Setting, Problem> pose, String... practice) {
    record Declared(
        String name, List<String> options, List<String> practice, Function<Setting, Problem> posing)
        implements TaskKind {
      @Override
      public Problem pose(Setting setting) {
        return posing.apply(setting);
      }
    }
    return new Declared(name, options, List.of(practice), pose);
  }
}
