package formalgrader.task;

import formalgrader.automata.Fsa;
import formalgrader.grammar.Grammar;
import formalgrader.message.Code;
import formalgrader.notation.Findings;
import formalgrader.notation.Form;
import formalgrader.notation.Line;
import formalgrader.notation.SetName;
import formalgrader.notation.shape.Figure;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** A task with its reference. Immutable, and shared by all threads that mark it. */
public interface Problem {
  /** The {@link #size} of a task whose variants need no evening out. */
  int FIXED_SIZE = 0;

  /** What the cells are named by, which tells how they correspond between shuffled variants. */
  enum Naming {
    SYMBOLS,
    RULES_AS_ROWS,
    RULES_AS_VALUES,
    /** By the instructor's own words, which no variant changes. */
    TEXTS,
    /** By steps or states, which need not correspond at all. */
    OTHER
  }

  Question question();

  default Naming naming() {
    return Naming.OTHER;
  }

  /** The lines of an answer that earns full marks. Working starts with {@code >}. */
  List<String> solution();

  Marking mark(List<Line> answer, Attempt attempt);

  /** The answer as it is understood, in the plain form. It holds nothing of the reference. */
  List<String> readBack(List<Line> answer, Findings findings);

  /** The answer as a structure to draw and edit, if it has one. */
  default Optional<Figure> figure(List<Line> answer) {
    return Optional.empty();
  }

  /** The letters that an answer is written with, besides the symbols of the task's grammar. */
  default List<String> alphabet() {
    return List.of();
  }

  /** What later tasks know this one by when they look for the student's earlier answers. */
  default Optional<Topic> topic() {
    return Optional.empty();
  }

  /** The function that the answer's lines are named by. */
  default Optional<SetName> function() {
    return Optional.empty();
  }

  /** The answers that the usual mistakes lead to, for demonstrations. Some may be right by luck. */
  default List<List<String>> mistakenAnswers() {
    List<String> solution = solution();
    return List.of(solution.subList(0, solution.size() - 1));
  }

  /**
   * A text that answers share if they are the same up to renaming, in any shuffled variant.
   *
   * @param asWritten from the variant's symbols to those of the exercise file
   */
  default Optional<String> essence(List<Line> answer, UnaryOperator<String> asWritten) {
    return Optional.empty();
  }

  /** The automata to draw: those that are given, then the one in the answer. */
  default List<Fsa> automata(List<Line> answer) {
    return List.of();
  }

  /** How much there is to write, by which variants are kept even. */
  default int size() {
    return Rehearsal.mark(this, solution()).cells().size();
  }

  /** Why the task lacks the very thing that it is about, if it does. */
  default Optional<Code> pointless() {
    return Optional.empty();
  }

  /** The right answers, if the whole task is to pick one of a few for each row; otherwise none. */
  default List<String> picks() {
    return question().form() instanceof Form.Values values && !values.choices().isEmpty()
        ? Rehearsal.mark(this, solution()).cells().stream()
            .map(cell -> String.join("", cell.given()))
            .toList()
        : List.of();
  }

  /** What staff mark by, if only they can mark the task. */
  default Optional<Rubric> rubric() {
    return Optional.empty();
  }

  /** Tells the instructor of anything doubtful. May be slow: only {@code verify} calls it. */
  default void check(Line at, Findings findings) {}

  /** The grammar that an answer holds, if the mark depends on its language. */
  default Optional<Grammar> grammarOf(List<Line> answer) {
    return Optional.empty();
  }
}
