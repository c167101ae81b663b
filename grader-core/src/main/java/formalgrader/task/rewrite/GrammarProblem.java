package formalgrader.task.rewrite;

import formalgrader.analysis.Usefulness;
import formalgrader.analysis.ll.LlTable;
import formalgrader.grammar.Grammar;
import formalgrader.language.CanonicalText;
import formalgrader.language.Equivalence;
import formalgrader.language.Language;
import formalgrader.language.Verdict;
import formalgrader.language.rewrite.Rewrite;
import formalgrader.message.Code;
import formalgrader.notation.AnswerGrammarReader;
import formalgrader.notation.Entries;
import formalgrader.notation.Findings;
import formalgrader.notation.Form;
import formalgrader.notation.GrammarWriter;
import formalgrader.notation.Lexicon;
import formalgrader.notation.Limits;
import formalgrader.notation.Line;
import formalgrader.notation.Options;
import formalgrader.notation.YesNo;
import formalgrader.report.Cell;
import formalgrader.report.Layout;
import formalgrader.task.Attempt;
import formalgrader.task.Explanation;
import formalgrader.task.Marking;
import formalgrader.task.Problem;
import formalgrader.task.Question;
import formalgrader.task.Setting;
import formalgrader.task.Subject;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A task whose answer must have a form and the reference's language. */
final class GrammarProblem implements Problem {
  private static final BigDecimal TWO = BigDecimal.valueOf(2);

  /** The model answer, with the working that leads to it. */
  record Model(List<String> working, Grammar grammar, boolean byInstructor) {}

  private final Question question;
  private final Lexicon lexicon;
  private final LanguageCheck language;
  private final List<Requirement> requirements;
  private final Optional<Grammar> original;
  private final Model model;

  GrammarProblem(
      String instruction,
      Lexicon lexicon,
      Language reference,
      List<Requirement> requirements,
      Optional<Grammar> original,
      Model model) {
    this.question = new Question(instruction, "X -> x X | ε", new Form.Text(List.of()));
    this.lexicon = lexicon;
    this.language = new LanguageCheck(reference, Language.of(model.grammar));
    this.requirements = requirements;
    this.original = original;
    this.model = model;
  }

  /** Rewriting the task's grammar. The instructor's {@code solution} stands before one we found. */
  static GrammarProblem rewriting(
      Setting setting, String instruction, Requirement requirement, Optional<Rewrite> found) {
    Subject subject = setting.subject();
    Options options = setting.options();
    if (subject.language().isEmpty()) {
      throw Findings.fatal(options.line(), Code.EMPTY_LANGUAGE, subject.grammar().start());
    }
    Optional<Grammar> solution = setting.grammar("solution");
    Language reference = subject.language();
    if (solution.isPresent()) {
      checkSolution(solution.get(), requirement, reference, options.line("solution"));
      boolean ll1 = LlTable.of(new Usefulness(solution.get()).reduced()).isConflictFree();
      reference = ll1 ? Language.vouched(subject.grammar(), solution.get()) : reference;
    }
    Model model =
        solution
            .map(grammar -> new Model(List.of(), grammar, true))
            .or(
                () ->
                    found
                        .filter(rewrite -> rewrite.result().ruleCount() <= Limits.ANSWER_RULES)
                        .map(rewrite -> new Model(Working.of(rewrite), rewrite.result(), false)))
            .orElseThrow(() -> Findings.fatal(options.line(), Code.NO_SOLUTION));
    return new GrammarProblem(
        instruction,
        subject.lexicon(),
        reference,
        List.of(requirement),
        Optional.of(subject.grammar()),
        model);
  }

  private static void checkSolution(
      Grammar solution, Requirement requirement, Language reference, int line) {
    if (requirement.distance(solution) > 0) {
      throw Findings.fatal(
          line, Code.SOLUTION_WRONG_FORM, requirement.fault(solution).description());
    }
    if (Equivalence.compare(reference, Language.of(solution))
        instanceof Verdict.Different different) {
      throw Findings.fatal(
          line,
          Code.SOLUTION_DIFFERS,
          different.word(),
          different.onlyIn() == Verdict.Side.ANSWER ? "solution" : "grammar");
    }
  }

  @Override
  public Question question() {
    return question;
  }

  @Override
  public List<String> solution() {
    return Stream.concat(model.working.stream(), GrammarWriter.lines(model.grammar).stream())
        .toList();
  }

  @Override
  public Marking mark(List<Line> answer, Attempt attempt) {
    Optional<Grammar> read = AnswerGrammarReader.read(answer, lexicon, attempt.findings());
    List<Cell> cells = new ArrayList<>();
    if (read.isEmpty()) {
      Stream.concat(requirements.stream().map(Requirement::row), Stream.of(LanguageCheck.ROW))
          .forEach(
              row ->
                  cells.add(
                      Explanation.NONE.cell(
                          Entries.Key.of(row),
                          Cell.Status.MISSING,
                          List.of(),
                          List.of(YesNo.YES),
                          Optional.empty())));
      return new Marking(Layout.VALUES, cells, false, BigDecimal.ZERO, BigDecimal.ONE, null);
    }
    Grammar grammar = read.get();
    BigDecimal part = BigDecimal.ONE;
    BigDecimal whole = TWO;
    for (Requirement requirement : requirements) {
      long distance = requirement.distance(grammar);
      cells.add(formCell(requirement, grammar, distance));
      // With nothing to start from, a grammar without the form keeps half of what it would earn.
      long start =
          original
              .map(given -> Math.max(1, requirement.distance(given)))
              .orElse(Math.max(1, 2 * distance));
      part = part.multiply(BigDecimal.valueOf(Math.max(0, start - distance)));
      whole = whole.multiply(BigDecimal.valueOf(start));
    }
    LanguageCheck.Result result = language.check(grammar);
    cells.add(result.cell());
    return new Marking(
        Layout.VALUES,
        cells,
        true,
        part.multiply(result.wordsKept()),
        whole.multiply(result.words()),
        result.verdict());
  }

  private static Cell formCell(Requirement requirement, Grammar grammar, long distance) {
    Entries.Key key = Entries.Key.of(requirement.row());
    if (distance == 0) {
      return Explanation.correct(key, List.of(YesNo.YES), List.of(YesNo.YES));
    }
    Requirement.Fault fault = requirement.fault(grammar);
    return new Explanation(fault.description(), fault.description())
        .cell(
            key,
            Cell.Status.WRONG,
            List.of(YesNo.NO),
            List.of(YesNo.YES),
            Optional.of(fault.mistake()));
  }

  @Override
  public void check(Line at, Findings findings) {
    original.ifPresent(
        given -> {
          if (requirements.stream().allMatch(requirement -> requirement.distance(given) == 0)) {
            findings.warn(at, Code.NOTHING_TO_REWRITE);
          }
          if (model.byInstructor
              && Equivalence.compare(Language.of(given), Language.of(model.grammar))
                  instanceof Verdict.Undecided undecided) {
            findings.warn(at, Code.SOLUTION_UNPROVED, undecided.checkedUpTo());
          }
        });
    if (language.reference().ll1().isEmpty()) {
      findings.warn(at, Code.REVIEW_LIKELY);
    }
  }

  @Override
  public Naming naming() {
    return Naming.SYMBOLS;
  }

  @Override
  public List<List<String>> mistakenAnswers() {
    return Stream.concat(original.stream(), LostRules.losses(model.grammar).stream())
        .filter(grammar -> grammar.ruleCount() > 0)
        .map(GrammarWriter::lines)
        .toList();
  }

  @Override
  public Optional<String> essence(List<Line> answer, UnaryOperator<String> asWritten) {
    return AnswerGrammarReader.read(answer, lexicon, new Findings())
        .map(grammar -> CanonicalText.of(grammar, asWritten));
  }
}
