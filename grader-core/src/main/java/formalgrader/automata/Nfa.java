package formalgrader.automata;

import formalgrader.analysis.Budget;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;

/** A nondeterministic automaton under construction. State 0 is the start. */
public final class Nfa {
  public static final int START = 0;

  private record Move(int letter, int target) {}

  private final List<List<Move>> moves = new ArrayList<>();
  private final List<List<Integer>> emptyMoves = new ArrayList<>();
  private final BitSet accepting = new BitSet();
  private final Budget budget;

  public Nfa(Budget budget) {
    this.budget = budget;
    addState();
  }

  public int addState() {
    budget.spend(4);
    moves.add(new ArrayList<>());
    emptyMoves.add(new ArrayList<>());
    return moves.size() - 1;
  }

  public void addMove(int from, int letter, int to) {
    budget.spend(1);
    moves.get(from).add(new Move(letter, to));
  }

  public void addEmptyMove(int from, int to) {
    emptyMoves.get(from).add(to);
  }

  public void accept(int state) {
    accepting.set(state);
  }

  /** Adds as many fresh states as an automaton has, and returns the first. */
  public int addStatesFor(Dfa dfa) {
    int offset = moves.size();
    for (int state = 0; state < dfa.stateCount(); state++) {
      addState();
    }
    return offset;
  }

  /** Lets every word of an automaton lead from one state to another. */
  public void addPaths(int from, Dfa dfa, int to) {
    int offset = addStatesFor(dfa);
    addEmptyMove(from, offset);
    for (int state = 0; state < dfa.stateCount(); state++) {
      for (Map.Entry<Integer, Integer> move : dfa.moves(state).entrySet()) {
        addMove(offset + state, move.getKey(), offset + move.getValue());
      }
      if (dfa.accepts(state)) {
        addEmptyMove(offset + state, to);
      }
    }
  }

  /** The minimal automaton of the same language, by the subset construction. */
  public Dfa minimal() {
    List<BitSet> subsets = new ArrayList<>();
    Map<BitSet, Integer> numbers = new HashMap<>();
    Function<BitSet, Integer> register =
        subset -> {
          subsets.add(subset);
          return subsets.size() - 1;
        };
    BitSet start = new BitSet();
    addClosure(start, START);
    numbers.put(start, register.apply(start));
    List<SortedMap<Integer, Integer>> table = new ArrayList<>();
    BitSet finals = new BitSet();
    for (int number = 0; number < subsets.size(); number++) {
      BitSet subset = subsets.get(number);
      finals.set(number, subset.intersects(accepting));
      SortedMap<Integer, BitSet> targets = new TreeMap<>();
      for (int state = subset.nextSetBit(0); state >= 0; state = subset.nextSetBit(state + 1)) {
        for (Move move : moves.get(state)) {
          addClosure(targets.computeIfAbsent(move.letter, unused -> new BitSet()), move.target);
        }
      }
      budget.spend((targets.size() + 1L) * (4 + moves.size() / 64));
      SortedMap<Integer, Integer> row = new TreeMap<>();
      targets.forEach(
          (letter, target) -> row.put(letter, numbers.computeIfAbsent(target, register)));
      table.add(row);
    }
    return Dfa.minimal(table, finals, budget);
  }

  private void addClosure(BitSet subset, int state) {
    Deque<Integer> open = new ArrayDeque<>(List.of(state));
    while (!open.isEmpty()) {
      budget.spend(1);
      int next = open.pop();
      if (!subset.get(next)) {
        subset.set(next);
        open.addAll(emptyMoves.get(next));
      }
    }
  }
}
