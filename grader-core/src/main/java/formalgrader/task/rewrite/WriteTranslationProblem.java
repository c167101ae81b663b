package formalgrader.task.rewrite;

import static java.util.stream.Collectors.joining;

import formalgrader.grammar.Grammar;
import formalgrader.grammar.Rule;
import formalgrader.grammar.Symbol;
import formalgrader.grammar.Terminal;
import formalgrader.language.Language;
import formalgrader.language.Verdict;
import formalgrader.message.Code;
import formalgrader.message.Phrase;
import formalgrader.message.Plural;
import formalgrader.notation.Findings;
import formalgrader.notation.Form;
import formalgrader.notation.Lexicon;
import formalgrader.notation.Line;
import formalgrader.notation.Notation;
import formalgrader.notation.YesNo;
import formalgrader.notation.shape.Shape;
import formalgrader.notation.shape.grammar.GrammarReader;
import formalgrader.notation.shape.grammar.GrammarShape;
import formalgrader.notation.shape.grammar.GrammarWriter;
import formalgrader.notation.shape.grammar.TranslationShape;
import formalgrader.notation.yaml.Options;
import formalgrader.report.Cell;
import formalgrader.report.Verdicts;
import formalgrader.task.Attempt;
import formalgrader.task.Cells;
import formalgrader.task.Explanation;
import formalgrader.task.GrammarEdits;
import formalgrader.task.Marking;
import formalgrader.task.Problem;
import formalgrader.task.Question;
import formalgrader.task.Setting;
import formalgrader.task.TypedProblem;
import formalgrader.task.credit.Credit;
import formalgrader.task.credit.OneSlip;
import formalgrader.translation.TranslationGrammar;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A translation grammar or a finite transducer: its input language is proved, its outputs tested.
 */
record WriteTranslationProblem(
    TranslationGrammar model, LanguageCheck language, OutputTrials trials)
    implements TypedProblem<Optional<Grammar>> {
  private static final String ROW = "outputs";

  static Problem of(Setting setting) {
    Options options = setting.options();
    TranslationGrammar model =
        new TranslationGrammar(
            GrammarReader.read(
                options.lines("solution").orElseThrow(() -> options.missing("solution")).stream()
                    .map(TranslationShape::withSingleOutputs)
                    .toList(),
                Notation.USUAL,
                new Findings()));
    int length = options.integer("length", 1, 15).orElse(7);
    Language inputs = Language.of(model.input());
    if (inputs.isEmpty()) {
      throw Findings.fatal(options.line("solution"), Code.EMPTY_LANGUAGE, model.grammar().start());
    }
    return new WriteTranslationProblem(
        model,
        new LanguageCheck(inputs, inputs),
        new OutputTrials(model, length, setting.within(budget -> model.upTo(length, budget))));
  }

  @Override
  public Question question() {
    return new Question(
        Phrase.ASK_WRITE_TRANSLATION.with(
            model.grammar().terminals().stream()
                .map(Terminal::name)
                .sorted()
                .collect(joining(" "))),
        "X -> x X {y} | ε\nor\np x / y z -> q\nfinal q",
        new Form.Text(List.of()));
  }

  @Override
  public List<String> solution() {
    return GrammarWriter.lines(model.grammar());
  }

  @Override
  public Shape<Optional<Grammar>> shape() {
    return new TranslationShape(
        new GrammarShape(
            new Lexicon(
                model.grammar().terminals().stream().map(Terminal::name).toList(),
                List.of(),
                Notation.USUAL)));
  }

  @Override
  public Marking compare(Optional<Grammar> answer, Attempt attempt) {
    String tested = Phrase.OUTPUTS_TESTED.with(trials.length());
    Optional<TranslationGrammar> read = answer.map(TranslationGrammar::new);
    if (read.isEmpty()) {
      return Marking.unanswered(
          List.of(Cells.missing(LanguageCheck.ROW, YesNo.YES), Cells.missing(ROW, tested)));
    }
    LanguageCheck.Result inputs = language.check(read.get().input());
    OutputTrials.Outcome outcome = trials.run(read.get());
    Marking marking =
        Marking.ofWhole(List.of(inputs.cell(), cell(outcome, tested)), Credit.NONE)
            .withVerdict(Verdicts.reported(inputs.verdict()));
    return marking.isRight()
        ? marking
        : marking.earning(credit(read.get(), inputs, outcome).missingThePoint());
  }

  private static Cell cell(OutputTrials.Outcome outcome, String tested) {
    if (outcome.failures().isEmpty()) {
      return outcome.finished()
          ? Cells.correct(ROW, tested)
          : Cells.review(ROW, tested, Phrase.TOO_LARGE_TO_COMPARE.with());
    }
    OutputTrials.Failure first = outcome.failures().get(0);
    String gives =
        Phrase.ON_INPUT.with(spelt(Set.of(first.input())), "")
            + " "
            + Phrase.YOURS_GIVES.with(spelt(first.given()));
    return Cells.wrong(
        ROW,
        Phrase.WRONG_ON.with(Plural.of(outcome.failures().size(), "input")),
        tested,
        new Explanation(gives + " " + Phrase.SHOULD_GIVE.with(spelt(first.expected())), gives),
        Optional.empty());
  }

  private Credit credit(
      TranslationGrammar answer, LanguageCheck.Result inputs, OutputTrials.Outcome outcome) {
    Credit earned = inputs.words().times(outcome.credit());
    if (outcome.failures().isEmpty() && !(inputs.verdict() instanceof Verdict.Different)) {
      return earned;
    }
    GrammarRepair repair =
        new GrammarRepair(language, answer.input(), inputs.verdict(), (any, work) -> true);
    return OneSlip.atLeast(
        earned,
        model.grammar().size(),
        GrammarEdits.of(
                answer.grammar(),
                model.grammar().terminals().stream().map(Terminal::name).toList(),
                model.grammar().rules().stream().map(Rule::body).toList())
            .map(edit -> new OneSlip.Repair<>(new TranslationGrammar(edit.applied()), edit.size())),
        (edited, budget) ->
            trials.passesSome(edited, outcome, budget) && repair.works(edited.input(), budget));
  }

  @Override
  public void check(Line at, Findings findings) {
    if (!trials.coverAllPairs()) {
      findings.warn(at, Code.PAIRS_UNTESTED);
    }
  }

  @Override
  public int size() {
    return FIXED_SIZE;
  }

  private static String spelt(Set<List<String>> words) {
    return words.isEmpty()
        ? "∅"
        : words.stream()
            .map(word -> word.isEmpty() ? Symbol.EMPTY : String.join(" ", word))
            .sorted()
            .limit(3)
            .collect(joining("`, `"));
  }
}
