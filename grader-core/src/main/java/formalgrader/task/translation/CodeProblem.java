package formalgrader.task.translation;

import formalgrader.message.Phrase;
import formalgrader.notation.CodeText;
import formalgrader.notation.Form;
import formalgrader.notation.Line;
import formalgrader.notation.Options;
import formalgrader.notation.YesNo;
import formalgrader.report.Cell;
import formalgrader.task.Attempt;
import formalgrader.task.Cells;
import formalgrader.task.Explanation;
import formalgrader.task.Marking;
import formalgrader.task.Problem;
import formalgrader.task.Question;
import formalgrader.task.Setting;
import formalgrader.translation.Quad;
import formalgrader.translation.SymbolicRun;
import formalgrader.translation.Term;
import java.util.ArrayList;
import java.util.List;

/**
 * Quadruples or triples. Any code that computes the same values by the same operations is right.
 */
record CodeProblem(Source source, CodeText.Style style) implements Problem {
  private static final String ROW = "effect";

  static Problem of(Setting setting, CodeText.Style style) {
    CodeProblem problem = new CodeProblem(Source.of(setting), style);
    if (!problem
        .compare(problem.source.program(), Quad.compile(problem.source.program()))
        .agree()) {
      throw setting.tooLarge();
    }
    return problem;
  }

  @Override
  public Question question() {
    return new Question(
        Phrase.ASK_CODE.with(Options.nameOf(style)),
        source.text().lines().toList(),
        CodeText.example(style).lines().toList(),
        new Form.Text(List.of()));
  }

  @Override
  public List<String> solution() {
    return CodeText.write(Quad.compile(source.program()), style);
  }

  @Override
  public List<List<String>> mistakenAnswers() {
    return source.misgrouped().stream()
        .map(program -> CodeText.write(Quad.compile(program), style))
        .toList();
  }

  private SymbolicRun compare(Term program, List<Quad> answer) {
    List<String> variables =
        source.text().contains(":=")
            ? program.parts().stream()
                .filter(part -> part.isLeaf() && !Character.isDigit(part.head().charAt(0)))
                .map(Term::head)
                .distinct()
                .toList()
            : List.of();
    return new SymbolicRun(Quad.compile(program), answer, variables);
  }

  @Override
  public Marking mark(List<Line> answer, Attempt attempt) {
    List<Quad> code = CodeText.read(source.respelt(answer), style, attempt.findings());
    SymbolicRun run = compare(source.program(), code);
    List<Cell> cells = new ArrayList<>();
    for (boolean done :
        run.shared(
            (int)
                source.program().parts().stream()
                    .filter(part -> !part.isLeaf() && !part.head().matches(":=|;|if"))
                    .count())) {
      String row = "operation " + (cells.size() + 1);
      cells.add(
          done && !code.isEmpty() ? Cells.correct(row, YesNo.YES) : Cells.missing(row, YesNo.YES));
    }
    String same =
        source.text().matches("(?s).*\\b(?:for|if)\\b.*")
            ? Phrase.SAME_ON_PATHS.with(SymbolicRun.DECISIONS)
            : Phrase.SAME_VALUES.with();
    String why = Phrase.CODE_DIFFERS.with();
    cells.add(
        code.isEmpty()
            ? Cells.missing(ROW, same)
            : run.agree()
                ? Cells.correct(ROW, same)
                : Cells.wrong(
                    ROW,
                    Phrase.OTHER_VALUES.with(),
                    same,
                    new Explanation(why, why),
                    source.misgrouping(wrong -> compare(wrong, code).agree())));
    return Cells.marking(cells, attempt);
  }
}
