package formalgrader.task.trace;

import formalgrader.grammar.Symbol;
import formalgrader.notation.Entries;
import formalgrader.task.CellValues;
import formalgrader.task.LookaheadWords;
import formalgrader.task.Subject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The predictive parser of a table, be it the right one or a student's. */
record LlMachine(Subject subject, int k, CellValues table) implements Machine {
  @Override
  public Optional<Move> step(Configuration from) {
    Move error = new Move(from, Move.ERROR, Optional.empty());
    if (from.stack().isEmpty()) {
      return Optional.of(
          from.input().isEmpty() ? new Move(from, Move.ACCEPT, Optional.empty()) : error);
    }
    if (!subject.lexicon().nonterminals().contains(from.top())) {
      return Optional.of(
          from.input().indexOf(from.top()) == 0
              ? new Move(from, Move.READ, Optional.of(from.after(1, List.of(), 1)))
              : error);
    }
    Set<String> cell =
        table.at(new Entries.Key(from.top(), LookaheadWords.next(subject, k, from.input())));
    if (cell.size() != 1) {
      return cell.isEmpty() ? Optional.of(error) : Optional.empty();
    }
    return subject
        .labels()
        .rule(cell.iterator().next())
        .map(
            rule -> {
              List<String> pushed =
                  new ArrayList<>(
                      subject.grammar().rule(rule).body().stream().map(Symbol::name).toList());
              Collections.reverse(pushed);
              return new Move(
                  from, subject.labels().of(rule), Optional.of(from.after(1, pushed, 0)));
            });
  }
}
