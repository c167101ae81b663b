package formalgrader.task.translation;

import static java.util.stream.Collectors.joining;

import formalgrader.analysis.Budget;
import formalgrader.grammar.Symbol;
import formalgrader.grammar.Terminal;
import formalgrader.grammar.Word;
import formalgrader.language.Parses;
import formalgrader.message.Phrase;
import formalgrader.notation.Form;
import formalgrader.notation.Line;
import formalgrader.notation.Tree;
import formalgrader.report.Layout;
import formalgrader.task.Attempt;
import formalgrader.task.Cells;
import formalgrader.task.Explanation;
import formalgrader.task.Marking;
import formalgrader.task.Problem;
import formalgrader.task.Question;
import formalgrader.task.Setting;
import formalgrader.task.Subject;
import formalgrader.translation.AttributeGrammar;
import formalgrader.translation.TranslationFault;
import formalgrader.translation.TranslationGrammar;
import formalgrader.translation.Value;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;

/** Semantic rules for a stated result, tested on generated inputs against the instructor's. */
record WriteAttributesProblem(
    Subject subject,
    String result,
    int length,
    Set<Symbol> valued,
    List<Trial> trials,
    List<String> solution)
    implements Problem {
  private static final int MOST_WORDS = 150;
  private static final int ROUNDS = 4;
  private static final String ROW = "result";

  /** An input with the values of its tokens, and the right result. */
  record Trial(Word input, List<Integer> parse, List<Long> values, Value expected) {}

  static Problem of(Setting setting) {
    Subject subject = setting.subject();
    AttributeGrammar right = SemanticRules.of(setting, "solution");
    String named = setting.options().requiredText("result");
    String result = named.substring(named.lastIndexOf('.') + 1);
    int length = setting.options().integer("length", 1, 15).orElse(7);
    List<List<String>> words =
        setting
            .within(budget -> new TranslationGrammar(subject.grammar()).upTo(length, budget))
            .keySet()
            .stream()
            .sorted(
                Comparator.<List<String>>comparingInt(List::size).thenComparing(Object::toString))
            .toList();
    Set<Symbol> valued = right.valued();
    Random random = new Random(1);
    List<Trial> trials = new ArrayList<>();
    for (int i = 0;
        i < words.size();
        i += i < MOST_WORDS / 2 ? 1 : 1 + 2 * words.size() / MOST_WORDS) {
      Word input = new Word(words.get(i).stream().map(Terminal::new).toList());
      List<Integer> parse =
          new Parses(subject.grammar())
              .leftParse(input)
              .filter(rules -> rules.size() < Tree.DEEPEST)
              .orElseThrow(setting::tooLarge);
      for (int round = 0; round < (valued.isEmpty() ? 1 : ROUNDS); round++) {
        List<Long> values =
            input.letters().stream()
                .filter(valued::contains)
                .map(unused -> 1L + random.nextInt(20))
                .toList();
        trials.add(
            new Trial(
                input,
                parse,
                values,
                TranslationKinds.checked(
                    setting, "solution", () -> evaluate(right, result, valued, parse, values))));
      }
    }
    if (trials.isEmpty()) {
      throw setting.options().invalid("length", Phrase.EXPECTED_LONGER.with());
    }
    return new WriteAttributesProblem(
        subject,
        result,
        length,
        valued,
        trials,
        setting.options().requiredText("solution").lines().toList());
  }

  private static Value evaluate(
      AttributeGrammar rules,
      String result,
      Set<Symbol> valued,
      List<Integer> parse,
      List<Long> values) {
    Iterator<Long> next = values.iterator();
    AttributeGrammar.Node root =
        rules.tree(
            parse,
            token ->
                valued.contains(token)
                    ? Optional.of(new Value.Whole(next.next()))
                    : Optional.empty());
    return Budget.attempt(() -> Optional.of(rules.value(root, result, new Budget(20_000))))
        .orElseThrow(() -> new TranslationFault(TranslationFault.Kind.TOO_LARGE, result));
  }

  @Override
  public Question question() {
    return new Question(
        Phrase.ASK_WRITE_ATTRIBUTES.with(subject.grammar().start(), result),
        SemanticRules.EXAMPLE,
        new Form.Text(subject.labels().all().stream().map(label -> label + ":").toList()));
  }

  @Override
  public Marking mark(List<Line> answer, Attempt attempt) {
    AttributeGrammar rules = SemanticRules.read(answer, subject, attempt.findings());
    String tested = Phrase.TESTED_ON.with(trials.size(), length);
    if (rules.defined().isEmpty()) {
      return Cells.marking(List.of(Cells.missing(ROW, tested)), attempt);
    }
    List<Explanation> failures =
        trials.stream().flatMap(trial -> failure(rules, trial).stream()).toList();
    // What a constant would get right earns nothing.
    long guessable =
        Collections.max(
            trials.stream()
                .collect(Collectors.groupingBy(Trial::expected, Collectors.counting()))
                .values());
    return new Marking(
        Layout.VALUES,
        List.of(
            failures.isEmpty()
                ? Cells.correct(ROW, tested)
                : Cells.wrong(
                    ROW,
                    Phrase.WRONG_ON.with(failures.size()),
                    tested,
                    failures.get(0),
                    Optional.empty())),
        true,
        BigDecimal.valueOf(Math.max(0, trials.size() - failures.size() - guessable)),
        BigDecimal.valueOf(2 * Math.max(1, trials.size() - guessable)),
        null);
  }

  private Optional<Explanation> failure(AttributeGrammar rules, Trial trial) {
    String input =
        Phrase.ON_INPUT.with(
                trial.input,
                trial.values.isEmpty()
                    ? ""
                    : " (val "
                        + trial.values.stream().map(Object::toString).collect(joining(", "))
                        + ")")
            + " ";
    try {
      Value value = evaluate(rules, result, valued, trial.parse, trial.values);
      String gives = input + Phrase.YOURS_GIVES.with(value.plain());
      return value.equals(trial.expected)
          ? Optional.empty()
          : Optional.of(
              new Explanation(
                  gives + " " + Phrase.SHOULD_GIVE.with(trial.expected.plain()), gives));
    } catch (TranslationFault fault) {
      return Optional.of(
          new Explanation(
              input + TranslationKinds.describe(fault), input + TranslationKinds.describe(fault)));
    }
  }
}
