package formalgrader.automata;

import dk.brics.automaton.Automaton;
import dk.brics.automaton.State;
import dk.brics.automaton.Transition;
import formalgrader.analysis.Budget;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A regular language. Minimising and comparing are dk.brics.automaton's; it is only ever given
 * deterministic automata of bounded size, because its own subset construction has no work limit.
 */
public final class RegularLanguage {
  /** Short words by how two languages class them. */
  public record Tally(
      BigInteger inBoth, BigInteger inThis, BigInteger inNeither, BigInteger notInThis) {}

  private static final int LENGTHS_PAST_SHORTEST = 6;

  private final Fsa minimal;

  public RegularLanguage(Fsa automaton, Budget budget) {
    Automaton library = toLibrary(automaton.subsets(budget).dfa());
    library.minimize();
    List<State> order = new ArrayList<>(List.of(library.getInitialState()));
    List<Fsa.Edge> edges = new ArrayList<>();
    Map<Integer, String> accepting = new TreeMap<>();
    for (int state = 0; state < order.size(); state++) {
      if (order.get(state).isAccept()) {
        accepting.put(state, "");
      }
      for (char letter : automaton.letters()) {
        State target = order.get(state).step(letter);
        if (target != null) {
          if (!order.contains(target)) {
            order.add(target);
          }
          edges.add(new Fsa.Edge(state, letter, order.indexOf(target)));
        }
      }
    }
    minimal =
        new Fsa(
            IntStream.range(0, order.size()).mapToObj(state -> "q" + state).toList(),
            Set.of(0),
            accepting,
            edges);
  }

  /** The library's automata are mutable, so each use gets its own. */
  private static Automaton toLibrary(Fsa dfa) {
    List<State> states = Stream.generate(State::new).limit(dfa.states().size()).toList();
    dfa.accepting().keySet().forEach(state -> states.get(state).setAccept(true));
    dfa.edges()
        .forEach(
            edge ->
                states
                    .get(edge.from())
                    .addTransition(new Transition(edge.letter(), states.get(edge.to()))));
    Automaton automaton = new Automaton();
    automaton.setInitialState(states.get(0));
    automaton.setDeterministic(true);
    automaton.restoreInvariant();
    return automaton;
  }

  /** The minimal automaton without an error state. State 0 is the start. */
  public Fsa minimal() {
    return minimal;
  }

  /** A shortest word of this language that is not in the other; the least of those. */
  public Optional<String> shortestOutside(RegularLanguage other) {
    if (toLibrary(minimal).subsetOf(toLibrary(other.minimal))) {
      return Optional.empty();
    }
    // The library's own example depends on hash order, and reports must be the same everywhere.
    List<Map<Character, Integer>> mine = minimal.table();
    List<Map<Character, Integer>> theirs = other.minimal.table();
    Map<List<Integer>, String> words = new HashMap<>(Map.of(List.of(0, 0), ""));
    Deque<List<Integer>> open = new ArrayDeque<>(words.keySet());
    while (!minimal.accepting().containsKey(open.element().get(0))
        || other.minimal.accepting().containsKey(open.element().get(1))) {
      List<Integer> pair = open.remove();
      mine.get(pair.get(0))
          .forEach(
              (letter, target) -> {
                List<Integer> next = List.of(target, step(theirs, pair.get(1), letter));
                if (words.putIfAbsent(next, words.get(pair) + letter) == null) {
                  open.add(next);
                }
              });
    }
    return Optional.ofNullable(words.get(open.element()));
  }

  private static int step(List<Map<Character, Integer>> table, int state, char letter) {
    return state < 0 ? -1 : table.get(state).getOrDefault(letter, -1);
  }

  /** Counts the words over this language's letters, up to six letters longer than its shortest. */
  public Tally tally(RegularLanguage other) {
    List<Map<Character, Integer>> mine = minimal.table();
    List<Map<Character, Integer>> theirs = other.minimal.table();
    SortedSet<Character> letters = minimal.letters();
    BigInteger[] counts = Collections.nCopies(4, BigInteger.ZERO).toArray(BigInteger[]::new);
    Map<List<Integer>, BigInteger> words = Map.of(List.of(0, 0), BigInteger.ONE);
    for (int past = 0;
        past <= LENGTHS_PAST_SHORTEST;
        past += counts[1].signum() > 0 || minimal.accepting().isEmpty() ? 1 : 0) {
      Map<List<Integer>, BigInteger> longer = new HashMap<>();
      words.forEach(
          (pair, count) -> {
            boolean here = minimal.accepting().containsKey(pair.get(0));
            int total = here ? 1 : 3;
            counts[total] = counts[total].add(count);
            counts[total - 1] =
                counts[total - 1].add(
                    here == other.minimal.accepting().containsKey(pair.get(1))
                        ? count
                        : BigInteger.ZERO);
            letters.forEach(
                letter ->
                    longer.merge(
                        List.of(step(mine, pair.get(0), letter), step(theirs, pair.get(1), letter)),
                        count,
                        BigInteger::add));
          });
      words = longer;
    }
    return new Tally(counts[0], counts[1], counts[2], counts[3]);
  }
}
