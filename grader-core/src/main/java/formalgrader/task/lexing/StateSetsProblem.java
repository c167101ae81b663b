package formalgrader.task.lexing;

import formalgrader.automata.Fsa;
import formalgrader.message.Phrase;
import formalgrader.notation.Findings;
import formalgrader.notation.Line;
import formalgrader.notation.Notation;
import formalgrader.notation.shape.Shape;
import formalgrader.notation.shape.automaton.AutomatonTable;
import formalgrader.notation.shape.automaton.SubsetsShape;
import formalgrader.task.Attempt;
import formalgrader.task.Marking;
import formalgrader.task.Problem;
import formalgrader.task.Question;
import formalgrader.task.Setting;
import formalgrader.task.TypedProblem;
import formalgrader.task.credit.Credit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The table of the subset construction, or of minimization. */
record StateSetsProblem(String instruction, StateSets sets, Notation notation)
    implements TypedProblem<List<AutomatonTable.Row>> {
  static Problem determinize(Setting setting) {
    return new StateSetsProblem(
        Phrase.ASK_DETERMINIZE.with(), StateSets.subsets(setting), setting.notation());
  }

  static Problem minimize(Setting setting) {
    return new StateSetsProblem(
        Phrase.ASK_MINIMIZE.with(), StateSets.classes(setting), setting.notation());
  }

  @Override
  public Question question() {
    return new Question(
        instruction + " " + Phrase.MARK_STATES.with(),
        AutomatonTable.write(sets.given(), sets.given().letters()),
        List.of("| -> * {P,Q} | {Q} | |"),
        AutomatonTable.form(sets.given().letters()));
  }

  @Override
  public List<String> solution() {
    return AutomatonTable.form(sets.given().letters())
        .write(sets.rows().stream().map(this::written).toList());
  }

  private List<String> written(BitSet row) {
    return Stream.concat(
            Stream.of(
                (sets.starts(row) ? "-> " : "") + (sets.accepts(row) ? "* " : "") + sets.name(row)),
            sets.given().letters().stream()
                .map(letter -> sets.after(row, letter))
                .map(target -> target.isEmpty() ? "" : sets.name(target)))
        .toList();
  }

  @Override
  public List<Fsa> automata(List<Line> answer) {
    return List.of(sets.given());
  }

  @Override
  public Shape<List<AutomatonTable.Row>> shape() {
    return new SubsetsShape(sets.given(), notation);
  }

  /** Names that are neither sets nor those of rows cannot be read, whatever the reference is. */
  @Override
  public List<String> readBack(List<Line> answer, Findings findings) {
    List<AutomatonTable.Row> rows = shape().readSection(answer, findings);
    if (NamedFreely.of(sets, rows).isEmpty()) {
      NamedBySets.check(sets, rows, findings);
    }
    return shape().write(rows);
  }

  @Override
  public Marking compare(List<AutomatonTable.Row> rows, Attempt attempt) {
    Findings asSets = new Findings();
    RowNames bySets = new NamedBySets(sets, rows, asSets);
    Optional<RowNames> byMoves = NamedFreely.of(sets, rows);
    List<Marking> readings = new ArrayList<>();
    if (asSets.errorCount() == 0 || byMoves.isEmpty()) {
      attempt.findings().addAll(asSets.inOrder());
      readings.add(new StateSetsMarking(sets, bySets).mark(attempt));
    }
    // Under the best of all pairings, any automaton has more than half its cells right.
    byMoves
        .map(names -> new StateSetsMarking(sets, names).mark(attempt))
        .map(marking -> marking.earning(marking.credit().above(Credit.of(2, 3)).missingThePoint()))
        .ifPresent(readings::add);
    return Marking.best(readings.stream());
  }
}
