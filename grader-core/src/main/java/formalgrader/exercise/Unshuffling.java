package formalgrader.exercise;

import static java.util.stream.Collectors.joining;

import formalgrader.notation.Tokens;
import formalgrader.report.Cell;
import formalgrader.task.Problem;
import formalgrader.task.Subject;
import java.util.HashMap;
import java.util.Map;

/** Leads from the cells of a shuffled variant back to those of the exercise as written. */
final class Unshuffling {
  private final Problem.Naming naming;
  private final Map<String, String> symbols = new HashMap<>();
  private final Map<String, String> labels = new HashMap<>();

  Unshuffling(Variant variant, Subject dealt, Subject written, Problem.Naming naming) {
    this.naming = naming;
    variant.names().forEach((original, renamed) -> symbols.put(renamed, original));
    Map<String, String> labelsByText = new HashMap<>();
    for (int rule = 0; rule < written.grammar().ruleCount(); rule++) {
      labelsByText.putIfAbsent(written.grammar().rule(rule).toString(), written.labels().of(rule));
    }
    for (int rule = 0; rule < dealt.grammar().ruleCount(); rule++) {
      String label = dealt.labels().of(rule);
      labels.put(
          label,
          labelsByText.getOrDefault(
              renamed(dealt.grammar().rule(rule).toString(), symbols), label));
    }
  }

  private static String renamed(String text, Map<String, String> names) {
    return Tokens.words(text).stream()
        .map(word -> names.getOrDefault(word, word))
        .collect(joining(" "));
  }

  Cell asWritten(Cell cell) {
    Map<String, String> values = naming == Problem.Naming.RULES_AS_VALUES ? labels : symbols;
    return new Cell(
        renamed(cell.row(), naming == Problem.Naming.RULES_AS_ROWS ? labels : symbols),
        cell.column() == null ? null : renamed(cell.column(), symbols),
        cell.status(),
        cell.given().stream().map(value -> renamed(value, values)).toList(),
        null,
        cell.mistake(),
        null,
        null);
  }
}
