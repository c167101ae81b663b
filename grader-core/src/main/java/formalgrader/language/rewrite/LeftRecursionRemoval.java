package formalgrader.language.rewrite;

import formalgrader.analysis.FirstSets;
import formalgrader.analysis.LeftRecursion;
import formalgrader.grammar.Grammar;
import formalgrader.grammar.Nonterminal;
import formalgrader.grammar.Symbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Paull's algorithm, on each left-recursive group. Where recursion hides behind nullable symbols,
 * those are first split into ε and a part that is never empty.
 */
final class LeftRecursionRemoval {
  private final Draft draft;
  private final Map<Symbol, Nonterminal> nonEmptyParts = new HashMap<>();
  private final Set<Symbol> nullable = new HashSet<>();
  private boolean split;

  private LeftRecursionRemoval(Draft draft) {
    this.draft = draft;
  }

  /** A draft of the same language without left recursion. The given one is used up. */
  static Draft from(Draft draft) {
    Rewrite before = draft.rewrite();
    new LeftRecursionRemoval(draft).removeFromGroups();
    if (!new LeftRecursion(FirstSets.of(draft.grammar())).exists()) {
      return draft;
    }
    var careful = new LeftRecursionRemoval(new Draft(before, draft.budget()));
    careful.splitNullable();
    careful.removeFromGroups();
    return careful.draft;
  }

  private void removeFromGroups() {
    for (List<Nonterminal> group : new LeftRecursion(FirstSets.of(draft.grammar())).groups()) {
      for (int i = 0; i < group.size(); i++) {
        Nonterminal head = group.get(i);
        for (Nonterminal earlier : group.subList(0, i)) {
          draft.set(head, draft.substituted(draft.alternatives(head), earlier));
        }
        draft.note(Step.Kind.SUBSTITUTE, head);
        removeDirect(head);
      }
    }
  }

  private void removeDirect(Nonterminal head) {
    List<List<Symbol>> repeated = new ArrayList<>();
    List<List<Symbol>> others = new ArrayList<>();
    for (List<Symbol> body : draft.alternatives(head)) {
      if (!Draft.startsWith(body, head)) {
        others.add(body);
      } else if (split) {
        repeated.addAll(nonEmpty(Draft.rest(body)));
      } else {
        repeated.add(Draft.rest(body));
      }
    }
    if (repeated.isEmpty()) {
      return;
    }
    Nonterminal tail = draft.fresh(head);
    List<List<Symbol>> tails = new ArrayList<>(Draft.followedBy(repeated, List.of(tail)));
    tails.add(List.of());
    nullable.add(tail);
    draft.set(tail, tails);
    draft.set(head, Draft.followedBy(others, List.of(tail)));
    draft.note(Step.Kind.REMOVE_LEFT_RECURSION, head);
  }

  /** Afterwards every alternative is ε or starts with a symbol that is not nullable. */
  private void splitNullable() {
    split = true;
    Grammar grammar = draft.grammar();
    FirstSets first = FirstSets.of(grammar);
    for (Nonterminal head : grammar.nonterminals()) {
      if (first.isNullable(grammar.code(head))) {
        nullable.add(head);
        nonEmptyParts.put(head, draft.fresh(head));
      }
    }
    for (Nonterminal head : grammar.nonterminals()) {
      List<List<Symbol>> bodies = new ArrayList<>();
      draft.alternatives(head).forEach(body -> bodies.addAll(nonEmpty(body)));
      Nonterminal part = nonEmptyParts.getOrDefault(head, head);
      draft.set(part, bodies);
      if (!part.equals(head)) {
        draft.set(head, List.of(List.of(part), List.of()));
      }
    }
    draft.note(Step.Kind.SPLIT_NULLABLE, grammar.start());
  }

  /** Forms for the words of a body other than ε, by which symbol yields the first letter. */
  private List<List<Symbol>> nonEmpty(List<Symbol> body) {
    List<List<Symbol>> forms = new ArrayList<>();
    for (List<Symbol> rest = body; !rest.isEmpty(); rest = Draft.rest(rest)) {
      draft.budget().spend(rest.size());
      if (!(rest.get(0) instanceof Nonterminal leading && nullable.contains(leading))) {
        forms.add(rest);
        break;
      }
      Nonterminal part = nonEmptyParts.computeIfAbsent(leading, unused -> withoutEmpty(leading));
      forms.add(Symbol.concat(List.of(part), Draft.rest(rest)));
    }
    return forms;
  }

  private Nonterminal withoutEmpty(Nonterminal tail) {
    Nonterminal part = draft.fresh(tail);
    draft.set(part, draft.alternatives(tail).stream().filter(body -> !body.isEmpty()).toList());
    return part;
  }
}
