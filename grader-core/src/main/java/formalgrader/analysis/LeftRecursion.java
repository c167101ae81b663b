package formalgrader.analysis;

import formalgrader.grammar.Grammar;
import formalgrader.grammar.Nonterminal;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/** Left recursion of every sort: direct, indirect and behind nullable symbols. */
public final class LeftRecursion {
  private final FirstSets first;
  private final Digraph corners;
  private final List<int[]> groups;

  public LeftRecursion(FirstSets first) {
    this.first = first;
    Grammar grammar = first.grammar();
    corners = new Digraph(grammar.nonterminalCount());
    for (int rule = 0; rule < grammar.ruleCount(); rule++) {
      for (int corner : cornersOf(rule)) {
        corners.addEdge(grammar.head(rule), corner);
      }
    }
    groups = corners.components().stream().filter(corners::isCyclic).toList();
  }

  private int[] cornersOf(int rule) {
    int[] body = first.grammar().body(rule);
    int end = first.nullablePrefix(body);
    return Arrays.copyOf(body, end < body.length && !Grammar.isTerminal(body[end]) ? end + 1 : end);
  }

  public boolean exists() {
    return !groups.isEmpty();
  }

  /** The left-recursive nonterminals, grouped with those they recur through. */
  public List<List<Nonterminal>> groups() {
    List<Nonterminal> all = first.grammar().nonterminals();
    return groups.stream()
        .sorted(Comparator.comparingInt(group -> group[0]))
        .map(group -> Arrays.stream(group).mapToObj(all::get).toList())
        .toList();
  }

  /** Whether one nonterminal derives a form that starts with another. */
  public boolean leadsTo(int from, int to) {
    return corners.reachableFrom(from).get(to);
  }

  /** The rules of one shortest cycle through the earliest left-recursive nonterminal, or none. */
  public List<Integer> cycle() {
    if (groups.isEmpty()) {
      return List.of();
    }
    Grammar grammar = first.grammar();
    int origin = groups.stream().mapToInt(group -> group[0]).min().orElseThrow();
    int[] enteredBy = new int[grammar.nonterminalCount()];
    Arrays.fill(enteredBy, -1);
    Deque<Integer> open = new ArrayDeque<>(List.of(origin));
    while (enteredBy[origin] < 0) {
      for (int rule : grammar.rulesOf(open.remove())) {
        for (int corner : cornersOf(rule)) {
          if (enteredBy[corner] < 0) {
            enteredBy[corner] = rule;
            open.add(corner);
          }
        }
      }
    }
    Deque<Integer> cycle = new ArrayDeque<>();
    int at = origin;
    do {
      cycle.push(enteredBy[at]);
      at = grammar.head(enteredBy[at]);
    } while (at != origin);
    return List.copyOf(cycle);
  }
}
