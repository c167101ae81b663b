package formalgrader.notation.shape.automaton;

import formalgrader.automata.Fsa;
import formalgrader.notation.Findings;
import formalgrader.notation.Lexicon;
import formalgrader.notation.Line;
import formalgrader.notation.Notation;
import formalgrader.notation.shape.Figure;
import formalgrader.notation.shape.Shape;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.stream.Stream;

/**
 * An automaton whose states are sets of a given one's. A row that has both a set and a new name is
 * known by its set.
 */
public record SubsetsShape(Fsa given, Notation notation)
    implements Shape<List<AutomatonTable.Row>> {
  @Override
  public List<AutomatonTable.Row> read(List<Line> lines, Findings findings) {
    StateRows reader = new StateRows(given.letters(), notation, findings);
    List<AutomatonTable.Row> rows =
        reader.read(
            lines,
            (own, named) ->
                own.stream()
                    .allMatch(
                        row ->
                            states(given, named.getOrDefault(row.name(), row.name())).isPresent()));
    Map<String, String> sets = reader.sets();
    boolean named =
        rows.stream().anyMatch(row -> sets.containsKey(row.name()))
            && sets.values().stream().allMatch(set -> states(given, set).isPresent());
    return named ? rows.stream().map(row -> row.renamed(sets)).toList() : rows;
  }

  /** The states in {@code {A, B}}, {@code A B} or {@code AB}; none for a name of the dead state. */
  public static Optional<BitSet> states(Fsa given, String text) {
    return new Lexicon(given.states(), List.of(), Notation.USUAL)
        .symbols(text.replaceAll("[{}\\[\\](),;∅]", " "))
        .filter(given.states()::containsAll)
        .map(
            names -> {
              BitSet states = new BitSet();
              names.forEach(name -> states.set(given.states().indexOf(name)));
              return states;
            })
        .or(() -> Optional.of(new BitSet()).filter(unused -> AutomatonTable.isNowhere(text)));
  }

  @Override
  public List<String> write(List<AutomatonTable.Row> rows) {
    SortedSet<Character> letters = given.letters();
    rows.forEach(row -> letters.addAll(row.targets().keySet()));
    return rows.isEmpty()
        ? List.of()
        : AutomatonTable.form(letters)
            .write(
                rows.stream()
                    .map(
                        row ->
                            Stream.concat(
                                    Stream.of(
                                        (row.start() ? "-> " : "")
                                            + (row.accepting() ? "* " : "")
                                            + row.name()),
                                    letters.stream()
                                        .map(letter -> row.targets().getOrDefault(letter, ""))
                                        .map(cell -> cell.equals("-") ? "" : cell))
                                .toList())
                    .toList());
  }

  @Override
  public Optional<Figure> figure(List<AutomatonTable.Row> rows) {
    return Optional.of(FiniteFigures.ofSubsets(given, rows));
  }
}
