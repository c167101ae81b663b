package formalgrader.analysis;

import formalgrader.grammar.Grammar;
import formalgrader.grammar.Terminal;
import formalgrader.grammar.Word;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntConsumer;

/**
 * The cheapest way in which each nonterminal derives a word, and the rule it starts with. Knuth's
 * generalisation of Dijkstra's algorithm, O(size · log rules).
 */
public final class Cheapest {
  /** The cost where there is no derivation. */
  public static final long NEVER = Long.MAX_VALUE;

  /** Costs can grow exponentially with the grammar; they stop growing here. */
  public static final long CEILING = 1L << 40;

  private record Offer(long cost, int rule) implements Comparable<Offer> {
    @Override
    public int compareTo(Offer other) {
      return cost != other.cost ? Long.compare(cost, other.cost) : rule - other.rule;
    }
  }

  private final Grammar grammar;
  private final long terminalCost;
  private final long[] costs;
  private final int[] rules;

  /** Costs are the lengths of shortest words. */
  public static Cheapest words(Grammar grammar) {
    return new Cheapest(grammar, 1, 0);
  }

  /** Costs are the numbers of steps to the empty word. */
  public static Cheapest erasures(Grammar grammar) {
    return new Cheapest(grammar, NEVER, 1);
  }

  private Cheapest(Grammar grammar, long terminalCost, long stepCost) {
    this.grammar = grammar;
    this.terminalCost = terminalCost;
    costs = new long[grammar.nonterminalCount()];
    rules = new int[costs.length];
    Arrays.fill(costs, NEVER);
    Digraph usedIn = new Digraph(costs.length);
    int[] waiting = new int[grammar.ruleCount()];
    PriorityQueue<Offer> offers = new PriorityQueue<>();
    IntConsumer offer =
        rule -> {
          long cost = plus(stepCost, ofBody(rule, 0, grammar.length(rule)));
          if (cost != NEVER) {
            offers.add(new Offer(cost, rule));
          }
        };
    for (int rule = 0; rule < waiting.length; rule++) {
      for (int i = 0; i < grammar.length(rule); i++) {
        if (!Grammar.isTerminal(grammar.at(rule, i))) {
          usedIn.addEdge(grammar.at(rule, i), rule);
          waiting[rule]++;
        }
      }
      if (waiting[rule] == 0) {
        offer.accept(rule);
      }
    }
    while (!offers.isEmpty()) {
      Offer best = offers.remove();
      int head = grammar.head(best.rule);
      if (costs[head] == NEVER) {
        costs[head] = best.cost;
        rules[head] = best.rule;
        usedIn.forEachSuccessor(
            head,
            rule -> {
              if (--waiting[rule] == 0) {
                offer.accept(rule);
              }
            });
      }
    }
  }

  /** Adds costs, respecting {@link #NEVER} and {@link #CEILING}. */
  public static long plus(long left, long right) {
    return left == NEVER || right == NEVER ? NEVER : Math.min(CEILING, left + right);
  }

  public long of(int code) {
    return Grammar.isTerminal(code) ? terminalCost : costs[code];
  }

  public long ofBody(int rule, int from, int to) {
    long sum = 0;
    for (int i = from; i < to && sum != NEVER; i++) {
      sum = plus(sum, of(grammar.at(rule, i)));
    }
    return sum;
  }

  /** The first rule of the cheapest derivation from a nonterminal that has one. */
  public int rule(int nonterminal) {
    return rules[nonterminal];
  }

  /** The nonterminals that have a derivation. */
  public BitSet possible() {
    BitSet possible = new BitSet();
    for (int nonterminal = 0; nonterminal < costs.length; nonterminal++) {
      possible.set(nonterminal, costs[nonterminal] != NEVER);
    }
    return possible;
  }

  /** The cheapest word of a form all of whose symbols have one. */
  public Word word(int[] form, Budget budget) {
    List<Terminal> letters = new ArrayList<>();
    Deque<Integer> stack = new ArrayDeque<>();
    Arrays.stream(form).forEach(stack::addLast);
    while (!stack.isEmpty()) {
      budget.spend(1);
      int code = stack.pop();
      if (Grammar.isTerminal(code)) {
        letters.add(grammar.terminals().get(~code));
      } else if (costs[code] > 0) {
        for (int i = grammar.length(rules[code]) - 1; i >= 0; i--) {
          stack.push(grammar.at(rules[code], i));
        }
      }
    }
    return new Word(letters);
  }
}
