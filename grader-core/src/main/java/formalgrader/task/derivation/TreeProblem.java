package formalgrader.task.derivation;

import formalgrader.grammar.Grammar;
import formalgrader.grammar.Rule;
import formalgrader.grammar.Symbol;
import formalgrader.message.Phrase;
import formalgrader.notation.Form;
import formalgrader.notation.Lexicon;
import formalgrader.notation.Line;
import formalgrader.notation.Prose;
import formalgrader.notation.Tree;
import formalgrader.notation.TreeReader;
import formalgrader.report.Cell;
import formalgrader.task.Attempt;
import formalgrader.task.Cells;
import formalgrader.task.Marking;
import formalgrader.task.Problem;
import formalgrader.task.Question;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A parse tree: a cell for each inner node, and one for the word at its leaves. */
record TreeProblem(Parsed parsed) implements Problem {
  private static final String WORD = "leaves";

  @Override
  public Question question() {
    return new Question(
        Phrase.ASK_TREE.with(),
        List.of(parsed.word().toString()),
        List.of(TreeReader.EXAMPLE),
        new Form.Text(List.of()));
  }

  @Override
  public List<String> solution() {
    return Stream.concat(
            parsed.tree().drawn().stream().map(line -> "> " + line),
            Stream.of("", parsed.tree().bracketed()))
        .toList();
  }

  @Override
  public List<List<String>> mistakenAnswers() {
    return List.of(
        List.of(parsed.tree().bracketed().replaceFirst("\\[(\\S+) [^\\[\\]]*\\]", "$1")));
  }

  @Override
  public Marking mark(List<Line> answer, Attempt attempt) {
    Lexicon lexicon = parsed.subject().lexicon();
    List<Line> lines = new ArrayList<>();
    answer.forEach(
        line -> {
          if (Prose.isRemark(line.text(), lexicon) && !line.text().matches(".*[\\[(].*")) {
            Prose.report(line, lexicon, TreeReader.EXAMPLE, attempt.findings());
          } else {
            lines.add(line);
          }
        });
    Optional<Tree> tree =
        lines.isEmpty() ? Optional.empty() : TreeReader.read(lines, lexicon, attempt.findings());
    Grammar grammar = parsed.subject().grammar();
    List<Rule> unused = new ArrayList<>(parsed.leftParse().stream().map(grammar::rule).toList());
    String leaves =
        tree.map(
                given ->
                    Symbol.spell(
                        given.nodes().stream()
                            .filter(
                                node ->
                                    node.children().isEmpty() && !node.label().equals(Symbol.EMPTY))
                            .map(node -> lexicon.symbol(node.label()))
                            .toList()))
            .orElse("");
    boolean spansWord =
        leaves.equals(parsed.word().toString())
            && tree.orElseThrow().label().equals(grammar.start().name());
    List<Cell> cells = new ArrayList<>();
    for (Tree node : tree.map(Parsed::innerNodes).orElse(List.of())) {
      Rule rule = parsed.ruleAt(node);
      String row = "node " + (cells.size() + 1);
      boolean exists = grammar.rules().contains(rule);
      boolean needed = unused.remove(rule);
      cells.add(
          exists && (needed || spansWord)
              ? Cells.correct(row, rule.toString())
              : Cells.wrong(
                  row,
                  rule.toString(),
                  "",
                  exists ? Phrase.NODE_NOT_NEEDED.with() : Phrase.NODE_NO_RULE.with()));
    }
    if (!spansWord || !cells.stream().allMatch(Cell::isCorrect)) {
      unused.stream()
          .limit(Math.max(0, parsed.leftParse().size() - cells.size()))
          .forEach(rule -> cells.add(Cells.missing("node " + (cells.size() + 1), rule.toString())));
    }
    cells.add(
        spansWord
            ? Cells.correct(WORD, leaves)
            : tree.isEmpty()
                ? Cells.missing(WORD, parsed.word().toString())
                : Cells.wrong(WORD, leaves, parsed.word().toString(), Phrase.LEAVES_DIFFER.with()));
    return Cells.marking(cells, attempt).showing(tree.stream().toList());
  }
}
