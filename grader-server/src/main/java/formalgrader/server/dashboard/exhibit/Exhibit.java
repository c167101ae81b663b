package formalgrader.server.dashboard.exhibit;

import formalgrader.server.dashboard.picture.DiagramPicture;
import formalgrader.server.dashboard.picture.TreePicture;
import java.util.List;
import java.util.Optional;

/**
 * What is drawn under a marked answer. With neither a diagram nor trees, it was too large.
 *
 * @param title with {@code caption}, prose that has code between backticks
 * @param steps a run in text; none if there is no run, or it is too long to list
 */
public record Exhibit(
    String title,
    String caption,
    Optional<DiagramPicture> diagram,
    List<TreePicture> trees,
    List<Step> steps) {
  /** {@code stack} is empty for a finite automaton, and ε for an empty stack. */
  public record Step(String read, String states, String stack) {}

  public boolean tooLarge() {
    return diagram.isEmpty() && trees.isEmpty();
  }

  public boolean hasStack() {
    return steps.stream().anyMatch(step -> !step.stack.isEmpty());
  }
}
