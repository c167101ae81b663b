package formalgrader.task.lexing;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import formalgrader.analysis.Budget;
import formalgrader.automata.Fsa;
import formalgrader.automata.RegularLanguage;
import formalgrader.message.Code;
import formalgrader.message.Phrase;
import formalgrader.notation.AutomatonTable;
import formalgrader.notation.Entries;
import formalgrader.notation.Findings;
import formalgrader.notation.Form;
import formalgrader.notation.Lexicon;
import formalgrader.notation.Line;
import formalgrader.notation.Notation;
import formalgrader.notation.Options;
import formalgrader.task.AnswerKey;
import formalgrader.task.Attempt;
import formalgrader.task.CellValues;
import formalgrader.task.Explanation;
import formalgrader.task.Marking;
import formalgrader.task.Problem;
import formalgrader.task.Question;
import formalgrader.task.Setting;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A table whose rows are sets of a given automaton's states: the subsets of determinization, or the
 * classes of minimization.
 *
 * @param whole from the states that a move reaches to the row that they belong to
 * @param dead the states from which nothing is accepted, if their row may be left out
 */
record StateSetsProblem(
    String instruction, Fsa given, List<BitSet> rows, UnaryOperator<BitSet> whole, BitSet dead)
    implements Problem {
  private static final String MARKS = "marks";

  static Problem determinize(Setting setting) {
    Fsa given = LexingKinds.automaton(setting.options());
    List<BitSet> rows = setting.within(given::subsets).members();
    if (rows.size() > Form.Rows.MOST) {
      throw setting.tooLarge();
    }
    return new StateSetsProblem(
        Phrase.ASK_DETERMINIZE.with(), given, rows, reached -> reached, new BitSet());
  }

  static Problem minimize(Setting setting) {
    Fsa given = LexingKinds.automaton(setting.options());
    if (!given.isDeterministic()) {
      throw setting
          .options()
          .invalid("automaton", Options.nameOf(RegularProblem.Demand.DETERMINISTIC));
    }
    // Minimal automata are numbered in a fixed order, so states of one language have equal ones.
    Map<Fsa, BitSet> classes = new LinkedHashMap<>();
    setting
        .within(given::subsets)
        .members()
        .forEach(
            state ->
                classes
                    .computeIfAbsent(
                        setting
                            .within(
                                budget ->
                                    new RegularLanguage(
                                        new Fsa(
                                            given.states(),
                                            Set.of(state.nextSetBit(0)),
                                            given.accepting(),
                                            given.edges()),
                                        budget))
                            .minimal(),
                        unused -> new BitSet())
                    .or(state));
    BitSet dead =
        classes.entrySet().stream()
            .filter(entry -> entry.getKey().accepting().isEmpty())
            .map(Map.Entry::getValue)
            .findFirst()
            .orElseGet(BitSet::new);
    List<BitSet> rows = classes.values().stream().filter(each -> !each.equals(dead)).toList();
    if (rows.isEmpty()) {
      throw Findings.fatal(setting.options().line(), Code.EMPTY_LANGUAGE, "it");
    }
    return new StateSetsProblem(
        Phrase.ASK_MINIMIZE.with(),
        given,
        rows,
        reached -> rows.stream().filter(reached::intersects).findFirst().orElseGet(BitSet::new),
        dead);
  }

  private String name(BitSet states) {
    return states.stream().mapToObj(given.states()::get).collect(joining(",", "{", "}"));
  }

  /** The states in {@code {A, B}}, {@code A B} or {@code AB}. */
  private Optional<BitSet> read(String text) {
    return new Lexicon(given.states(), List.of(), Notation.USUAL)
        .symbols(text.replaceAll("[{}\\[\\],;∅]", " "))
        .filter(given.states()::containsAll)
        .map(
            names -> {
              BitSet states = new BitSet();
              names.forEach(name -> states.set(given.states().indexOf(name)));
              return states;
            });
  }

  private Set<String> marks(boolean start, boolean accepting) {
    return Set.of((start ? "start, " : "") + (accepting ? "accepting" : "not accepting"));
  }

  /** What belongs in a cell of any row, reachable or not. */
  private Set<String> value(Entries.Key key) {
    BitSet states = read(key.row()).orElseThrow();
    if (MARKS.equals(key.column())) {
      return marks(
          states.equals(rows.get(0)), states.stream().anyMatch(given.accepting()::containsKey));
    }
    BitSet target =
        whole.apply(
            given.after(
                states, requireNonNull(key.column()).charAt(0), new Budget(Long.MAX_VALUE)));
    return target.isEmpty() ? Set.of() : Set.of(name(target));
  }

  private List<String> columns() {
    return Stream.concat(given.letters().stream().map(Object::toString), Stream.of(MARKS)).toList();
  }

  @Override
  public Question question() {
    return new Question(
        instruction + " " + Phrase.MARK_STATES.with(),
        AutomatonTable.write(given, given.letters()),
        List.of("| -> * {P,Q} | {Q} | |"),
        AutomatonTable.form(given.letters()));
  }

  @Override
  public List<String> solution() {
    return AutomatonTable.form(given.letters())
        .write(
            rows.stream()
                .map(
                    row ->
                        Stream.concat(
                                Stream.of(
                                    (row.equals(rows.get(0)) ? "-> " : "")
                                        + (row.stream().anyMatch(given.accepting()::containsKey)
                                            ? "* "
                                            : "")
                                        + name(row)),
                                given.letters().stream()
                                    .map(
                                        letter ->
                                            String.join(
                                                "",
                                                value(
                                                    new Entries.Key(
                                                        name(row), letter.toString())))))
                            .toList())
                .toList());
  }

  @Override
  public List<Fsa> automata(List<Line> answer) {
    return List.of(given);
  }

  @Override
  public Marking mark(List<Line> answer, Attempt attempt) {
    Entries entries = new Entries(attempt.findings());
    List<AutomatonTable.Row> written = AutomatonTable.rows(answer, attempt.findings());
    List<BitSet> sets = written.stream().flatMap(row -> read(row.name()).stream()).toList();
    for (AutomatonTable.Row row : written) {
      named(row.name(), sets, row.line(), attempt.findings())
          .ifPresent(
              name -> {
                entries.put(
                    new Entries.Key(name, MARKS),
                    marks(
                        row.start()
                            || (row.equals(written.get(0))
                                && written.stream().noneMatch(AutomatonTable.Row::start)),
                        row.accepting()),
                    row.line());
                row.targets()
                    .forEach(
                        (letter, text) ->
                            named(text, sets, row.line(), attempt.findings())
                                .ifPresent(
                                    target ->
                                        entries.put(
                                            new Entries.Key(name, letter.toString()),
                                            Set.of(target),
                                            row.line())));
              });
    }
    List<String> names = rows.stream().map(this::name).toList();
    CellValues expected = key -> names.contains(key.row()) ? value(key) : Set.of();
    String rule = Phrase.WHERE_STATE_SET.with();
    AnswerKey key =
        new AnswerKey(
            expected,
            List.of(),
            unused ->
                2 * entries.keys().stream().filter(cell -> names.contains(cell.row())).count()
                        >= entries.keys().size()
                    ? List.of(cell -> names.contains(cell.row()) ? Set.of("") : value(cell))
                    : List.of(),
            List.of(),
            (cell, value) ->
                names.contains(cell.row())
                    ? new Explanation(rule, rule)
                    : new Explanation(Phrase.NO_SUCH_STATE.with(), Phrase.NO_SUCH_STATE.with()));
    return key.markTable(
        Stream.concat(names.stream(), entries.keys().stream().map(Entries.Key::row))
            .distinct()
            .toList(),
        columns(),
        names.stream()
            .flatMap(name -> columns().stream().map(column -> new Entries.Key(name, column)))
            .filter(cell -> !value(cell).isEmpty())
            .toList(),
        entries,
        attempt);
  }

  /** The set's name; none for the empty or the dead one, which carry no marks. */
  private Optional<String> named(String text, List<BitSet> written, Line line, Findings findings) {
    // One member may stand for its class, if the answer has no other row from that class.
    Optional<BitSet> states =
        read(text)
            .or(() -> Optional.of(new BitSet()).filter(unused -> AutomatonTable.isNowhere(text)))
            .map(
                set ->
                    set.cardinality() == 1
                            && written.stream().filter(whole.apply(set)::intersects).count() <= 1
                        ? whole.apply(set)
                        : set);
    if (states.isEmpty()) {
      findings.error(line, Code.UNEXPECTED_VALUE, text, Phrase.EXPECTED_STATES.with());
    }
    return states.filter(set -> !set.isEmpty() && !set.equals(dead)).map(this::name);
  }
}
