package formalgrader.analysis;

import formalgrader.grammar.Grammar;
import formalgrader.grammar.Nonterminal;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Which nonterminals and rules take part in deriving a word. */
public final class Usefulness {
  private final Grammar grammar;
  private final Cheapest words;
  private final BitSet productiveRules = new BitSet();
  private final BitSet usefulRules;

  public Usefulness(Grammar grammar) {
    this.grammar = grammar;
    words = Cheapest.words(grammar);
    for (int rule = 0; rule < grammar.ruleCount(); rule++) {
      productiveRules.set(rule, words.ofBody(rule, 0, grammar.length(rule)) != Cheapest.NEVER);
    }
    usefulRules = reachableAmong(productiveRules);
  }

  private BitSet reachableAmong(BitSet rules) {
    Digraph uses = new Digraph(grammar.nonterminalCount());
    for (int rule = rules.nextSetBit(0); rule >= 0; rule = rules.nextSetBit(rule + 1)) {
      for (int i = 0; i < grammar.length(rule); i++) {
        if (!Grammar.isTerminal(grammar.at(rule, i))) {
          uses.addEdge(grammar.head(rule), grammar.at(rule, i));
        }
      }
    }
    BitSet reached = uses.reachableFrom(Grammar.START);
    BitSet kept = new BitSet();
    rules.stream().filter(rule -> reached.get(grammar.head(rule))).forEach(kept::set);
    return kept;
  }

  /** The rules whose body derives a word. */
  public BitSet productiveRules() {
    return (BitSet) productiveRules.clone();
  }

  /** The rules whose head stands in some form derived from the start symbol. */
  public BitSet reachableRules() {
    return reachableAmong(grammar.allRules());
  }

  public BitSet usefulRules() {
    return (BitSet) usefulRules.clone();
  }

  public boolean languageIsEmpty() {
    return usefulRules.isEmpty();
  }

  /** The nonterminals that derive no word. */
  public List<Nonterminal> unproductive() {
    return those(nonterminal -> words.of(nonterminal) == Cheapest.NEVER);
  }

  /** The nonterminals that derive a word, but stand in no derivation of one from the start. */
  public List<Nonterminal> unreachable() {
    return those(
        nonterminal ->
            words.of(nonterminal) != Cheapest.NEVER && !usefulRules.get(words.rule(nonterminal)));
  }

  private List<Nonterminal> those(IntPredicate test) {
    return IntStream.range(0, grammar.nonterminalCount())
        .filter(test)
        .mapToObj(grammar.nonterminals()::get)
        .toList();
  }

  /** The grammar without useless rules. */
  public Grammar reduced() {
    return grammar.keeping(usefulRules);
  }
}
