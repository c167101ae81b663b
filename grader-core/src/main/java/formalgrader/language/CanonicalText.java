package formalgrader.language;

import static java.util.stream.Collectors.joining;

import formalgrader.grammar.Grammar;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;

/**
 * Writes a grammar without its names or the order of its rules. Equal texts mean grammars that are
 * the same up to renaming; very symmetric grammars that are the same may still get different texts.
 */
public final class CanonicalText {
  private static final int ROUNDS = 8;

  private CanonicalText() {}

  /** Only the rules that the start symbol reaches count. */
  public static String of(Grammar grammar, UnaryOperator<String> terminalNames) {
    int[] colours = new int[grammar.nonterminalCount()];
    colours[Grammar.START] = 1;
    for (int round = 0; round < ROUNDS; round++) {
      int[] before = colours.clone();
      Arrays.setAll(
          colours,
          head ->
              31 * before[head]
                  + grammar.rulesOf(head).stream()
                      .map(rule -> body(grammar, rule, code -> before[code], terminalNames))
                      .sorted()
                      .toList()
                      .hashCode());
    }
    List<Integer> order = new ArrayList<>(List.of(Grammar.START));
    IntUnaryOperator number =
        code -> {
          if (!order.contains(code)) {
            order.add(code);
          }
          return order.indexOf(code);
        };
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < order.size(); i++) {
      for (int rule :
          grammar.rulesOf(order.get(i)).stream()
              .sorted(
                  Comparator.comparing(
                      each -> body(grammar, each, code -> colours[code], terminalNames)))
              .toList()) {
        text.append(i).append(": ").append(body(grammar, rule, number, terminalNames)).append('\n');
      }
    }
    return text.toString();
  }

  private static String body(
      Grammar grammar,
      int rule,
      IntUnaryOperator nonterminals,
      UnaryOperator<String> terminalNames) {
    return Arrays.stream(grammar.body(rule))
        .mapToObj(
            code ->
                Grammar.isTerminal(code)
                    ? "'" + terminalNames.apply(grammar.symbol(code).name())
                    : "#" + nonterminals.applyAsInt(code))
        .collect(joining(" "));
  }
}
