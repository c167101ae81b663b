package formalgrader.analysis;

import formalgrader.grammar.Grammar;
import java.util.BitSet;
import java.util.List;

/** The nullable nonterminals and the terminals that each nonterminal can start with. */
public final class FirstSets {
  private final Grammar grammar;
  private final BitSet nullable;
  private final List<BitSet> first;

  /** Sets taken on trust, such as a student's, to see what follows from them. */
  public FirstSets(Grammar grammar, BitSet nullable, List<BitSet> first) {
    this.grammar = grammar;
    this.nullable = (BitSet) nullable.clone();
    this.first = List.copyOf(first);
  }

  public static FirstSets of(Grammar grammar) {
    return from(grammar, grammar.allRules(), Cheapest.erasures(grammar).possible());
  }

  /** The sets that the given rules yield if just the given nonterminals are nullable. */
  public static FirstSets from(Grammar grammar, BitSet rules, BitSet nullable) {
    Inclusions sets = new Inclusions(grammar.nonterminalCount());
    for (int rule = rules.nextSetBit(0); rule >= 0; rule = rules.nextSetBit(rule + 1)) {
      for (int i = 0; i < grammar.length(rule); i++) {
        int code = grammar.at(rule, i);
        if (Grammar.isTerminal(code)) {
          sets.add(grammar.head(rule), ~code);
          break;
        }
        sets.include(grammar.head(rule), code);
        if (!nullable.get(code)) {
          break;
        }
      }
    }
    return new FirstSets(grammar, nullable, sets.solve());
  }

  public Grammar grammar() {
    return grammar;
  }

  public BitSet nullable() {
    return (BitSet) nullable.clone();
  }

  public boolean isNullable(int code) {
    return !Grammar.isTerminal(code) && nullable.get(code);
  }

  public boolean isNullable(int[] form) {
    return nullablePrefix(form) == form.length;
  }

  /** How many symbols at the front of a form are nullable. */
  public int nullablePrefix(int[] form) {
    int length = 0;
    while (length < form.length && isNullable(form[length])) {
      length++;
    }
    return length;
  }

  public boolean canStart(int code, int terminal) {
    return Grammar.isTerminal(code) ? ~code == terminal : first.get(code).get(terminal);
  }

  /** Adds the terminals that a symbol can start with to a set. */
  public void addTo(BitSet set, int code) {
    if (Grammar.isTerminal(code)) {
      set.set(~code);
    } else {
      set.or(first.get(code));
    }
  }

  /** The terminals that a symbol or a sequence of them can start with, as a fresh set. */
  public BitSet terminals(int... form) {
    BitSet set = new BitSet();
    for (int code : form) {
      addTo(set, code);
      if (!isNullable(code)) {
        break;
      }
    }
    return set;
  }
}
