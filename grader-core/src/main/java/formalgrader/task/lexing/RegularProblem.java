package formalgrader.task.lexing;

import static java.util.stream.Collectors.joining;

import formalgrader.analysis.Budget;
import formalgrader.automata.Fsa;
import formalgrader.automata.RegularGrammars;
import formalgrader.automata.RegularLanguage;
import formalgrader.grammar.Symbol;
import formalgrader.message.Code;
import formalgrader.message.Phrase;
import formalgrader.notation.AutomatonTable;
import formalgrader.notation.Entries;
import formalgrader.notation.Findings;
import formalgrader.notation.Form;
import formalgrader.notation.GrammarWriter;
import formalgrader.notation.Line;
import formalgrader.notation.Options;
import formalgrader.notation.RegexText;
import formalgrader.notation.YesNo;
import formalgrader.report.Cell;
import formalgrader.report.LanguageVerdict;
import formalgrader.report.Layout;
import formalgrader.task.Attempt;
import formalgrader.task.Cells;
import formalgrader.task.Explanation;
import formalgrader.task.Marking;
import formalgrader.task.Problem;
import formalgrader.task.Question;
import formalgrader.task.Setting;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A regular expression, a regular grammar or an automaton for a given language. */
record RegularProblem(
    Shape shape,
    RegularLanguage reference,
    List<Demand> demands,
    List<String> givens,
    List<Fsa> shown,
    List<String> solution)
    implements Problem {
  private static final long WORK = 10_000_000;

  /** What the answer is. */
  enum Shape {
    REGEX,
    GRAMMAR,
    NFA,
    DFA
  }

  /** What an automaton may have to be. */
  enum Demand {
    DETERMINISTIC,
    COMPLETE,
    MINIMAL
  }

  static Problem of(Setting setting, Shape shape) {
    Options options = setting.options();
    boolean hidden = options.flag("hidden").orElse(false);
    boolean byRegex = options.node("regex").isPresent();
    boolean byTable = !byRegex && options.node("automaton").isPresent();
    Fsa given =
        byRegex
            ? LexingKinds.regex(options, "regex")
            : byTable
                ? LexingKinds.automaton(options)
                : RegularGrammars.automaton(
                        hidden
                            ? setting.hiddenGrammar().orElseThrow(() -> options.missing("regex"))
                            : setting.subject().grammar())
                    .orElseThrow(() -> options.invalid("grammar", Phrase.EXPECTED_REGULAR.with()));
    RegularLanguage language = setting.within(budget -> new RegularLanguage(given, budget));
    Fsa minimal = language.minimal();
    if (minimal.accepting().isEmpty() || minimal.states().size() >= Form.Rows.MOST) {
      throw minimal.accepting().isEmpty()
          ? Findings.fatal(options.line(), Code.EMPTY_LANGUAGE, "it")
          : setting.tooLarge();
    }
    List<Demand> demands =
        shape != Shape.DFA
            ? List.of()
            : Stream.of(Demand.values())
                .filter(
                    demand ->
                        demand == Demand.DETERMINISTIC
                            || options.flag(Options.nameOf(demand)).orElse(false))
                .toList();
    List<String> solution =
        switch (shape) {
          case REGEX ->
              List.of(
                  "regex = "
                      + (byRegex
                          ? options.requiredText("regex")
                          : setting.within(budget -> RegexText.write(minimal, budget))));
          case GRAMMAR -> GrammarWriter.lines(RegularGrammars.grammar(minimal));
          case NFA, DFA ->
              AutomatonTable.write(
                  demands.contains(Demand.COMPLETE) ? completed(minimal) : minimal,
                  minimal.letters());
        };
    return new RegularProblem(
        shape,
        language,
        demands,
        hidden
            ? List.of()
            : byRegex
                ? List.of(options.requiredText("regex"))
                : byTable ? AutomatonTable.write(given, given.letters()) : List.of(),
        byTable && !hidden ? List.of(given) : List.of(),
        solution);
  }

  private static Fsa completed(Fsa dfa) {
    int trap = dfa.states().size();
    List<Map<Character, Integer>> table = dfa.table();
    List<Fsa.Edge> edges =
        IntStream.rangeClosed(0, trap)
            .boxed()
            .flatMap(
                state ->
                    dfa.letters().stream()
                        .map(
                            letter ->
                                new Fsa.Edge(
                                    state,
                                    letter,
                                    state == trap
                                        ? trap
                                        : table.get(state).getOrDefault(letter, trap))))
            .toList();
    return dfa.edges().size() == trap * dfa.letters().size()
        ? dfa
        : new Fsa(
            Stream.concat(dfa.states().stream(), Stream.of("trap")).toList(),
            dfa.starts(),
            dfa.accepting(),
            edges);
  }

  @Override
  public Question question() {
    SortedSet<Character> letters = reference.minimal().letters();
    return switch (shape) {
      case REGEX ->
          new Question(
              Phrase.ASK_REGEX.with(),
              givens,
              List.of("regex = x(y|ε)*"),
              new Form.Values(List.of(new Form.Prompt("regex", "regex =")), List.of()));
      case GRAMMAR ->
          new Question(
              Phrase.ASK_REGULAR_GRAMMAR.with(),
              givens,
              List.of("X -> x X | y | ε"),
              new Form.Text(List.of()));
      case NFA, DFA ->
          new Question(
              Phrase.ASK_AUTOMATON.with()
                  + (demands.isEmpty()
                      ? ""
                      : " "
                          + Phrase.IT_MUST_BE.with(
                              demands.stream().map(Options::nameOf).collect(joining(", ")))),
              givens,
              AutomatonTable.EXAMPLE.lines().toList(),
              shape == Shape.NFA
                  ? AutomatonTable.form(letters, Symbol.EMPTY)
                  : AutomatonTable.form(letters));
    };
  }

  @Override
  public List<Fsa> automata(List<Line> answer) {
    return Stream.concat(
            shown.stream(),
            shape == Shape.REGEX || shape == Shape.GRAMMAR
                ? Stream.empty()
                : AutomatonTable.read(answer, new Findings()).stream())
        .toList();
  }

  static Optional<RegularLanguage> language(Fsa automaton) {
    return Budget.attempt(() -> Optional.of(new RegularLanguage(automaton, new Budget(WORK))));
  }

  /** The shortest word in just one of the languages; on a tie, one that the answer lacks. */
  static LanguageVerdict verdict(RegularLanguage reference, RegularLanguage answer) {
    Optional<String> lacking = reference.shortestOutside(answer);
    return Stream.concat(lacking.stream(), answer.shortestOutside(reference).stream())
        .min(Comparator.comparingInt(String::length))
        .map(
            word ->
                new LanguageVerdict(
                    LanguageVerdict.Kind.DIFFERENT,
                    word.chars().mapToObj(Character::toString).toList(),
                    lacking.equals(Optional.of(word))
                        ? LanguageVerdict.Side.REFERENCE
                        : LanguageVerdict.Side.ANSWER,
                    null))
        .orElse(new LanguageVerdict(LanguageVerdict.Kind.EQUIVALENT, null, null, null));
  }

  static Cell languageCell(String row, Optional<LanguageVerdict> verdict) {
    if (verdict.isEmpty()) {
      String text = Phrase.TOO_LARGE_TO_COMPARE.with();
      return new Explanation(text, text)
          .cell(
              Entries.Key.of(row),
              Cell.Status.REVIEW,
              List.of(),
              List.of(YesNo.YES),
              Optional.empty());
    }
    List<String> word = verdict.get().word();
    return word == null
        ? Cells.correct(row, YesNo.YES)
        : Cells.wrong(
            row,
            YesNo.NO,
            YesNo.YES,
            (verdict.get().onlyIn() == LanguageVerdict.Side.ANSWER
                    ? Phrase.WRONGLY_ACCEPTS
                    : Phrase.WRONGLY_REJECTS)
                .with(word.isEmpty() ? Symbol.EMPTY : String.join("", word)));
  }

  @Override
  public Marking mark(List<Line> answer, Attempt attempt) {
    Optional<Fsa> read = new RegularAnswers(shape, reference).read(answer, attempt.findings());
    if (read.isEmpty()) {
      return Cells.marking(List.of(Cells.missing("language", YesNo.YES)), attempt);
    }
    Optional<RegularLanguage> language = language(read.get());
    Optional<LanguageVerdict> verdict = language.map(own -> verdict(reference, own));
    List<Cell> cells =
        new ArrayList<>(
            demands.stream()
                .map(
                    demand ->
                        meets(read.get(), demand, language)
                            ? Cells.correct(Options.nameOf(demand), YesNo.YES)
                            : Cells.wrong(
                                Options.nameOf(demand),
                                YesNo.NO,
                                YesNo.YES,
                                Phrase.IT_IS_NOT.with(Options.nameOf(demand))))
                .toList());
    cells.add(languageCell("language", verdict));
    // The shares of words in and outside the language that are classed rightly, less one.
    RegularLanguage.Tally tally = reference.tally(language.orElse(reference));
    BigInteger outside = tally.notInThis().max(BigInteger.ONE);
    BigInteger whole = tally.inThis().multiply(outside);
    BigInteger part =
        tally
            .inBoth()
            .multiply(outside)
            .subtract(tally.notInThis().subtract(tally.inNeither()).multiply(tally.inThis()))
            .max(BigInteger.ZERO);
    return new Marking(
        Layout.VALUES,
        cells,
        true,
        language.isEmpty() ? BigDecimal.ZERO : new BigDecimal(part),
        new BigDecimal(whole.shiftLeft(1)),
        verdict.orElse(null));
  }

  /** A minimal automaton may have the one error state that makes it complete. */
  private boolean meets(Fsa automaton, Demand demand, Optional<RegularLanguage> own) {
    boolean complete =
        automaton.table().stream()
            .allMatch(row -> row.keySet().containsAll(reference.minimal().letters()));
    return switch (demand) {
      case DETERMINISTIC -> automaton.isDeterministic();
      case COMPLETE -> complete;
      case MINIMAL ->
          automaton.isDeterministic()
              && own.map(RegularLanguage::minimal)
                  .filter(
                      least ->
                          automaton.states().size()
                              <= (complete ? completed(least) : least).states().size())
                  .isPresent();
    };
  }
}
