package formalgrader.language.rewrite;

import formalgrader.analysis.Budget;
import formalgrader.automata.Dfa;
import formalgrader.grammar.Grammar;
import formalgrader.grammar.Nonterminal;
import formalgrader.grammar.Symbol;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A grammar read off the automata of {@link RegularEquations}, with a nonterminal for each state
 * that offers a choice. It is LL(1) for every grammar without recursion in the middle, and for most
 * whose middle recursion is bracketed.
 */
final class RegularForm {
  private RegularForm() {}

  /** The automata are worked out on a budget of their own, as their steps are much cheaper. */
  static void apply(Draft draft, Budget automata) {
    Grammar grammar = draft.grammar();
    RegularEquations equations = new RegularEquations(grammar, automata);
    Deque<Nonterminal> open = new ArrayDeque<>(List.of(grammar.start()));
    Set<Nonterminal> seen = new HashSet<>(open);
    while (!open.isEmpty()) {
      Nonterminal head = open.remove();
      Dfa solution = equations.solution(grammar.code(head));
      define(draft, head, solution, equations);
      for (int letter : solution.letters()) {
        if (equations.symbol(letter) instanceof Nonterminal frozen && seen.add(frozen)) {
          open.add(frozen);
        }
      }
    }
    draft.note(Step.Kind.DETERMINIZE, grammar.start());
  }

  private static void define(Draft draft, Nonterminal head, Dfa dfa, RegularEquations equations) {
    Map<Integer, Nonterminal> choices = new LinkedHashMap<>();
    choices.put(0, head);
    for (int state = 1; state < dfa.stateCount(); state++) {
      if (dfa.moves(state).size() + (dfa.accepts(state) ? 1 : 0) > 1) {
        draft.budget().spend(state);
        choices.put(state, draft.fresh(head));
      }
    }
    choices.forEach(
        (state, nonterminal) -> {
          List<List<Symbol>> bodies = new ArrayList<>();
          for (Map.Entry<Integer, Integer> move : dfa.moves(state).entrySet()) {
            List<Symbol> body = new ArrayList<>(List.of(equations.symbol(move.getKey())));
            int next = move.getValue();
            while (!choices.containsKey(next) && !dfa.accepts(next)) {
              Map.Entry<Integer, Integer> only = dfa.moves(next).entrySet().iterator().next();
              body.add(equations.symbol(only.getKey()));
              next = only.getValue();
            }
            Optional.ofNullable(choices.get(next)).ifPresent(body::add);
            bodies.add(0, body);
          }
          if (dfa.accepts(state)) {
            bodies.add(List.of());
          }
          draft.set(nonterminal, bodies);
        });
  }
}
