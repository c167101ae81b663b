package formalgrader.server.dashboard.reading;

import formalgrader.grammar.Symbol;
import formalgrader.notation.shape.Figure;
import formalgrader.server.dashboard.picture.Diagram;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The figures that are graphs. */
final class Diagrams {
  private Diagrams() {}

  static Optional<Diagram> of(Figure figure) {
    Diagram diagram = null;
    if (figure instanceof Figure.Finite machine) {
      diagram = of(machine.states(), machine.moves(), move -> spelt(move.read()), ", ");
    } else if (figure instanceof Figure.Pushdown machine) {
      diagram =
          of(
              machine.states(),
              machine.moves(),
              move -> spelt(move.read()) + ", " + spelt(move.pop()) + " → " + spelt(move.push()),
              "\n");
    } else if (figure instanceof Figure.ItemSets sets) {
      diagram = Diagram.ofStates(sets.states());
    }
    return Optional.ofNullable(diagram).filter(graph -> !graph.nodes().isEmpty());
  }

  private static Diagram of(
      List<Figure.State> states,
      List<Figure.Move> moves,
      Function<Figure.Move, String> label,
      String between) {
    List<String> names = states.stream().map(Figure.State::name).toList();
    Map<List<Integer>, List<String>> labels = new LinkedHashMap<>();
    moves.forEach(
        move ->
            labels
                .computeIfAbsent(
                    List.of(names.indexOf(move.from()), names.indexOf(move.to())),
                    unused -> new ArrayList<>())
                .add(label.apply(move)));
    return new Diagram(
        states.stream()
            .map(
                state ->
                    new Diagram.Node(state.name(), state.start(), state.accepting(), List.of()))
            .toList(),
        labels.entrySet().stream()
            .map(
                arrow ->
                    new Diagram.Arrow(
                        arrow.getKey().get(0),
                        arrow.getKey().get(1),
                        String.join(between, arrow.getValue()).lines().toList()))
            .toList());
  }

  private static String spelt(List<String> symbols) {
    return symbols.isEmpty() ? Symbol.EMPTY : String.join(" ", symbols);
  }
}
