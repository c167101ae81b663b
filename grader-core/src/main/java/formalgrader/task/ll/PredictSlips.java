package formalgrader.task.ll;

import formalgrader.analysis.ll.LlTable;
import formalgrader.grammar.Grammar;
import formalgrader.grammar.Symbol;
import formalgrader.message.Mistake;
import formalgrader.task.CellValues;
import formalgrader.task.Slip;
import formalgrader.task.Subject;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;

/** The usual wrong ways to compute PREDICT, and so to fill in the table. */
final class PredictSlips {
  private record Algorithm(Mistake mistake, IntFunction<BitSet> predict) {}

  private final Subject subject;
  private final Grammar grammar;
  private final LlTable table;

  PredictSlips(Subject subject) {
    this.subject = subject;
    this.grammar = subject.grammar();
    this.table = subject.table();
  }

  private List<Algorithm> algorithms() {
    return List.of(
        new Algorithm(
            Mistake.EPSILON_RULE_NOT_UNDER_FOLLOW,
            rule -> grammar.length(rule) == 0 ? new BitSet() : table.predict(rule)),
        new Algorithm(
            Mistake.NULLABLE_ALTERNATIVE_MISSED,
            rule -> grammar.length(rule) == 0 ? table.predict(rule) : starters(rule)),
        new Algorithm(Mistake.END_MARKER_MISSING, this::withoutEnd),
        new Algorithm(
            Mistake.STOPPED_AT_NULLABLE,
            rule ->
                grammar.length(rule) == 0
                    ? table.predict(rule)
                    : table.first().terminals(grammar.at(rule, 0))),
        new Algorithm(Mistake.FOLLOW_FOR_NON_NULLABLE, this::alwaysWithFollow));
  }

  private BitSet starters(int rule) {
    return table.first().terminals(grammar.body(rule));
  }

  private BitSet withoutEnd(int rule) {
    BitSet predict = table.predict(rule);
    predict.clear(grammar.endOfInput());
    return predict;
  }

  private BitSet alwaysWithFollow(int rule) {
    BitSet predict = starters(rule);
    predict.or(table.follow().lookaheads(grammar.head(rule)));
    return predict;
  }

  List<Slip> forSets() {
    List<Slip> slips = new ArrayList<>();
    slips.add(new Slip(Mistake.EPSILON_AS_LOOKAHEAD, (key, given) -> given.contains(Symbol.EMPTY)));
    algorithms()
        .forEach(
            wrong ->
                slips.add(
                    Slip.giving(wrong.mistake, () -> NamedSets.predict(subject, wrong.predict))));
    return slips;
  }

  List<Slip> forTable(CellValues expected) {
    List<Slip> slips = new ArrayList<>();
    slips.add(
        new Slip(Mistake.EPSILON_AS_LOOKAHEAD, (key, given) -> Symbol.EMPTY.equals(key.column())));
    algorithms()
        .forEach(
            wrong ->
                slips.add(
                    Slip.giving(
                        wrong.mistake,
                        () -> LlKeys.tableOf(subject, NamedSets.predict(subject, wrong.predict)))));
    slips.add(
        new Slip(
            Mistake.CONFLICT_HIDDEN,
            (key, given) -> !given.isEmpty() && expected.at(key).containsAll(given)));
    return slips;
  }
}
