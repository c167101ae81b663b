package formalgrader.server.dashboard.exhibit;

import formalgrader.notation.shape.Figure;
import java.util.List;
import java.util.Set;

/**
 * What an automaton does with a word. The first step is the start, and reads nothing.
 *
 * @param moves all that are taken
 */
record Run(List<Step> steps, Set<Figure.Move> moves, Ending ending) {
  /** Where the automaton is, or can be, after reading something. The top of the stack is first. */
  record Step(List<String> read, List<String> states, List<String> stack) {}

  /** How a run ends. */
  enum Ending {
    ACCEPTS,
    /** With the whole word read. */
    REJECTS,
    /** With no move on the next letter. */
    STUCK
  }

  List<String> lastStates() {
    return steps.get(steps.size() - 1).states;
  }

  int lettersRead() {
    return steps.stream().mapToInt(step -> step.read.size()).sum();
  }
}
