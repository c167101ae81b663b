package formalgrader.task.rewrite;

import static java.util.stream.Collectors.joining;

import formalgrader.analysis.Budget;
import formalgrader.grammar.Symbol;
import formalgrader.grammar.Terminal;
import formalgrader.language.Language;
import formalgrader.message.Phrase;
import formalgrader.notation.AnswerGrammarReader;
import formalgrader.notation.Entries;
import formalgrader.notation.Findings;
import formalgrader.notation.Form;
import formalgrader.notation.GrammarReader;
import formalgrader.notation.GrammarWriter;
import formalgrader.notation.Lexicon;
import formalgrader.notation.Line;
import formalgrader.notation.Notation;
import formalgrader.notation.Options;
import formalgrader.notation.Tokens;
import formalgrader.notation.YesNo;
import formalgrader.report.Cell;
import formalgrader.report.Layout;
import formalgrader.task.Attempt;
import formalgrader.task.Cells;
import formalgrader.task.Explanation;
import formalgrader.task.Marking;
import formalgrader.task.Problem;
import formalgrader.task.Question;
import formalgrader.task.Setting;
import formalgrader.translation.TranslationGrammar;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A translation grammar or a finite transducer: its input language is proved, its outputs tested.
 */
record WriteTranslationProblem(
    TranslationGrammar model,
    LanguageCheck language,
    int length,
    Map<List<String>, Set<List<String>>> outputs)
    implements Problem {
  private static final String ROW = "outputs";
  private static final Pattern MOVE =
      Pattern.compile("(\\w+)[\\s,]+(\\S+)\\s+/\\s*(.*?)\\s*(?:->|→)\\s*(\\w+)");
  private static final Pattern SEVERAL_OUTPUTS = Pattern.compile("\\{[^\\s{}][^{}|]*[^\\s{}]\\}");
  private static final Pattern FINAL =
      Pattern.compile("(?i)(?:final|accept(?:ing)?)\\s*[:=]?\\s+([\\w\\s,]+)");

  static Problem of(Setting setting) {
    Options options = setting.options();
    TranslationGrammar model =
        new TranslationGrammar(
            GrammarReader.read(
                options.lines("solution").orElseThrow(() -> options.missing("solution")).stream()
                    .map(WriteTranslationProblem::withSingleOutputs)
                    .toList(),
                Notation.USUAL,
                new Findings()));
    int length = options.integer("length", 1, 15).orElse(7);
    Map<List<String>, Set<List<String>>> outputs =
        setting.within(budget -> model.upTo(length, budget));
    if (outputs.isEmpty()) {
      throw options.invalid("length", Phrase.EXPECTED_LONGER.with());
    }
    Language inputs = Language.of(model.input());
    return new WriteTranslationProblem(model, new LanguageCheck(inputs, inputs), length, outputs);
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

  private static Line withSingleOutputs(Line line) {
    return line.with(
        SEVERAL_OUTPUTS
            .matcher(line.text())
            .replaceAll(
                group ->
                    Matcher.quoteReplacement(String.join("} {", Tokens.words(group.group())))));
  }

  /** A transducer's moves are the rules of a right-linear translation grammar. */
  private static Line asRule(Line line) {
    Matcher move = MOVE.matcher(line.text().strip());
    Matcher accepting = FINAL.matcher(line.text().strip());
    if (move.matches()) {
      return line.with(
          "<at-"
              + move.group(1)
              + "> -> "
              + move.group(2)
              + Tokens.words(move.group(3)).stream()
                  .filter(symbol -> !symbol.equals(Symbol.EMPTY))
                  .map(symbol -> " {" + symbol + "}")
                  .collect(joining())
              + " <at-"
              + move.group(4)
              + ">");
    }
    return accepting.matches()
        ? line.with(
            Tokens.words(accepting.group(1).replace(',', ' ')).stream()
                .map(state -> "<at-" + state + "> -> ε")
                .collect(joining("<br>")))
        : line;
  }

  @Override
  public Marking mark(List<Line> answer, Attempt attempt) {
    String tested = Phrase.OUTPUTS_TESTED.with(length);
    List<Line> rules =
        answer.stream()
            .sorted(Comparator.comparing(line -> FINAL.matcher(line.text().strip()).matches()))
            .map(WriteTranslationProblem::withSingleOutputs)
            .map(WriteTranslationProblem::asRule)
            .toList();
    Optional<TranslationGrammar> read =
        AnswerGrammarReader.read(
                rules,
                new Lexicon(
                    model.grammar().terminals().stream().map(Terminal::name).toList(),
                    List.of(),
                    Notation.USUAL),
                attempt.findings())
            .map(TranslationGrammar::new);
    if (read.isEmpty()) {
      return Cells.marking(
          List.of(Cells.missing(LanguageCheck.ROW, YesNo.YES), Cells.missing(ROW, tested)),
          attempt);
    }
    LanguageCheck.Result inputs = language.check(read.get().input());
    Optional<Map<List<String>, Set<List<String>>>> given =
        Budget.attempt(() -> Optional.of(read.get().upTo(length, new Budget(20_000_000))));
    List<List<String>> wrong =
        outputs.keySet().stream()
            .filter(input -> !Objects.equals(outputs.get(input), given.orElse(Map.of()).get(input)))
            .sorted(
                Comparator.<List<String>>comparingInt(List::size).thenComparing(Object::toString))
            .toList();
    Cell cell = Cells.correct(ROW, tested);
    if (given.isEmpty()) {
      cell =
          new Explanation(Phrase.TOO_LARGE_TO_COMPARE.with(), Phrase.TOO_LARGE_TO_COMPARE.with())
              .cell(
                  Entries.Key.of(ROW),
                  Cell.Status.REVIEW,
                  List.of(),
                  List.of(tested),
                  Optional.empty());
    } else if (!wrong.isEmpty()) {
      String gives =
          Phrase.ON_INPUT.with(spelt(Set.of(wrong.get(0))), "")
              + " "
              + Phrase.YOURS_GIVES.with(spelt(given.get().getOrDefault(wrong.get(0), Set.of())));
      cell =
          Cells.wrong(
              ROW,
              Phrase.WRONG_ON.with(wrong.size()),
              tested,
              new Explanation(
                  gives
                      + " "
                      + Phrase.SHOULD_GIVE.with(
                          spelt(outputs.getOrDefault(wrong.get(0), Set.of()))),
                  gives),
              Optional.empty());
    }
    return new Marking(
        Layout.VALUES,
        List.of(inputs.cell(), cell),
        true,
        inputs.wordsKept().multiply(BigDecimal.valueOf(outputs.size() - (long) wrong.size())),
        inputs.words().multiply(BigDecimal.valueOf(2L * outputs.size())),
        inputs.verdict());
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
