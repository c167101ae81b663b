package formalgrader.notation.shape.automaton;

import formalgrader.automata.Fsa;
import formalgrader.notation.shape.Figure;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Finite automata as figures. */
final class FiniteFigures {
  static final Figure NONE = new Figure.Finite(List.of(), List.of());

  private FiniteFigures() {}

  static Figure of(Fsa automaton) {
    // A JFLAP file may give several states one name.
    Set<String> distinct = new LinkedHashSet<>();
    for (String name : automaton.states()) {
      String own = name;
      for (int copy = 2; !distinct.add(own); copy++) {
        own = name + copy;
      }
    }
    List<String> names = List.copyOf(distinct);
    return new Figure.Finite(
        IntStream.range(0, names.size())
            .mapToObj(
                state ->
                    new Figure.State(
                        names.get(state),
                        automaton.starts().contains(state),
                        automaton.accepting().containsKey(state),
                        automaton.accepting().getOrDefault(state, "")))
            .toList(),
        automaton.edges().stream()
            .distinct()
            .map(edge -> move(names.get(edge.from()), edge.letter(), names.get(edge.to())))
            .toList());
  }

  /** A set is one state however it is spelt, and is one even before it has a row. */
  static Figure ofSubsets(Fsa given, List<AutomatonTable.Row> rows) {
    Function<String, String> members =
        name -> SubsetsShape.states(given, name).map(BitSet::toString).orElse(name);
    boolean startIsMarked = rows.stream().anyMatch(AutomatonTable.Row::start);
    Map<String, Figure.State> states = new LinkedHashMap<>();
    for (AutomatonTable.Row row : rows) {
      boolean start = startIsMarked ? row.start() : states.isEmpty();
      states.putIfAbsent(
          members.apply(row.name()), new Figure.State(row.name(), start, row.accepting(), ""));
    }
    Function<String, String> named =
        name -> {
          String meant =
              states.containsKey(members.apply(name)) ? name : classOf(given, rows, name);
          return states
              .computeIfAbsent(
                  members.apply(meant), unused -> new Figure.State(meant, false, false, ""))
              .name();
        };
    List<Figure.Move> moves = new ArrayList<>();
    for (AutomatonTable.Row row : rows) {
      row.targets()
          .forEach(
              (letter, target) -> {
                if (!AutomatonTable.isNowhere(target)
                    || (!target.isEmpty()
                        && !target.equals("-")
                        && states.containsKey(members.apply(target)))) {
                  moves.add(move(named.apply(row.name()), letter, named.apply(target)));
                }
              });
    }
    return new Figure.Finite(List.copyOf(states.values()), moves);
  }

  /** Among the classes of a deterministic automaton, members stand for the row that has them. */
  private static String classOf(Fsa given, List<AutomatonTable.Row> rows, String name) {
    BitSet members = SubsetsShape.states(given, name).orElseGet(BitSet::new);
    return members.isEmpty() || !given.isDeterministic()
        ? name
        : rows.stream()
            .map(AutomatonTable.Row::name)
            .filter(
                row ->
                    SubsetsShape.states(given, row)
                        .filter(all -> members.stream().allMatch(all::get))
                        .isPresent())
            .findFirst()
            .orElse(name);
  }

  private static Figure.Move move(String from, char letter, String to) {
    return new Figure.Move(
        from, to, letter == Fsa.EMPTY ? List.of() : List.of(Character.toString(letter)));
  }
}
