package formalgrader.language.rewrite;

import formalgrader.analysis.Budget;
import formalgrader.grammar.Grammar;
import formalgrader.grammar.Nonterminal;
import formalgrader.grammar.Rule;
import formalgrader.grammar.Symbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds nonterminals whose rules are the same up to renaming and order, and so derive the same
 * words. Partition refinement, O(size · nonterminals) at worst.
 */
public final class SameShape {
  private SameShape() {}

  /** Whether two grammars are the same up to names, order and copies of nonterminals. */
  public static boolean holds(Grammar left, Grammar right, Budget budget) {
    List<Rule> both = new ArrayList<>();
    left.rules().forEach(rule -> both.add(rule.renamed(symbol -> tagged("1", symbol))));
    right.rules().forEach(rule -> both.add(rule.renamed(symbol -> tagged("2", symbol))));
    Grammar union = new Grammar(both);
    int[] blocks = blocks(union, budget);
    return blocks[union.code(tagged("1", left.start()))]
        == blocks[union.code(tagged("2", right.start()))];
  }

  private static Symbol tagged(String tag, Symbol symbol) {
    return symbol instanceof Nonterminal ? new Nonterminal(tag + symbol.name()) : symbol;
  }

  /** Replaces each nonterminal by the first one of its shape, and tells whether any was. */
  static boolean merge(Draft draft) {
    Grammar grammar = draft.grammar();
    int[] blocks = blocks(grammar, draft.budget());
    Map<Integer, Nonterminal> firsts = new HashMap<>();
    Map<Symbol, Nonterminal> merged = new LinkedHashMap<>();
    for (Nonterminal nonterminal : grammar.nonterminals()) {
      Nonterminal first = firsts.putIfAbsent(blocks[grammar.code(nonterminal)], nonterminal);
      if (first != null) {
        merged.put(nonterminal, first);
      }
    }
    if (merged.isEmpty()) {
      return false;
    }
    Map<Symbol, Symbol> renaming = new HashMap<>(merged);
    draft.mapBodies(body -> body.stream().map(s -> renaming.getOrDefault(s, s)).toList());
    draft.note(Step.Kind.MERGE_EQUAL, merged.values().iterator().next());
    return true;
  }

  private static int[] blocks(Grammar grammar, Budget budget) {
    int[] blocks = new int[grammar.nonterminalCount()];
    for (int count = 1; ; ) {
      budget.spend(grammar.size() / 2);
      Map<Set<List<Integer>>, Integer> numbers = new HashMap<>();
      int[] refined = new int[blocks.length];
      for (int nonterminal = 0; nonterminal < blocks.length; nonterminal++) {
        Set<List<Integer>> shape = new HashSet<>();
        for (int rule : grammar.rulesOf(nonterminal)) {
          List<Integer> body = new ArrayList<>();
          for (int code : grammar.body(rule)) {
            body.add(Grammar.isTerminal(code) ? code : blocks[code]);
          }
          shape.add(body);
        }
        refined[nonterminal] = numbers.computeIfAbsent(shape, unused -> numbers.size());
      }
      if (numbers.size() == count) {
        return refined;
      }
      count = numbers.size();
      blocks = refined;
    }
  }
}
