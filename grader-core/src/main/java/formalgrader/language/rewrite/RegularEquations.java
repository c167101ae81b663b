package formalgrader.language.rewrite;

import formalgrader.analysis.Budget;
import formalgrader.automata.Dfa;
import formalgrader.automata.Nfa;
import formalgrader.grammar.Grammar;
import formalgrader.grammar.Symbol;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Solves a grammar as far as it is regular. Nonterminals are eliminated one by one, as in Gauss's
 * method, with minimal automata as right sides. Recursion at either end becomes a loop; recursion
 * in the middle is <em>frozen</em> as a letter of its own.
 *
 * <p>Letters are the grammar's codes, and a frozen nonterminal is its index plus their number.
 */
final class RegularEquations {
  /** Tells what a move stands for: itself, given as nothing, or the words of an automaton. */
  private interface Replacement {
    Optional<Dfa> of(int state, int letter);
  }

  private static final int MOST_MOVES_THAWED_SINGLY = 6;

  private final Grammar grammar;
  private final Budget budget;
  private final Map<Integer, Dfa> solved = new HashMap<>();

  RegularEquations(Grammar grammar, Budget budget) {
    this.grammar = grammar;
    this.budget = budget;
    for (int nonterminal : innermostFirst()) {
      solved.put(nonterminal, thaw(loop(expand(rightSide(nonterminal)), nonterminal), nonterminal));
    }
  }

  /** The words of a nonterminal, over terminals and frozen nonterminals. */
  Dfa solution(int nonterminal) {
    return expand(Objects.requireNonNull(solved.get(nonterminal)));
  }

  /** The terminal or frozen nonterminal that a letter of a solution stands for. */
  Symbol symbol(int letter) {
    return grammar.symbol(letter < 0 ? letter : letter - grammar.nonterminalCount());
  }

  private int frozen(int nonterminal) {
    return nonterminal + grammar.nonterminalCount();
  }

  private List<Integer> innermostFirst() {
    List<Integer> order = new ArrayList<>(List.of(Grammar.START));
    Set<Integer> seen = new HashSet<>(order);
    for (int i = 0; i < order.size(); i++) {
      for (int rule : grammar.rulesOf(order.get(i))) {
        Arrays.stream(grammar.body(rule))
            .filter(code -> !Grammar.isTerminal(code) && seen.add(code))
            .forEach(order::add);
      }
    }
    Collections.reverse(order);
    return order;
  }

  private Dfa rightSide(int nonterminal) {
    Nfa nfa = new Nfa(budget);
    for (int rule : grammar.rulesOf(nonterminal)) {
      int state = Nfa.START;
      for (int code : grammar.body(rule)) {
        int next = nfa.addState();
        nfa.addMove(state, code, next);
        state = next;
      }
      nfa.accept(state);
    }
    return nfa.minimal();
  }

  /** Ends, because a solution mentions only nonterminals that were solved after it. */
  private Dfa expand(Dfa dfa) {
    Dfa result = dfa;
    while (result.letters().stream().anyMatch(solved::containsKey)) {
      result = replace(result, (state, letter) -> Optional.ofNullable(solved.get(letter)));
    }
    return result;
  }

  private Dfa replace(Dfa dfa, Replacement replacement) {
    Nfa nfa = new Nfa(budget);
    int offset = nfa.addStatesFor(dfa);
    nfa.addEmptyMove(Nfa.START, offset);
    for (int state = 0; state < dfa.stateCount(); state++) {
      int from = offset + state;
      if (dfa.accepts(state)) {
        nfa.accept(from);
      }
      for (Map.Entry<Integer, Integer> move : dfa.moves(state).entrySet()) {
        int to = offset + move.getValue();
        replacement
            .of(state, move.getKey())
            .ifPresentOrElse(
                words -> nfa.addPaths(from, words, to), () -> nfa.addMove(from, move.getKey(), to));
      }
    }
    return nfa.minimal();
  }

  /** Solves {@code A = A α A | A γ | δ A | β} as {@code δ* β (α δ* β | γ)*}. */
  private Dfa loop(Dfa side, int self) {
    if (!side.letters().contains(self)) {
      return side;
    }
    Nfa nfa = new Nfa(budget);
    int done = nfa.addState();
    nfa.accept(done);
    // A state is split in two, so that a frozen letter can lead past the chance to stop there.
    int arrived = nfa.addStatesFor(side);
    int leaving = nfa.addStatesFor(side);
    if (side.accepts(0)) {
      nfa.addEmptyMove(Nfa.START, done);
    }
    side.moves(0)
        .forEach(
            (letter, target) -> {
              if (letter == self) {
                nfa.addEmptyMove(done, arrived + target);
              } else {
                nfa.addMove(Nfa.START, letter, arrived + target);
              }
            });
    for (int state = 0; state < side.stateCount(); state++) {
      int from = leaving + state;
      nfa.addEmptyMove(arrived + state, from);
      if (side.accepts(state)) {
        nfa.addEmptyMove(arrived + state, done);
      }
      side.moves(state)
          .forEach(
              (letter, target) -> {
                if (letter != self) {
                  nfa.addMove(from, letter, arrived + target);
                  return;
                }
                nfa.addMove(from, frozen(self), leaving + target);
                if (side.accepts(target)) {
                  nfa.addEmptyMove(from, Nfa.START);
                }
              });
    }
    return nfa.minimal();
  }

  /** Drops recursion that adds no word, such as that in {@code E → T + E | T, T → - E | id}. */
  private Dfa thaw(Dfa solution, int self) {
    int letter = frozen(self);
    Dfa result = solution;
    while (true) {
      Dfa dfa = result;
      List<Integer> states =
          IntStream.range(0, dfa.stateCount())
              .filter(state -> dfa.moves(state).containsKey(letter))
              .boxed()
              .toList();
      List<List<Integer>> choices = new ArrayList<>();
      if (states.size() > 1) {
        choices.add(states);
      }
      states.stream().limit(MOST_MOVES_THAWED_SINGLY).map(List::of).forEach(choices::add);
      Optional<Dfa> thawed =
          choices.stream().flatMap(chosen -> without(dfa, letter, chosen).stream()).findFirst();
      if (thawed.isEmpty()) {
        return result;
      }
      result = thawed.get();
    }
  }

  /** The solution less some recursive moves, if putting it in their place yields nothing new. */
  private Optional<Dfa> without(Dfa dfa, int recursion, List<Integer> states) {
    Function<Dfa, Dfa> inTheirPlace =
        words ->
            replace(
                dfa,
                (state, letter) ->
                    letter == recursion && states.contains(state)
                        ? Optional.of(words)
                        : Optional.empty());
    Dfa smaller = inTheirPlace.apply(new Nfa(budget).minimal());
    return smaller.includes(inTheirPlace.apply(smaller), budget)
        ? Optional.of(smaller)
        : Optional.empty();
  }
}
