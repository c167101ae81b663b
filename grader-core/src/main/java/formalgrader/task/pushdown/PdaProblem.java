package formalgrader.task.pushdown;

import static java.util.stream.Collectors.joining;

import formalgrader.analysis.Budget;
import formalgrader.automata.Pda;
import formalgrader.grammar.Grammar;
import formalgrader.grammar.Terminal;
import formalgrader.language.Equivalence;
import formalgrader.language.Language;
import formalgrader.language.ShortWords;
import formalgrader.language.Verdict;
import formalgrader.message.Code;
import formalgrader.message.Phrase;
import formalgrader.notation.Findings;
import formalgrader.notation.Form;
import formalgrader.notation.Lexicon;
import formalgrader.notation.Line;
import formalgrader.notation.YesNo;
import formalgrader.notation.shape.Shape;
import formalgrader.notation.shape.pushdown.PdaShape;
import formalgrader.notation.text.Typography;
import formalgrader.notation.yaml.Options;
import formalgrader.report.Cell;
import formalgrader.report.Verdicts;
import formalgrader.task.Attempt;
import formalgrader.task.Cells;
import formalgrader.task.Marking;
import formalgrader.task.Problem;
import formalgrader.task.Question;
import formalgrader.task.Setting;
import formalgrader.task.TaskKind;
import formalgrader.task.TypedProblem;
import formalgrader.task.credit.Credit;
import formalgrader.task.credit.OneSlip;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A pushdown automaton for a grammar's language.
 *
 * @param solved the language of the instructor's automaton, whose grammar a right answer's is often
 *     like
 */
public record PdaProblem(
    Language reference,
    Lexicon letters,
    Pda.Acceptance acceptance,
    boolean deterministic,
    Pda model,
    Optional<Language> solved)
    implements TypedProblem<Optional<Pda>> {
  public static final TaskKind KIND =
      TaskKind.of(
          "pda",
          List.of("accept", "deterministic", "solution", "hidden"),
          setting -> of(setting.withoutEndMarker()));

  private static final String LANGUAGE = "language";
  private static final String DETERMINISTIC = "deterministic";
  private static final long WORK = 1_000_000;
  private static final int COST_OF_A_SEARCH = 10_000;

  private static Problem of(Setting setting) {
    Options options = setting.options();
    Grammar grammar =
        options.flag("hidden").orElse(false)
            ? setting.hiddenGrammar().orElseThrow(() -> options.missing("grammar"))
            : setting.subject().grammar();
    Language reference = Language.of(grammar);
    if (reference.isEmpty()) {
      throw Findings.fatal(options.line(), Code.EMPTY_LANGUAGE, grammar.start());
    }
    Lexicon letters =
        new Lexicon(
            grammar.terminals().stream().map(Terminal::name).toList(),
            List.of(),
            setting.notation());
    Pda.Acceptance acceptance =
        options.choice("accept", Pda.Acceptance.class).orElse(Pda.Acceptance.FINAL);
    boolean deterministic = options.flag(DETERMINISTIC).orElse(false);
    Optional<Pda> solution =
        options
            .lines("solution")
            .map(lines -> solution(lines, new PdaShape(letters, acceptance), setting));
    Pda model = solution.orElseGet(() -> Pda.of(reference.reduced(), acceptance));
    if (deterministic && !model.choices().isEmpty()) {
      throw solution.isPresent()
          ? Findings.fatal(options.line("solution"), Code.SOLUTION_WRONG_FORM, choice(model))
          : options.missing("solution");
    }
    Optional<Language> solved =
        solution.map(pda -> Language.of(setting.within(budget -> pda.grammar(acceptance, budget))));
    solved
        .flatMap(language -> Equivalence.difference(reference, language))
        .ifPresent(
            different -> {
              throw Findings.fatal(
                  options.line("solution"),
                  Code.SOLUTION_DIFFERS,
                  different.word(),
                  different.onlyIn() == Verdict.Side.ANSWER ? "solution" : "grammar");
            });
    return new PdaProblem(reference, letters, acceptance, deterministic, model, solved);
  }

  /** It names the terminals, so it cannot be shuffled. */
  private static Pda solution(List<Line> lines, PdaShape shape, Setting setting) {
    Findings findings = new Findings();
    Optional<Pda> read =
        setting
            .hiddenGrammar()
            .flatMap(
                unused ->
                    shape.readSection(
                        lines.stream()
                            .filter(line -> !line.text().isBlank())
                            .map(line -> line.with(Typography.plain(line.text())))
                            .toList(),
                        findings));
    findings.throwIfErrors();
    return read.orElseThrow(
        () -> setting.options().invalid("solution", Phrase.EXPECTED_PDA.with()));
  }

  private static String choice(Pda pda) {
    List<Pda.Move> pair = pda.choices().get(0);
    return Phrase.BOTH_MOVES_APPLY.with(
        PdaShape.written(pair.get(0)), PdaShape.written(pair.get(1)));
  }

  @Override
  public Question question() {
    return new Question(
        Phrase.ASK_PDA.with(
                (acceptance == Pda.Acceptance.FINAL ? Phrase.BY_FINAL_STATE : Phrase.BY_EMPTY_STACK)
                    .with(),
                String.join(" ", letters.terminals()))
            + (deterministic ? " " + Phrase.IT_MUST_BE.with(DETERMINISTIC) : ""),
        PdaShape.EXAMPLE
            .lines()
            .filter(line -> acceptance == Pda.Acceptance.FINAL || !line.startsWith("final"))
            .collect(joining("\n")),
        new Form.Text(List.of()));
  }

  @Override
  public List<String> solution() {
    return shape().write(Optional.of(model));
  }

  @Override
  public Shape<Optional<Pda>> shape() {
    return new PdaShape(letters, acceptance);
  }

  @Override
  public Marking compare(Optional<Pda> answer, Attempt attempt) {
    if (answer.isEmpty() || answer.get().moves().isEmpty()) {
      return Marking.unanswered(List.of(Cells.missing(LANGUAGE, YesNo.YES)));
    }
    Pda pda = answer.get();
    List<Cell> cells = new ArrayList<>();
    if (deterministic) {
      cells.add(
          pda.choices().isEmpty()
              ? Cells.correct(DETERMINISTIC, YesNo.YES)
              : Cells.wrong(DETERMINISTIC, YesNo.NO, YesNo.YES, choice(pda)));
    }
    Optional<Language> own =
        Budget.attempt(() -> Optional.of(Language.of(pda.grammar(acceptance, new Budget(WORK)))));
    if (own.isEmpty()) {
      cells.add(Cells.review(LANGUAGE, YesNo.YES, Phrase.TOO_LARGE_TO_COMPARE.with()));
      return Marking.ofWhole(cells, Credit.NONE);
    }
    Verdict verdict = verdict(own.get());
    cells.add(cell(verdict, pda));
    Marking marking = Marking.ofWhole(cells, Credit.NONE).withVerdict(Verdicts.reported(verdict));
    return marking.isRight()
        ? marking
        : marking.earning(credit(pda, own.get(), verdict).missingThePoint());
  }

  private Verdict verdict(Language own) {
    Verdict verdict = Equivalence.compare(reference, own);
    return verdict instanceof Verdict.Undecided
            && solved.isPresent()
            && Equivalence.compare(solved.get(), own) instanceof Verdict.Equivalent proved
        ? proved
        : verdict;
  }

  private Cell cell(Verdict verdict, Pda pda) {
    if (verdict instanceof Verdict.Different different) {
      String why =
          (different.onlyIn() == Verdict.Side.ANSWER
                  ? Phrase.WRONGLY_ACCEPTS
                  : Phrase.WRONGLY_REJECTS)
              .with(different.word());
      return Cells.wrong(
          LANGUAGE,
          YesNo.NO,
          YesNo.YES,
          why
              + (acceptance == Pda.Acceptance.FINAL && pda.finals().isEmpty()
                  ? " " + Phrase.NO_FINAL_STATE.with()
                  : ""));
    }
    return verdict instanceof Verdict.Undecided undecided
        ? Cells.review(LANGUAGE, YesNo.YES, Phrase.UNDECIDED.with(undecided.checkedUpTo()))
        : Cells.correct(LANGUAGE, YesNo.YES);
  }

  private Credit credit(Pda pda, Language own, Verdict verdict) {
    ShortWords words = ShortWords.count(reference.ll1().orElse(reference.reduced()), own.reduced());
    Credit earned = Credit.ofCases(words.shared(), words.either(), BigInteger.ONE);
    List<Verdict.Different> telling = new ArrayList<>();
    if (verdict instanceof Verdict.Different different) {
      telling.add(different);
    }
    return OneSlip.atLeast(
        hasForm(pda) ? earned : earned.times(Credit.HALF),
        model.moves().stream().mapToInt(move -> 3 + move.push().size()).sum(),
        PdaEdits.of(pda, letters.terminals()).map(edit -> new OneSlip.Repair<>(edit, 1)),
        (edit, budget) -> isRight(edit, telling, budget));
  }

  private boolean hasForm(Pda pda) {
    return !deterministic || pda.choices().isEmpty();
  }

  /** A word that told one automaton from the reference tells most of its neighbours from it too. */
  private boolean isRight(Pda edit, List<Verdict.Different> telling, Budget budget) {
    budget.spend(edit.moves().size());
    if (!hasForm(edit)) {
      return false;
    }
    Language own = Language.of(edit.grammar(acceptance, budget));
    if (telling.stream()
        .anyMatch(
            known ->
                own.membership().derives(known.word().letters(), budget)
                    == (known.onlyIn() == Verdict.Side.ANSWER))) {
      return false;
    }
    budget.spend(COST_OF_A_SEARCH);
    Optional<Verdict.Different> found = Equivalence.difference(reference, own);
    found.ifPresent(different -> telling.add(0, different));
    return found.isEmpty();
  }

  @Override
  public int size() {
    return FIXED_SIZE;
  }
}
