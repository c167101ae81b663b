package formalgrader.task.translation;

import formalgrader.grammar.Grammar;
import formalgrader.grammar.Rule;
import formalgrader.message.Phrase;
import formalgrader.notation.Form;
import formalgrader.notation.Lexicon;
import formalgrader.notation.Notation;
import formalgrader.notation.shape.Shape;
import formalgrader.notation.shape.grammar.GrammarShape;
import formalgrader.notation.shape.grammar.GrammarWriter;
import formalgrader.task.Attempt;
import formalgrader.task.Cells;
import formalgrader.task.Marking;
import formalgrader.task.Question;
import formalgrader.task.TypedProblem;
import formalgrader.task.credit.Tally;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The input or the output grammar of a translation grammar: one cell for each rule. */
record ProjectionProblem(String instruction, Grammar source, Grammar projection)
    implements TypedProblem<Optional<Grammar>> {
  @Override
  public Question question() {
    return new Question(instruction, "X -> x X | ε", new Form.Text(List.of()));
  }

  @Override
  public List<String> solution() {
    return GrammarWriter.lines(new Grammar(projection.rules().stream().distinct().toList()));
  }

  @Override
  public Shape<Optional<Grammar>> shape() {
    return new GrammarShape(Lexicon.of(projection, Notation.USUAL));
  }

  /** Which symbols are left is part of the answer. */
  @Override
  public List<String> alphabet() {
    return List.of();
  }

  @Override
  public Marking compare(Optional<Grammar> answer, Attempt attempt) {
    List<Rule> given = answer.map(Grammar::rules).orElse(List.of());
    List<Rule> due = projection.rules().stream().distinct().toList();
    List<Rule> others =
        new ArrayList<>(given.stream().filter(rule -> !due.contains(rule)).toList());
    String why = Phrase.PROJECTION.with();
    Set<String> copied = source.rules().stream().map(Rule::toString).collect(Collectors.toSet());
    Tally tally = new Tally();
    for (Rule rule : due) {
      String row = "rule " + (tally.cells().size() + 1);
      Optional<Rule> instead =
          others.stream()
              .filter(other -> other.head().equals(rule.head()))
              .findFirst()
              .filter(unused -> !given.contains(rule));
      instead.ifPresent(others::remove);
      tally.add(
          copied.contains(rule.toString()) ? Tally.Role.FREE : Tally.Role.DUE,
          given.contains(rule)
              ? Cells.correct(row, rule.toString())
              : instead
                  .map(other -> Cells.wrong(row, other.toString(), rule.toString(), why))
                  .orElseGet(() -> Cells.missing(row, rule.toString())));
    }
    others.forEach(
        rule ->
            tally.add(
                Tally.Role.EXTRA,
                Cells.wrong("rule " + (tally.cells().size() + 1), rule.toString(), "", why)));
    return Marking.ofOpenList(tally, attempt);
  }
}
