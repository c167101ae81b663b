package formalgrader.notation.shape.items;

import formalgrader.notation.Findings;
import formalgrader.notation.Lexicon;
import formalgrader.notation.Line;
import formalgrader.notation.shape.Figure;
import formalgrader.notation.shape.Shape;
import formalgrader.notation.shape.grammar.RuleReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The states of an LR automaton: under headings, as equations, in a table's rows or columns, or as
 * a graph.
 *
 * @param goal the start symbol that is added
 */
public record ItemsShape(RuleReader rules, String goal, boolean hasLookaheads)
    implements Shape<List<LrState>> {
  @Override
  public List<LrState> read(List<Line> lines, Findings findings) {
    return new StatesReader(this, findings).read(lines);
  }

  @Override
  public List<String> write(List<LrState> states) {
    List<String> lines = new ArrayList<>();
    for (LrState state : states) {
      lines.add("I" + state.name() + ":");
      state.items().forEach(item -> lines.add("  " + item));
      state.moves().forEach((symbol, target) -> lines.add("  on " + symbol + " go to I" + target));
    }
    return lines;
  }

  @Override
  public Optional<Figure> figure(List<LrState> states) {
    Lexicon lexicon = rules.lexicon();
    String marker = lexicon.notation().endMarker();
    List<String> items =
        new ArrayList<>(
            dotted(
                goal,
                List.of(rules.grammar().start().name()),
                rules.goal().hasMarker() ? " " + marker : ""));
    Figure.Production.of(rules.grammar())
        .forEach(rule -> items.addAll(dotted(rule.head(), rule.body(), "")));
    return Optional.of(
        new Figure.ItemSets(
            items,
            List.copyOf(lexicon.names()),
            hasLookaheads
                ? Stream.concat(lexicon.terminals().stream(), Stream.of(marker)).toList()
                : List.of(),
            states));
  }

  private static List<String> dotted(String head, List<String> body, String after) {
    return IntStream.rangeClosed(0, body.size())
        .mapToObj(
            dot -> {
              List<String> symbols = new ArrayList<>(body);
              symbols.add(dot, LrState.DOT);
              return head + " → " + String.join(" ", symbols) + after;
            })
        .toList();
  }

  @Override
  public boolean readsDividers() {
    return true;
  }
}
