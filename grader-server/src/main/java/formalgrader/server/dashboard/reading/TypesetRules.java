package formalgrader.server.dashboard.reading;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import formalgrader.notation.shape.Figure;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One nonterminal's rules, with each symbol told apart as the reader took it. */
public record TypesetRules(String head, List<List<Letter>> bodies) {
  /** One symbol of a right side. */
  public record Letter(String name, boolean nonterminal) {}

  static List<TypesetRules> of(List<Figure.Production> rules) {
    Map<String, List<List<String>>> bodies =
        rules.stream()
            .collect(
                groupingBy(
                    Figure.Production::head,
                    LinkedHashMap::new,
                    mapping(Figure.Production::body, toList())));
    return bodies.entrySet().stream()
        .map(
            entry ->
                new TypesetRules(
                    entry.getKey(),
                    entry.getValue().stream()
                        .map(
                            body ->
                                body.stream()
                                    .map(name -> new Letter(name, bodies.containsKey(name)))
                                    .toList())
                        .toList()))
        .toList();
  }
}
