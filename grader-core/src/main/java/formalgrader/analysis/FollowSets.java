package formalgrader.analysis;

import formalgrader.grammar.Grammar;
import java.util.BitSet;
import java.util.List;

/** The lookaheads that can stand directly after each nonterminal. */
public final class FollowSets {
  private final List<BitSet> follow;

  /** Sets taken on trust, such as a student's, to see what follows from them. */
  public FollowSets(List<BitSet> follow) {
    this.follow = List.copyOf(follow);
  }

  public static FollowSets of(FirstSets first) {
    return from(first, first.grammar().allRules());
  }

  /** The sets that the given rules yield. */
  public static FollowSets from(FirstSets first, BitSet rules) {
    Grammar grammar = first.grammar();
    Inclusions sets = new Inclusions(grammar.nonterminalCount());
    sets.add(Grammar.START, grammar.endOfInput());
    BitSet after = new BitSet();
    for (int rule = rules.nextSetBit(0); rule >= 0; rule = rules.nextSetBit(rule + 1)) {
      after.clear();
      boolean atEnd = true;
      for (int i = grammar.length(rule) - 1; i >= 0; i--) {
        int code = grammar.at(rule, i);
        if (!Grammar.isTerminal(code)) {
          sets.addAll(code, after);
          if (atEnd) {
            sets.include(code, grammar.head(rule));
          }
        }
        if (!first.isNullable(code)) {
          after.clear();
          atEnd = false;
        }
        first.addTo(after, code);
      }
    }
    return new FollowSets(sets.solve());
  }

  /** The lookaheads of a nonterminal, as a fresh set. */
  public BitSet lookaheads(int nonterminal) {
    return (BitSet) follow.get(nonterminal).clone();
  }

  public boolean contains(int nonterminal, int lookahead) {
    return follow.get(nonterminal).get(lookahead);
  }
}
