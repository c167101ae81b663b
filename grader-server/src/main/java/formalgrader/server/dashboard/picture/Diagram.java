package formalgrader.server.dashboard.picture;

import static java.util.stream.Collectors.joining;

import formalgrader.automata.Fsa;
import formalgrader.automata.Pda;
import formalgrader.grammar.Symbol;
import formalgrader.notation.shape.items.LrState;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** States and the arrows between them, not yet laid out. */
public record Diagram(List<Node> nodes, List<Arrow> arrows) {
  private static final int SHORTEST_RANGE = 4;
  private static final int LETTERS_IN_LINE = 8;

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
    Map<Ends, SortedSet<Character>> letters = new LinkedHashMap<>();
    for (Fsa.Edge edge : automaton.edges()) {
      letters
          .computeIfAbsent(new Ends(edge.from(), edge.to()), unused -> new TreeSet<>())
          .add(edge.letter());
    }
    Map<Ends, List<String>> labels = new LinkedHashMap<>();
    letters.forEach((ends, read) -> labels.put(ends, listed(List.copyOf(read))));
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
        arrows(labels));
  }

  /** The nodes are in the order of {@link Pda#states}, then any final state that no move names. */
  public static Diagram of(Pda automaton) {
    Set<String> names = new LinkedHashSet<>(automaton.states());
    names.addAll(new TreeSet<>(automaton.finals()));
    Map<String, Integer> places = new HashMap<>();
    names.forEach(name -> places.put(name, places.size()));
    Map<Ends, List<String>> labels = new LinkedHashMap<>();
    for (Pda.Move move : automaton.moves()) {
      labels
          .computeIfAbsent(
              new Ends(places.getOrDefault(move.from(), 0), places.getOrDefault(move.to(), 0)),
              unused -> new ArrayList<>())
          .add(label(move));
    }
    return new Diagram(
        names.stream()
            .map(
                name ->
                    new Node(
                        name,
                        name.equals(automaton.start()),
                        automaton.finals().contains(name),
                        List.of()))
            .toList(),
        arrows(labels));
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

  static String label(Pda.Move move) {
    return spelt(move.read()) + ", " + spelt(move.pop()) + " → " + spelt(move.push());
  }

  static String spelt(List<String> symbols) {
    return symbols.isEmpty() ? Symbol.EMPTY : String.join(" ", symbols);
  }

  static String spelt(char letter) {
    return switch (letter) {
      case Fsa.EMPTY -> Symbol.EMPTY;
      case ' ' -> "␣";
      case '\n' -> "\\n";
      case '\t' -> "\\t";
      default -> String.valueOf(letter);
    };
  }

  private static List<Arrow> arrows(Map<Ends, List<String>> labels) {
    return labels.entrySet().stream()
        .map(entry -> new Arrow(entry.getKey().from, entry.getKey().to, entry.getValue()))
        .toList();
  }

  /** Sorted letters as lines of a label, with runs such as a–z drawn together. */
  private static List<String> listed(List<Character> letters) {
    List<String> parts = new ArrayList<>();
    int first = 0;
    while (first < letters.size()) {
      int end = first;
      while (end < letters.size()
          && Character.isLetterOrDigit(letters.get(end))
          && letters.get(end) - letters.get(first) == end - first) {
        end++;
      }
      boolean range = end - first >= SHORTEST_RANGE;
      parts.add(spelt(letters.get(first)) + (range ? "–" + letters.get(end - 1) : ""));
      first = range ? end : first + 1;
    }
    List<String> lines = new ArrayList<>();
    for (int part = 0; part < parts.size(); part += LETTERS_IN_LINE) {
      lines.add(parts.stream().skip(part).limit(LETTERS_IN_LINE).collect(joining(",")));
    }
    return lines;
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
