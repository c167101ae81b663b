package formalgrader.task.ll;

import formalgrader.notation.Entries;
import formalgrader.task.AnswerKey;
import formalgrader.task.CellValues;
import formalgrader.task.Subject;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** The answer keys of one grammar for one length of lookahead. */
interface LlKeys {
  AnswerKey first(boolean ofStrings);

  AnswerKey follow();

  AnswerKey predict();

  AnswerKey table();

  List<String> columns();

  List<Entries.Key> filledCells();

  /** The table in which each rule stands under the members of its PREDICT set. */
  static CellValues tableOf(Subject subject, CellValues predict) {
    Map<Entries.Key, Set<String>> cells = new HashMap<>();
    for (int rule = 0; rule < subject.grammar().ruleCount(); rule++) {
      String label = subject.labels().of(rule);
      for (String lookahead : predict.at(label)) {
        cells
            .computeIfAbsent(
                new Entries.Key(subject.grammar().rule(rule).head().name(), lookahead),
                unused -> new LinkedHashSet<>())
            .add(label);
      }
    }
    return key -> cells.getOrDefault(key, Set.of());
  }

  static List<Entries.Key> filledCells(Subject subject, CellValues predict) {
    return IntStream.range(0, subject.grammar().ruleCount())
        .boxed()
        .flatMap(
            rule ->
                predict.at(subject.labels().of(rule)).stream()
                    .map(
                        lookahead ->
                            new Entries.Key(subject.grammar().rule(rule).head().name(), lookahead)))
        .distinct()
        .toList();
  }
}
