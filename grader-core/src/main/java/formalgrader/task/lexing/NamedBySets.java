package formalgrader.task.lexing;

import formalgrader.message.Code;
import formalgrader.message.Phrase;
import formalgrader.notation.Findings;
import formalgrader.notation.shape.automaton.AutomatonTable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Rows named by their sets of states. One member may stand for a class that has no other row. */
final class NamedBySets implements RowNames {
  private final StateSets sets;
  private final List<Named> rows = new ArrayList<>();

  /** From each row's set as it was written to what it stands for. */
  private final Map<BitSet, Optional<BitSet>> meanings = new LinkedHashMap<>();

  NamedBySets(StateSets sets, List<AutomatonTable.Row> written, Findings findings) {
    this.sets = sets;
    Map<BitSet, AutomatonTable.Row> firsts = check(sets, written, findings);
    firsts.forEach(
        (states, row) -> {
          BitSet meant = sets.rowOf(states);
          Optional<BitSet> meaning =
              Optional.of(meant)
                  .filter(
                      each ->
                          !meanings.containsValue(Optional.of(each))
                              && (each.equals(states) || !firsts.containsKey(each)));
          meanings.put(states, meaning);
          rows.add(
              new Named(row, sets.name(states), meaning, sets.merges() && !isClass(states, meant)));
        });
  }

  /** Reports what is no set, and a set with two rows. Gives the first row of each. */
  static Map<BitSet, AutomatonTable.Row> check(
      StateSets sets, List<AutomatonTable.Row> written, Findings findings) {
    Map<BitSet, AutomatonTable.Row> firsts = new LinkedHashMap<>();
    for (AutomatonTable.Row row : written) {
      Stream.concat(Stream.of(row.name()), row.targets().values().stream())
          .filter(text -> sets.read(text).isEmpty())
          .forEach(
              text ->
                  findings.error(
                      row.line(), Code.UNEXPECTED_VALUE, text, Phrase.EXPECTED_STATES.with()));
      sets.read(row.name())
          .map(states -> firsts.putIfAbsent(states, row))
          .filter(
              first ->
                  !first.targets().equals(row.targets()) || first.accepting() != row.accepting())
          .ifPresent(
              first ->
                  findings.error(row.line(), Code.GIVEN_TWICE, row.name(), first.line().number()));
    }
    return firsts;
  }

  private boolean isClass(BitSet states, BitSet row) {
    return includes(sets.classOf(states), states)
        && (states.cardinality() <= 1 || includes(states, row));
  }

  private static boolean includes(BitSet whole, BitSet part) {
    return part.stream().allMatch(whole::get);
  }

  @Override
  public List<Named> rows() {
    return Collections.unmodifiableList(rows);
  }

  @Override
  public boolean leadsTo(String text, BitSet target) {
    return sets.read(text).filter(states -> leadsTo(states, target)).isPresent();
  }

  private boolean leadsTo(BitSet states, BitSet target) {
    if (!sets.merges() || states.isEmpty()) {
      return states.equals(target);
    }
    // The dead state needs no row; nor does a class that is named in full, whose row is then
    // missed.
    return meanings.entrySet().stream()
        .filter(row -> row.getKey().equals(states))
        .findFirst()
        .or(
            () ->
                meanings.entrySet().stream()
                    .filter(row -> includes(row.getKey(), states))
                    .findFirst())
        .map(
            row ->
                row.getValue().isPresent()
                    && (row.getValue().get().equals(target) || row.getKey().intersects(target)))
        .orElseGet(
            () ->
                states.equals(target)
                    || (target.isEmpty() && sets.rowOf(states).isEmpty() && isClass(states, target))
                    || (states.cardinality() > 1
                        && sets.rowOf(states).equals(target)
                        && isClass(states, target)));
  }

  @Override
  public String shown(String text) {
    return sets.read(text).map(sets::name).orElse(text);
  }

  @Override
  public String nameOf(BitSet row) {
    return sets.name(row);
  }
}
