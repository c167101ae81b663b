package formalgrader.language;

import formalgrader.analysis.Cheapest;
import formalgrader.analysis.Digraph;
import formalgrader.grammar.Grammar;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * A grammar's non-empty words, as nodes that are a letter, another node, or two nodes in a row.
 * There are no ε-rules and no cycles, so each word has finitely many derivations, and just one if
 * the grammar was unambiguous.
 *
 * <p>Invariant: a node's units come before it.
 */
final class BinaryForm {
  static final int NO_LETTER = -1;

  record Pair(int left, int right) {}

  record Node(int letter, List<Integer> units, List<Pair> pairs) {}

  private final List<Node> nodes = new ArrayList<>();
  private final int start;
  private final boolean acceptsEmpty;

  BinaryForm(Grammar grammar, Alphabet alphabet) {
    int nonterminals = grammar.nonterminalCount();
    int symbols = nonterminals + grammar.terminals().size();
    BitSet nullable = Cheapest.erasures(grammar).possible();
    acceptsEmpty = nullable.get(Grammar.START);
    int count = symbols;
    for (int rule = 0; rule < grammar.ruleCount(); rule++) {
      count += Math.max(0, grammar.length(rule) - 1);
    }
    Digraph units = new Digraph(count);
    Map<Integer, Pair> pairs = new HashMap<>();
    int next = symbols;
    for (int rule = 0; rule < grammar.ruleCount(); rule++) {
      int[] body =
          Arrays.stream(grammar.body(rule))
              .map(code -> Grammar.isTerminal(code) ? nonterminals + ~code : code)
              .toArray();
      if (body.length == 0) {
        continue;
      }
      int suffix = body[body.length - 1];
      for (int i = body.length - 2; i >= 0; i--) {
        pairs.put(next, new Pair(body[i], suffix));
        if (nullable.get(body[i])) {
          units.addEdge(next, suffix);
        }
        if (nullable.get(suffix)) {
          units.addEdge(next, body[i]);
        }
        nullable.set(next, nullable.get(body[i]) && nullable.get(suffix));
        suffix = next++;
      }
      units.addEdge(grammar.head(rule), suffix);
    }

    List<int[]> components = units.components();
    int[] merged = new int[count];
    for (int node = 0; node < components.size(); node++) {
      for (int member : components.get(node)) {
        merged[member] = node;
      }
    }
    int[] letters = alphabet.lettersOf(grammar);
    for (int[] component : components) {
      Set<Integer> ownUnits = new TreeSet<>();
      Set<Pair> ownPairs = new LinkedHashSet<>();
      for (int member : component) {
        units.forEachSuccessor(member, unit -> ownUnits.add(merged[unit]));
        Pair pair = pairs.get(member);
        if (pair != null) {
          ownPairs.add(new Pair(merged[pair.left], merged[pair.right]));
        }
      }
      ownUnits.remove(nodes.size());
      boolean isLetter = component[0] >= nonterminals && component[0] < symbols;
      int letter = isLetter ? letters[component[0] - nonterminals] : NO_LETTER;
      nodes.add(new Node(letter, List.copyOf(ownUnits), List.copyOf(ownPairs)));
    }
    start = merged[Grammar.START];
  }

  int size() {
    return nodes.size();
  }

  Node node(int index) {
    return nodes.get(index);
  }

  int start() {
    return start;
  }

  boolean acceptsEmpty() {
    return acceptsEmpty;
  }

  /** The fewest letters that the left part of a pair can take from a stretch. */
  int leastLeft(Pair pair, int length) {
    return nodes.get(pair.right).letter == NO_LETTER ? 1 : Math.max(1, length - 1);
  }

  /** The most letters that the left part of a pair can take from a stretch. */
  int mostLeft(Pair pair, int length) {
    return nodes.get(pair.left).letter == NO_LETTER ? length - 1 : Math.min(1, length - 1);
  }
}
