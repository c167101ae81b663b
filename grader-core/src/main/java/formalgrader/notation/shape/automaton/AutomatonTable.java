package formalgrader.notation.shape.automaton;

import static java.util.stream.Collectors.joining;

import formalgrader.automata.Fsa;
import formalgrader.grammar.Symbol;
import formalgrader.message.Code;
import formalgrader.notation.Findings;
import formalgrader.notation.Form;
import formalgrader.notation.Line;
import formalgrader.notation.Notation;
import formalgrader.notation.Tokens;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Automata as transition tables. {@code ->} marks a start, and {@code *} an accepting state. */
public final class AutomatonTable {
  public static final String EXAMPLE = "| state | x | y |\n| -> P | Q | P, Q |\n| * Q | | P |";
  public static final String DETERMINISTIC_EXAMPLE =
      "| state | x | y |\n| -> P | Q | P |\n| * Q | | P |";

  private static final Set<String> NOWHERE =
      Set.of("", "-", "∅", "{}", "{ }", "err", "error", "none", "--", "Ø", "ø", "φ", "Φ", "ϕ");

  /** A row as it was written: a state and its targets, as text, by letter. */
  public record Row(
      Line line,
      String name,
      boolean start,
      boolean accepting,
      String token,
      Map<Character, String> targets) {
    /** With these other names for itself and its targets. */
    Row renamed(Map<String, String> names) {
      Map<Character, String> moves = new TreeMap<>(targets);
      moves.replaceAll((letter, target) -> names.getOrDefault(target, target));
      return new Row(line, names.getOrDefault(name, name), start, accepting, token, moves);
    }
  }

  private AutomatonTable() {}

  public static boolean isNowhere(String text) {
    return NOWHERE.contains(text);
  }

  /** The automaton in any notation, or in a JFLAP file's text. */
  public static Optional<Fsa> read(List<Line> lines, Findings findings) {
    return new AutomatonShape(Set.of(), Notation.USUAL, false).readSection(lines, findings);
  }

  /** Unmarked, the first row is the start. */
  static Optional<Fsa> automaton(List<Row> rows, Findings findings) {
    List<String> names = rows.stream().map(row -> row.name.replace(" ", "")).toList();
    Fsa automaton = new Fsa(names, new TreeSet<>(), new TreeMap<>(), new ArrayList<>());
    for (int state = 0; state < rows.size(); state++) {
      Row row = rows.get(state);
      if (names.indexOf(names.get(state)) < state) {
        findings.error(
            row.line,
            Code.GIVEN_TWICE,
            row.name,
            rows.get(names.indexOf(names.get(state))).line.number());
      }
      if (row.start || (state == 0 && rows.stream().noneMatch(Row::start))) {
        automaton.starts().add(state);
      }
      if (row.accepting) {
        automaton.accepting().put(state, row.token);
      }
      for (Map.Entry<Character, String> cell : row.targets.entrySet()) {
        String whole = cell.getValue().replace(" ", "");
        for (String target :
            names.contains(whole)
                ? List.of(whole)
                : isNowhere(whole)
                    ? List.<String>of()
                    : Tokens.words(cell.getValue().replaceAll("[{},;]", " "))) {
          if (names.contains(target)) {
            automaton.edges().add(new Fsa.Edge(state, cell.getKey(), names.indexOf(target)));
          } else {
            findings.error(row.line, Code.UNKNOWN_STATE, target);
          }
        }
      }
    }
    return rows.isEmpty() ? Optional.empty() : Optional.of(automaton);
  }

  /** The titles for these letters; the last is {@code token} if asked for. */
  public static Form.Rows form(Collection<Character> letters, String... more) {
    return new Form.Rows(
        Stream.of(
                Stream.of("state"),
                letters.stream()
                    .map(letter -> letter == Fsa.EMPTY ? Symbol.EMPTY : letter.toString()),
                Stream.of(more))
            .flatMap(titles -> titles)
            .toList());
  }

  public static List<String> write(Fsa automaton, Collection<Character> alphabet) {
    List<Character> letters =
        Stream.concat(alphabet.stream(), automaton.edges().stream().map(Fsa.Edge::letter))
            .distinct()
            .toList();
    boolean tokens = automaton.accepting().values().stream().anyMatch(token -> !token.isEmpty());
    List<List<String>> rows = new ArrayList<>();
    for (String name : automaton.states()) {
      int state = rows.size();
      List<String> row =
          new ArrayList<>(
              List.of(
                  (automaton.starts().contains(state) ? "-> " : "")
                      + (automaton.accepting().containsKey(state) ? "* " : "")
                      + name));
      letters.forEach(
          letter ->
              row.add(
                  automaton.edges().stream()
                      .filter(edge -> edge.from() == state && edge.letter() == letter)
                      .map(edge -> automaton.states().get(edge.to()))
                      .collect(joining(", "))));
      row.add(automaton.accepting().getOrDefault(state, ""));
      rows.add(row);
    }
    return (tokens ? form(letters, "token") : form(letters)).write(rows);
  }

  /** The letters from one state to another, as the label of an arrow. */
  public static Map<List<Integer>, String> arrows(Fsa automaton) {
    Map<List<Integer>, String> arrows = new LinkedHashMap<>();
    automaton
        .edges()
        .forEach(
            edge ->
                arrows.merge(
                    List.of(edge.from(), edge.to()),
                    edge.letter() == Fsa.EMPTY ? Symbol.EMPTY : String.valueOf(edge.letter()),
                    (one, other) -> one + "," + other));
    return arrows;
  }

  public static String dot(Fsa automaton) {
    UnaryOperator<String> quoted =
        text -> "\"" + text.replace("\\", "\\\\").replace("\"", "\\\"") + "\"";
    StringBuilder dot =
        new StringBuilder("digraph automaton {\n  rankdir=LR;\n  start [shape=point];\n");
    IntStream.range(0, automaton.states().size())
        .forEach(
            state ->
                dot.append(
                    "  "
                        + state
                        + " [label="
                        + quoted.apply(automaton.states().get(state))
                        + ", shape="
                        + (automaton.accepting().containsKey(state) ? "doublecircle" : "circle")
                        + "];\n"));
    automaton.starts().forEach(state -> dot.append("  start -> " + state + ";\n"));
    arrows(automaton)
        .forEach(
            (pair, label) ->
                dot.append(
                    "  "
                        + pair.get(0)
                        + " -> "
                        + pair.get(1)
                        + " [label="
                        + quoted.apply(label)
                        + "];\n"));
    return dot.append("}").toString();
  }
}
