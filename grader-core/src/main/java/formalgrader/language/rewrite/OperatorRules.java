package formalgrader.language.rewrite;

import formalgrader.grammar.Nonterminal;
import formalgrader.grammar.Symbol;
import java.util.ArrayList;
import java.util.List;

/**
 * Takes the ambiguity out of {@code A → A α A | A γ | δ A | β}. With operands {@code P = δ* β},
 * that is {@code P (α P | γ)*}.
 */
final class OperatorRules {
  private OperatorRules() {}

  static void flatten(Draft draft) {
    for (Nonterminal head : draft.grammar().nonterminals()) {
      List<List<Symbol>> bodies = draft.alternatives(head);
      if (bodies.stream().anyMatch(body -> Draft.startsWith(body, head))
          && bodies.stream().anyMatch(body -> endsWith(body, head))) {
        flatten(draft, head);
      }
    }
  }

  private static void flatten(Draft draft, Nonterminal head) {
    Nonterminal tail = draft.fresh(head);
    Nonterminal operand = draft.fresh(head);
    List<List<Symbol>> tails = new ArrayList<>();
    List<List<Symbol>> operands = new ArrayList<>();
    for (List<Symbol> body : draft.alternatives(head)) {
      List<Symbol> changed = new ArrayList<>(body);
      if (endsWith(body, head)) {
        changed.set(body.size() - 1, operand);
      }
      if (Draft.startsWith(body, head)) {
        tails.add(Symbol.concat(Draft.rest(changed), List.of(tail)));
      } else {
        operands.add(changed);
      }
    }
    tails.add(List.of());
    draft.set(tail, tails);
    draft.set(operand, operands);
    draft.set(head, List.of(List.of(operand, tail)));
    draft.note(Step.Kind.FLATTEN_OPERATORS, head);
  }

  private static boolean endsWith(List<Symbol> body, Symbol symbol) {
    return !body.isEmpty() && body.get(body.size() - 1).equals(symbol);
  }
}
