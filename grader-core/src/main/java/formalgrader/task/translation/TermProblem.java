package formalgrader.task.translation;

import static java.util.stream.Collectors.joining;

import formalgrader.message.Phrase;
import formalgrader.notation.Form;
import formalgrader.notation.Lexicon;
import formalgrader.notation.Line;
import formalgrader.notation.Notation;
import formalgrader.notation.Tree;
import formalgrader.notation.TreeReader;
import formalgrader.report.Cell;
import formalgrader.task.Attempt;
import formalgrader.task.Cells;
import formalgrader.task.Explanation;
import formalgrader.task.Marking;
import formalgrader.task.Problem;
import formalgrader.task.Question;
import formalgrader.task.Setting;
import formalgrader.translation.Term;
import formalgrader.translation.TermParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Postfix or the semantic tree: the two forms without jumps. */
record TermProblem(Source source, Shape shape, Lexicon lexicon) implements Problem {
  /** What the answer is. */
  enum Shape {
    POSTFIX,
    TREE
  }

  static Problem of(Setting setting, Shape shape) {
    Source source = Source.of(setting);
    List<String> heads = source.program().parts().stream().map(Term::head).toList();
    if (heads.contains("if") || heads.contains("for") || heads.contains(";")) {
      throw setting.options().invalid("source", Phrase.EXPECTED_NO_JUMPS.with());
    }
    return new TermProblem(
        source,
        shape,
        new Lexicon(
            Stream.concat(heads.stream(), Stream.of("+", "-", "*", "/", "^", TermParser.NEGATE))
                .toList(),
            List.of(),
            Notation.USUAL));
  }

  private static String postfix(Term term) {
    return term.parts().stream().map(Term::head).collect(joining(" "));
  }

  private static Tree tree(Term term) {
    return new Tree(term.head(), term.operands().stream().map(TermProblem::tree).toList());
  }

  /** In a tree, a minus with one child can only be the unary one. */
  private static Term term(Tree tree) {
    return new Term(
        tree.label().equals("-") && tree.children().size() == 1 ? TermParser.NEGATE : tree.label(),
        tree.children().stream().map(TermProblem::term).toList());
  }

  private List<String> write(Term term) {
    return List.of(shape == Shape.POSTFIX ? "postfix = " + postfix(term) : tree(term).bracketed());
  }

  @Override
  public Question question() {
    return shape == Shape.POSTFIX
        ? new Question(
            Phrase.ASK_POSTFIX.with(),
            source.text().lines().toList(),
            List.of("postfix = r p q + :="),
            new Form.Values(List.of(new Form.Prompt("postfix", "postfix =")), List.of()))
        : new Question(
            Phrase.ASK_SEMANTIC_TREE.with(),
            source.text().lines().toList(),
            List.of("[:= r [+ p q]]"),
            new Form.Text(List.of()));
  }

  @Override
  public List<String> solution() {
    return write(source.program());
  }

  @Override
  public List<List<String>> mistakenAnswers() {
    return source.misgrouped().stream().map(this::write).toList();
  }

  @Override
  public Marking mark(List<Line> answer, Attempt attempt) {
    Explanation why = new Explanation(Phrase.OPERANDS_FIRST.with(), Phrase.OPERANDS_FIRST.with());
    if (shape == Shape.POSTFIX) {
      String written = Cells.loneValue(answer, "postfix", lexicon, attempt.findings());
      String given =
          lexicon
              .symbols(
                  written
                      .replace(',', ' ')
                      .replaceAll("\\b(?:neg|minus)\\b", TermParser.NEGATE)
                      .replaceFirst("(?<![:<>])=$", lexicon.isSymbol("=") ? "=" : ":="))
              .map(names -> String.join(" ", names))
              .orElse(written);
      String expected = postfix(source.program());
      return Cells.marking(
          List.of(
              written.isEmpty()
                  ? Cells.missing("postfix", expected)
                  : given.equals(expected)
                      ? Cells.correct("postfix", given)
                      : Cells.wrong(
                          "postfix",
                          given,
                          expected,
                          why,
                          source.misgrouping(wrong -> postfix(wrong).equals(given)))),
          attempt);
    }
    Optional<Tree> drawn =
        answer.isEmpty()
            ? Optional.empty()
            : TreeReader.read(source.respelt(answer), lexicon, attempt.findings());
    Optional<Term> given = drawn.map(TermProblem::term);
    List<Cell> cells = new ArrayList<>();
    for (Term part : source.program().parts().stream().filter(each -> !each.isLeaf()).toList()) {
      String row = "operation " + (cells.size() + 1);
      boolean root = part.equals(source.program());
      boolean there =
          given
              .filter(whole -> root ? whole.equals(part) : whole.parts().contains(part))
              .isPresent();
      cells.add(
          there
              ? Cells.correct(row, tree(part).bracketed())
              : root && drawn.isPresent()
                  ? Cells.wrong(
                      row,
                      drawn.get().bracketed(),
                      tree(part).bracketed(),
                      why,
                      source.misgrouping(given.orElseThrow()::equals))
                  : Cells.missing(row, tree(part).bracketed()));
    }
    return Cells.marking(cells, attempt).showing(drawn.stream().toList());
  }
}
