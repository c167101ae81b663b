package formalgrader.automata;

import formalgrader.grammar.Grammar;
import formalgrader.grammar.Nonterminal;
import formalgrader.grammar.Rule;
import formalgrader.grammar.Terminal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Between automata and linear grammars whose terminals are single characters. */
public final class RegularGrammars {
  private RegularGrammars() {}

  /** The automaton of a grammar whose nonterminals all stand last, or all stand first. */
  public static Optional<Fsa> automaton(Grammar grammar) {
    if (grammar.terminals().stream().anyMatch(terminal -> terminal.name().length() > 1)) {
      return Optional.empty();
    }
    return rightLinear(grammar)
        .or(
            () ->
                rightLinear(
                        new Grammar(
                            grammar.rules().stream()
                                .map(
                                    rule ->
                                        new Rule(
                                            rule.head(),
                                            IntStream.range(0, rule.body().size())
                                                .mapToObj(
                                                    i ->
                                                        rule.body().get(rule.body().size() - 1 - i))
                                                .toList()))
                                .toList()))
                    .map(
                        mirrored ->
                            new Fsa(
                                mirrored.states(),
                                mirrored.accepting().keySet(),
                                Map.of(Grammar.START, ""),
                                mirrored.edges().stream()
                                    .map(
                                        edge -> new Fsa.Edge(edge.to(), edge.letter(), edge.from()))
                                    .toList())));
  }

  private static Optional<Fsa> rightLinear(Grammar grammar) {
    List<String> states =
        new ArrayList<>(grammar.nonterminals().stream().map(Nonterminal::name).toList());
    int end = states.size();
    states.add("end");
    List<Fsa.Edge> edges = new ArrayList<>();
    for (int rule = 0; rule < grammar.ruleCount(); rule++) {
      int at = grammar.head(rule);
      int target = end;
      for (int code : grammar.body(rule)) {
        if (target != end) {
          return Optional.empty();
        }
        if (Grammar.isTerminal(code)) {
          edges.add(new Fsa.Edge(at, grammar.symbol(code).name().charAt(0), states.size()));
          at = states.size();
          states.add("q" + at);
        } else {
          target = code;
        }
      }
      edges.add(new Fsa.Edge(at, Fsa.EMPTY, target));
    }
    return Optional.of(new Fsa(states, Set.of(Grammar.START), Map.of(end, ""), edges));
  }

  /** The grammar of a deterministic automaton that starts at state 0 and accepts something. */
  public static Grammar grammar(Fsa dfa) {
    List<Rule> rules = new ArrayList<>();
    List<Map<Character, Integer>> table = dfa.table();
    for (int state = 0; state < table.size(); state++) {
      Nonterminal head = new Nonterminal("Q" + state);
      table
          .get(state)
          .forEach(
              (letter, target) ->
                  rules.add(
                      new Rule(
                          head,
                          List.of(
                              new Terminal(letter.toString()), new Nonterminal("Q" + target)))));
      if (dfa.accepting().containsKey(state)) {
        rules.add(new Rule(head, List.of()));
      }
    }
    return new Grammar(rules);
  }
}
