package formalgrader.exercise;

import formalgrader.analysis.Budget;
import formalgrader.grammar.Grammar;
import formalgrader.notation.shape.grammar.Ebnf;
import formalgrader.notation.yaml.Options;
import formalgrader.notation.yaml.YamlNode;
import formalgrader.task.TaskKind;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A task as its file has it.
 *
 * @param guessable whether the instructor accepts that its answer can be guessed
 * @param was its earlier ids
 * @param grammar its own grammar, if it does not use the exercise's
 * @param ebnf how its grammar, or else the exercise's, was written, if in EBNF
 * @param uses the earlier task whose answer is its grammar
 */
record TaskSpec(
    String id,
    String title,
    TaskKind kind,
    BigDecimal points,
    String statement,
    boolean guessable,
    boolean bonus,
    List<String> was,
    Optional<Grammar> grammar,
    Optional<Ebnf> ebnf,
    Optional<String> uses,
    Options options) {
  /** Whether the files say the same of the two, apart from their titles. */
  boolean asksTheSameAs(TaskSpec other, Budget budget) {
    return bonus == other.bonus
        && Stream.concat(options.keys().stream(), other.options.keys().stream())
            .filter(key -> !key.equals("title"))
            .allMatch(key -> saying(key, budget).equals(other.saying(key, budget)));
  }

  private Optional<Object> saying(String key, Budget budget) {
    return options.node(key).map(node -> withoutLines(node, budget));
  }

  /** Aliases can make a small file a huge tree, hence the budget. */
  private static Object withoutLines(YamlNode node, Budget budget) {
    budget.spend(1);
    if (node instanceof YamlNode.Sequence list) {
      return list.items().stream().map(item -> withoutLines(item, budget)).toList();
    }
    if (node instanceof YamlNode.Mapping mapping) {
      return mapping.fields().values().stream()
          .map(field -> Map.entry(field.key().text(), withoutLines(field.value(), budget)))
          .toList();
    }
    return ((YamlNode.Scalar) node).text();
  }
}
