package formalgrader.task.lr;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * Pairs a student's states with the reference's, whatever their numbers. It grows outwards from the
 * start, always taking the likeliest pair, so that one wrong state misleads no other.
 */
final class StateMatch {
  private static final double ENTERED_ALIKE = 3;
  private static final double SAME_CONTENT = 4;

  /** What a state holds, and the names of its targets by symbol. */
  record State(String name, Set<String> content, Map<String, String> moves) {
    /** Orders states without looking at their names. */
    String signature() {
      return new TreeSet<>(content) + " " + new TreeSet<>(moves.keySet());
    }
  }

  private final List<State> reference;
  private final List<State> given;
  private final Map<String, String> studentsNames = new HashMap<>();
  private final Set<String> taken = new HashSet<>();
  private final Set<List<String>> enteredAlike = new HashSet<>();
  private final double[][] likeness;

  /** The reference's first state is its start. */
  StateMatch(List<State> reference, Collection<State> students) {
    this.reference = reference;
    given = students.stream().sorted(Comparator.comparing(State::signature)).toList();
    likeness =
        reference.stream()
            .map(
                state ->
                    given.stream()
                        .mapToDouble(other -> overlap(state.content, other.content))
                        .toArray())
            .toArray(double[][]::new);
    Set<String> entered =
        given.stream().flatMap(state -> state.moves.values().stream()).collect(Collectors.toSet());
    given.stream()
        .filter(state -> !entered.isEmpty() && !entered.contains(state.name))
        .forEach(state -> enteredAlike.add(List.of(reference.get(0).name, state.name)));
    pairBest(1);
    boolean more = true;
    while (more) {
      more = pairBest(reference.size());
    }
  }

  private static double overlap(Set<String> one, Set<String> other) {
    long shared = one.stream().filter(other::contains).count();
    return shared / (double) Math.max(1, one.size() + other.size() - shared);
  }

  private boolean pairBest(int among) {
    double best = 0;
    int[] pair = {};
    for (int r = 0; r < among; r++) {
      for (int g = 0; g < given.size() && !studentsNames.containsKey(reference.get(r).name); g++) {
        double score = taken.contains(given.get(g).name) ? 0 : score(r, g);
        if (score > best) {
          best = score;
          pair = new int[] {r, g};
        }
      }
    }
    if (pair.length > 0) {
      State state = reference.get(pair[0]);
      State partner = given.get(pair[1]);
      studentsNames.put(state.name, partner.name);
      taken.add(partner.name);
      state.moves.forEach(
          (symbol, target) ->
              enteredAlike.add(List.of(target, partner.moves.getOrDefault(symbol, ""))));
    }
    return pair.length > 0;
  }

  private double score(int r, int g) {
    State state = reference.get(r);
    State other = given.get(g);
    double score =
        SAME_CONTENT * likeness[r][g]
            + (enteredAlike.contains(List.of(state.name, other.name)) ? ENTERED_ALIKE : 0);
    return score == 0
        ? 0
        : score
            + state.moves.entrySet().stream()
                    .filter(
                        move ->
                            other
                                .moves
                                .getOrDefault(move.getKey(), "")
                                .equals(studentsNames.get(move.getValue())))
                    .count()
                / (state.moves.size() + 1.0);
  }

  /** The student's name for a state of the reference, or a stand-in if they lack it. */
  String nameOf(int state) {
    return studentsNames.getOrDefault(Integer.toString(state), "?" + state);
  }
}
