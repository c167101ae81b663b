package formalgrader.language.rewrite;

import formalgrader.grammar.Grammar;
import java.util.List;

/** A grammar, the steps taken from it, and where they led. */
public record Rewrite(Grammar original, List<Step> steps) {
  public Rewrite {
    steps = List.copyOf(steps);
  }

  public Grammar result() {
    return steps.isEmpty() ? original : steps.get(steps.size() - 1).result();
  }

  public boolean uses(Step.Kind kind) {
    return steps.stream().anyMatch(step -> step.kind() == kind);
  }
}
