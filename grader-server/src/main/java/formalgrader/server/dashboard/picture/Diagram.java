package formalgrader.server.dashboard.picture;

import static java.util.Objects.requireNonNull;

import formalgrader.automata.Fsa;
import formalgrader.grammar.Symbol;
import formalgrader.notation.shape.Figure;
import formalgrader.notation.shape.items.LrState;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/** States and the arrows between them, not yet laid out. */
public record Diagram(List<Node> nodes, List<Arrow> arrows) {
  /** A state. With {@code lines} it is a box that has the name as its title. */
  public record Node(String name, boolean start, boolean accepting, List<String> lines) {
    public Node {
      lines = List.copyOf(lines);
    }
  }

  /** An arrow between two places in {@code nodes}, with one label on each line. */
  public record Arrow(int from, int to, List<String> labels) {
    public Arrow {
      labels = List.copyOf(labels);
    }

    boolean isLoop() {
      return from == to;
    }
  }

  private record Ends(int from, int to) {}

  public Diagram {
    nodes = List.copyOf(nodes);
    arrows = List.copyOf(arrows);
  }

  /** The nodes are in the order of the automaton's states. */
  public static Diagram of(Fsa automaton) {
    Map<Ends, List<String>> letters = new LinkedHashMap<>();
    for (Fsa.Edge edge : automaton.edges()) {
      letters
          .computeIfAbsent(new Ends(edge.from(), edge.to()), unused -> new ArrayList<>())
          .add(edge.letter() == Fsa.EMPTY ? "" : String.valueOf(edge.letter()));
    }
    letters.replaceAll((ends, read) -> LetterLists.lines(read));
    return new Diagram(
        IntStream.range(0, automaton.states().size())
            .mapToObj(
                state ->
                    new Node(
                        automaton.states().get(state),
                        automaton.starts().contains(state),
                        automaton.accepting().containsKey(state),
                        List.of()))
            .toList(),
        arrows(letters));
  }

  /** Nothing unless the figure is a graph with a state. */
  public static Optional<Diagram> ofGraph(Figure figure) {
    Diagram diagram = null;
    if (figure instanceof Figure.Finite machine) {
      diagram = of(machine);
    } else if (figure instanceof Figure.Pushdown machine) {
      diagram = of(machine);
    } else if (figure instanceof Figure.ItemSets sets) {
      diagram = ofStates(sets.states());
    }
    return Optional.ofNullable(diagram).filter(graph -> !graph.nodes.isEmpty());
  }

  public static Diagram of(Figure.Finite automaton) {
    return of(
        automaton.states(),
        automaton.moves(),
        moves ->
            LetterLists.lines(moves.stream().map(move -> String.join(" ", move.read())).toList()));
  }

  public static Diagram of(Figure.Pushdown automaton) {
    return of(automaton.states(), automaton.moves(), Diagram::stackLabels);
  }

  private static Diagram of(
      List<Figure.State> states,
      List<Figure.Move> moves,
      Function<List<Figure.Move>, List<String>> labelling) {
    List<Node> nodes = new ArrayList<>();
    Map<String, Integer> places = new HashMap<>();
    for (Figure.State state : states) {
      places.putIfAbsent(state.name(), nodes.size());
      nodes.add(new Node(state.name(), state.start(), state.accepting(), List.of()));
    }
    Map<Ends, List<Figure.Move>> between = new LinkedHashMap<>();
    for (Figure.Move move : moves) {
      between
          .computeIfAbsent(
              new Ends(
                  requireNonNull(places.get(move.from())), requireNonNull(places.get(move.to()))),
              unused -> new ArrayList<>())
          .add(move);
    }
    Map<Ends, List<String>> labels = new LinkedHashMap<>();
    between.forEach((ends, shared) -> labels.put(ends, labelling.apply(shared)));
    return new Diagram(nodes, arrows(labels));
  }

  /** The first state is the start. A target that is named but not given is an empty node. */
  public static Diagram ofStates(List<LrState> states) {
    List<Node> nodes = new ArrayList<>();
    Map<String, Integer> places = new HashMap<>();
    // Unless every item has one, a comma after the dot is a terminal of the grammar.
    boolean lookaheads =
        states.stream().flatMap(state -> state.items().stream()).allMatch(Diagram::endsInLookahead);
    for (LrState state : states) {
      List<String> items = lookaheads ? joined(state.items()) : List.copyOf(state.items());
      places.putIfAbsent(state.name(), nodes.size());
      nodes.add(new Node("I" + state.name(), nodes.isEmpty(), false, items));
    }
    Map<Ends, List<String>> labels = new LinkedHashMap<>();
    for (int from = 0; from < states.size(); from++) {
      for (Map.Entry<String, String> move : states.get(from).moves().entrySet()) {
        if (places.putIfAbsent(move.getValue(), nodes.size()) == null) {
          nodes.add(new Node("I" + move.getValue(), false, false, List.of()));
        }
        labels
            .computeIfAbsent(
                new Ends(from, places.getOrDefault(move.getValue(), 0)),
                unused -> new ArrayList<>())
            .add(move.getKey());
      }
    }
    return new Diagram(nodes, arrows(labels));
  }

  /** For templates, which lay out only what they show. */
  public Optional<DiagramPicture> picture() {
    return DiagramPicture.of(this);
  }

  private static List<String> stackLabels(List<Figure.Move> moves) {
    return moves.stream()
        .map(move -> spelt(move.read()) + ", " + spelt(move.pop()) + " → " + spelt(move.push()))
        .toList();
  }

  private static String spelt(List<String> symbols) {
    return symbols.isEmpty() ? Symbol.EMPTY : String.join(" ", symbols);
  }

  private static List<Arrow> arrows(Map<Ends, List<String>> labels) {
    return labels.entrySet().stream()
        .map(entry -> new Arrow(entry.getKey().from, entry.getKey().to, entry.getValue()))
        .toList();
  }

  private static boolean endsInLookahead(String member) {
    return member.lastIndexOf(LrState.BEFORE_LOOKAHEAD) > member.indexOf(LrState.DOT);
  }

  /** One line for each item, with all its lookaheads. */
  private static List<String> joined(Set<String> members) {
    Map<String, String> lines = new LinkedHashMap<>();
    for (String member : members) {
      int cut = member.lastIndexOf(LrState.BEFORE_LOOKAHEAD) + LrState.BEFORE_LOOKAHEAD.length();
      lines.merge(
          member.substring(0, cut), member, (line, unused) -> line + " / " + member.substring(cut));
    }
    return List.copyOf(lines.values());
  }
}
