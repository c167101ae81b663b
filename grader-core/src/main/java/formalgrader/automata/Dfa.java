package formalgrader.automata;

import formalgrader.analysis.Budget;
import formalgrader.analysis.Digraph;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * A minimal deterministic automaton.
 *
 * <p>Invariants: state 0 is the start. A missing move rejects. Every move leads to a state from
 * which some word is accepted, and no two states accept the same words.
 */
public final class Dfa {
  private final List<SortedMap<Integer, Integer>> moves;
  private final BitSet accepting;

  private Dfa(List<SortedMap<Integer, Integer>> moves, BitSet accepting) {
    this.moves = moves;
    this.accepting = accepting;
  }

  /** Moore's partition refinement, O(states² · letters) at worst. */
  static Dfa minimal(List<SortedMap<Integer, Integer>> table, BitSet finals, Budget budget) {
    int states = table.size();
    Digraph backwards = new Digraph(states + 1);
    finals.stream().forEach(state -> backwards.addEdge(states, state));
    for (int state = 0; state < states; state++) {
      for (int target : table.get(state).values()) {
        backwards.addEdge(target, state);
      }
    }
    BitSet live = backwards.reachableFrom(states);
    table.forEach(row -> row.values().removeIf(target -> !live.get(target)));
    live.set(0);
    live.clear(states);

    int[] block = new int[states];
    for (int blocks = 0; ; ) {
      Map<List<Integer>, Integer> numbers = new HashMap<>();
      int[] refined = new int[states];
      for (int state = 0; state >= 0; state = live.nextSetBit(state + 1)) {
        List<Integer> signature = new ArrayList<>(List.of(finals.get(state) ? 1 : 0));
        for (Map.Entry<Integer, Integer> move : table.get(state).entrySet()) {
          signature.add(move.getKey());
          signature.add(block[move.getValue()]);
        }
        budget.spend(signature.size());
        refined[state] = numbers.computeIfAbsent(signature, unused -> numbers.size());
      }
      block = refined;
      if (numbers.size() == blocks) {
        return quotient(table, finals, live, block);
      }
      blocks = numbers.size();
    }
  }

  private static Dfa quotient(
      List<SortedMap<Integer, Integer>> table, BitSet finals, BitSet live, int[] block) {
    List<SortedMap<Integer, Integer>> moves = new ArrayList<>();
    BitSet accepting = new BitSet();
    for (int state = 0; state >= 0; state = live.nextSetBit(state + 1)) {
      if (block[state] == moves.size()) {
        SortedMap<Integer, Integer> row = new TreeMap<>(table.get(state));
        row.replaceAll((letter, target) -> block[target]);
        accepting.set(moves.size(), finals.get(state));
        moves.add(Collections.unmodifiableSortedMap(row));
      }
    }
    return new Dfa(moves, accepting);
  }

  public int stateCount() {
    return moves.size();
  }

  public boolean accepts(int state) {
    return accepting.get(state);
  }

  /** The targets of a state by letter. */
  public SortedMap<Integer, Integer> moves(int state) {
    return moves.get(state);
  }

  /** Whether this automaton accepts every word that the other does. */
  public boolean includes(Dfa other, Budget budget) {
    record Pair(int mine, int theirs) {}
    Deque<Pair> open = new ArrayDeque<>(List.of(new Pair(0, 0)));
    Set<Pair> seen = new HashSet<>(open);
    while (!open.isEmpty()) {
      Pair pair = open.pop();
      if (other.accepts(pair.theirs) && !accepts(pair.mine)) {
        return false;
      }
      for (Map.Entry<Integer, Integer> move : other.moves(pair.theirs).entrySet()) {
        budget.spend(1);
        Integer target = moves(pair.mine).get(move.getKey());
        if (target == null) {
          return false;
        }
        Pair next = new Pair(target, move.getValue());
        if (seen.add(next)) {
          open.push(next);
        }
      }
    }
    return true;
  }

  /** The letters that occur in some accepted word. */
  public SortedSet<Integer> letters() {
    SortedSet<Integer> letters = new TreeSet<>();
    moves.forEach(row -> letters.addAll(row.keySet()));
    return letters;
  }
}
