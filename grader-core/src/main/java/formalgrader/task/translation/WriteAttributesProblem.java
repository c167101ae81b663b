package formalgrader.task.translation;

import formalgrader.message.Code;
import formalgrader.message.Phrase;
import formalgrader.message.Plural;
import formalgrader.notation.Findings;
import formalgrader.notation.Form;
import formalgrader.notation.Line;
import formalgrader.notation.shape.code.RulesShape;
import formalgrader.task.Attempt;
import formalgrader.task.Cells;
import formalgrader.task.Explanation;
import formalgrader.task.Marking;
import formalgrader.task.Problem;
import formalgrader.task.Question;
import formalgrader.task.Setting;
import formalgrader.task.Subject;
import formalgrader.task.TypedProblem;
import formalgrader.task.credit.Alignment;
import formalgrader.task.credit.Credit;
import formalgrader.task.credit.OneSlip;
import formalgrader.translation.AttributeGrammar;
import java.util.List;
import java.util.Optional;

/** Semantic rules for a stated result, tested on generated inputs against the instructor's. */
record WriteAttributesProblem(
    Subject subject,
    AttributeGrammar model,
    AttributeTrials trials,
    List<String> solution,
    RulesShape shape,
    List<String> definitions)
    implements TypedProblem<AttributeGrammar> {
  private static final String ROW = "result";

  static Problem of(Setting setting) {
    AttributeGrammar model = SemanticRules.of(setting, "solution");
    return new WriteAttributesProblem(
        setting.subject(),
        model,
        new AttributeTrials(setting, model),
        setting.options().requiredText("solution").lines().toList(),
        SemanticRules.shape(setting),
        SemanticRules.definitions(setting).toList());
  }

  @Override
  public Question question() {
    return new Question(
        Phrase.ASK_WRITE_ATTRIBUTES.with(subject.grammar().start(), trials.result())
            + (trials.givesLists() ? " " + Phrase.LISTS_AND_CODE.with() : ""),
        definitions,
        List.of(RulesShape.EXAMPLE),
        new Form.Text(subject.labels().all().stream().map(label -> label + ":").toList()));
  }

  @Override
  public Marking compare(AttributeGrammar rules, Attempt attempt) {
    String tested = Phrase.TESTED_ON.with(trials.count());
    if (rules.defined().isEmpty()) {
      return Marking.unanswered(List.of(Cells.missing(ROW, tested)));
    }
    List<Explanation> failures = trials.failures(rules).toList();
    if (failures.isEmpty()) {
      return Marking.ofWhole(List.of(Cells.correct(ROW, tested)), Credit.ALL);
    }
    Credit passed =
        Credit.ofCases(
            (long) trials.count() - failures.size(), trials.count(), trials.metByAConstant());
    return Marking.ofWhole(
        List.of(
            Cells.wrong(
                ROW,
                Phrase.WRONG_ON.with(Plural.of(failures.size(), "input")),
                tested,
                failures.get(0),
                Optional.empty())),
        orOneSlip(passed, rules).missingThePoint());
  }

  /**
   * A slip in a rule that every input uses fails every trial. The model's rule in its place shows
   * that.
   */
  private Credit orOneSlip(Credit earned, AttributeGrammar rules) {
    List<Integer> all = subject.grammar().allRules().stream().boxed().toList();
    return OneSlip.atLeast(
        earned,
        all.stream().mapToInt(rule -> model.spelt(rule).size()).sum(),
        all.stream()
            .filter(rule -> !model.spelt(rule).equals(rules.spelt(rule)))
            .map(
                rule ->
                    new OneSlip.Repair<>(
                        rule, Alignment.distance(model.spelt(rule), rules.spelt(rule)))),
        (rule, budget) -> {
          budget.spend(10L * trials.count());
          return trials.failures(rules.with(rule, model)).findAny().isEmpty();
        });
  }

  @Override
  public void check(Line at, Findings findings) {
    if (!trials.coverAllPairs()) {
      findings.warn(at, Code.PAIRS_UNTESTED);
    } else if (trials.metByAConstant() == trials.count()) {
      findings.warn(at, Code.CONSTANT_RESULT);
    }
  }

  @Override
  public int size() {
    return FIXED_SIZE;
  }
}
