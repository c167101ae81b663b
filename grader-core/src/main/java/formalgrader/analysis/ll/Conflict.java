package formalgrader.analysis.ll;

import java.util.List;

/** A table cell with several rules. */
public record Conflict(int nonterminal, int lookahead, List<Integer> rules, Cause cause) {
  /** Why the rules meet. */
  public enum Cause {
    /** Two alternatives start with the lookahead, or both are nullable. */
    FIRST_FIRST,
    /** One alternative starts with the lookahead, and it also follows a nullable one. */
    FIRST_FOLLOW
  }

  public Conflict {
    rules = List.copyOf(rules);
  }
}
