package formalgrader.language.rewrite;

import formalgrader.analysis.FirstSets;
import formalgrader.analysis.Usefulness;
import formalgrader.grammar.Grammar;
import formalgrader.grammar.Nonterminal;
import formalgrader.grammar.Rule;
import formalgrader.grammar.Symbol;
import formalgrader.language.Membership;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Rewrites that only take something away. */
final class Tidying {
  private Tidying() {}

  static Rewrite dropUseless(Grammar grammar) {
    Grammar reduced = new Usefulness(grammar).reduced();
    return new Rewrite(
        grammar,
        reduced.equals(grammar)
            ? List.of()
            : List.of(new Step(Step.Kind.DROP_USELESS, grammar.start(), reduced)));
  }

  /** Erases the nonterminals that derive nothing but ε. */
  static void eraseEmpty(Draft draft) {
    Grammar grammar = draft.grammar();
    FirstSets first = FirstSets.of(grammar);
    Set<Symbol> empty = new LinkedHashSet<>();
    for (Nonterminal nonterminal : grammar.nonterminals()) {
      if (first.terminals(grammar.code(nonterminal)).isEmpty()) {
        empty.add(nonterminal);
      }
    }
    if (!empty.isEmpty()) {
      draft.mapBodies(body -> body.stream().filter(symbol -> !empty.contains(symbol)).toList());
      draft.note(Step.Kind.ERASE_EMPTY, (Nonterminal) empty.iterator().next());
    }
  }

  /** Drops each alternative that the other rules derive anyway, the longest first. */
  static void dropRedundant(Draft draft) {
    List<Rule> kept = new ArrayList<>(draft.grammar().rules());
    List<Rule> candidates = new ArrayList<>(kept);
    Collections.reverse(candidates);
    candidates.sort(Comparator.comparingInt(rule -> -rule.body().size()));
    for (Rule rule : candidates) {
      if (draft.alternatives(rule.head()).size() == 1) {
        continue;
      }
      List<Rule> others = new ArrayList<>(kept);
      others.remove(rule);
      Grammar without = new Grammar(rule.head(), others);
      draft.budget().spend(without.size() / 2);
      if (new Membership(without).derives(rule.body(), draft.budget())) {
        kept = others;
        List<List<Symbol>> bodies = new ArrayList<>(draft.alternatives(rule.head()));
        bodies.remove(rule.body());
        draft.set(rule.head(), bodies);
        draft.note(Step.Kind.DROP_REDUNDANT, rule.head());
      }
    }
  }
}
