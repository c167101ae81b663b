package formalgrader.task.translation;

import formalgrader.grammar.Grammar;
import formalgrader.grammar.Rule;
import formalgrader.message.Phrase;
import formalgrader.notation.AnswerGrammarReader;
import formalgrader.notation.Form;
import formalgrader.notation.GrammarWriter;
import formalgrader.notation.Lexicon;
import formalgrader.notation.Line;
import formalgrader.notation.Notation;
import formalgrader.report.Cell;
import formalgrader.task.Attempt;
import formalgrader.task.Cells;
import formalgrader.task.Marking;
import formalgrader.task.Problem;
import formalgrader.task.Question;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The input or the output grammar of a translation grammar: one cell for each rule. */
record ProjectionProblem(String instruction, Grammar source, Grammar projection)
    implements Problem {
  @Override
  public Question question() {
    return new Question(instruction, "X -> x X | ε", new Form.Text(List.of()));
  }

  @Override
  public List<String> solution() {
    return GrammarWriter.lines(new Grammar(projection.rules().stream().distinct().toList()));
  }

  @Override
  public Marking mark(List<Line> answer, Attempt attempt) {
    List<Rule> given =
        new ArrayList<>(
            AnswerGrammarReader.read(
                    answer, Lexicon.of(projection, Notation.USUAL), attempt.findings())
                .map(Grammar::rules)
                .orElse(List.of()));
    List<Rule> due = projection.rules().stream().distinct().toList();
    List<Rule> others =
        new ArrayList<>(given.stream().filter(rule -> !due.contains(rule)).toList());
    String why = Phrase.PROJECTION.with();
    List<Cell> cells = new ArrayList<>();
    for (Rule rule : due) {
      String row = "rule " + (cells.size() + 1);
      cells.add(
          given.contains(rule)
              ? Cells.correct(row, rule.toString())
              : others.isEmpty()
                  ? Cells.missing(row, rule.toString())
                  : Cells.wrong(row, others.remove(0).toString(), rule.toString(), why));
    }
    others.forEach(
        rule -> cells.add(Cells.wrong("rule " + (cells.size() + 1), rule.toString(), "", why)));
    // Rules that need only be copied earn nothing in an answer that is wrong.
    Set<List<String>> copied =
        source.rules().stream().map(rule -> List.of(rule.toString())).collect(Collectors.toSet());
    return Cells.marking(
        cells.stream().allMatch(Cell::isCorrect)
            ? cells
            : cells.stream()
                .filter(cell -> !cell.isCorrect() || !copied.contains(cell.given()))
                .toList(),
        attempt);
  }
}
