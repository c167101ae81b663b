package formalgrader.language.rewrite;

import formalgrader.analysis.LeftRecursion;
import formalgrader.analysis.Witnesses;
import formalgrader.analysis.ll.Conflict;
import formalgrader.analysis.ll.LlTable;
import formalgrader.grammar.Grammar;
import formalgrader.grammar.Nonterminal;
import formalgrader.grammar.Rule;
import formalgrader.grammar.Symbol;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Removes LL(1) conflicts one at a time from a grammar without left recursion, by factoring,
 * substitution and FOLLOW reduction. It need not end, so the draft's budget bounds it.
 *
 * <p>Reusing a nonterminal keeps every rule a true equation between languages, but could give the
 * equations a smaller solution. Without left recursion they have just one, so that is checked after
 * each step.
 */
final class ConflictRemoval {
  private final Draft draft;
  private final Map<List<Symbol>, Nonterminal> absorbed = new HashMap<>();

  private ConflictRemoval(Draft draft) {
    this.draft = draft;
  }

  static Optional<Rewrite> finish(Draft draft) {
    return new ConflictRemoval(draft).run();
  }

  private Optional<Rewrite> run() {
    int largest = 200 + 12 * draft.grammar().size();
    while (draft.grammar().size() <= largest) {
      Grammar grammar = draft.grammar();
      draft.budget().spend(grammar.size());
      LlTable table = LlTable.of(grammar);
      LeftRecursion corners = new LeftRecursion(table.first());
      if (corners.exists()) {
        break;
      }
      List<Conflict> conflicts = table.conflicts().limit(50).toList();
      if (conflicts.isEmpty()) {
        return Optional.of(draft.rewrite());
      }
      Conflict conflict = Collections.min(conflicts, Comparator.comparing(Conflict::cause));
      Nonterminal head = grammar.nonterminals().get(conflict.nonterminal());
      if (factor(head) || SameShape.merge(draft)) {
        continue;
      }
      if (conflict.cause() == Conflict.Cause.FIRST_FIRST) {
        substitute(head, outermostLeader(grammar, conflict, corners));
      } else {
        absorbFollower(grammar, conflict);
      }
    }
    return Optional.empty();
  }

  private boolean factor(Nonterminal head) {
    List<List<Symbol>> bodies = new ArrayList<>(draft.alternatives(head));
    Map<Symbol, List<List<Symbol>>> byLeader = new LinkedHashMap<>();
    for (List<Symbol> body : bodies) {
      if (!body.isEmpty()) {
        byLeader.computeIfAbsent(body.get(0), unused -> new ArrayList<>()).add(body);
      }
    }
    List<List<Symbol>> group =
        byLeader.values().stream().filter(same -> same.size() > 1).findFirst().orElse(List.of());
    if (group.isEmpty()) {
      return false;
    }
    int shared = sharedPrefix(group);
    List<List<Symbol>> rests = group.stream().map(b -> b.subList(shared, b.size())).toList();
    Nonterminal tail = reuse(rests).orElseGet(() -> define(head, rests));
    List<Symbol> factored = Symbol.concat(group.get(0).subList(0, shared), List.of(tail));
    int position = bodies.indexOf(group.get(0));
    bodies.removeAll(new HashSet<>(group));
    bodies.add(position, factored);
    draft.set(head, bodies);
    draft.note(Step.Kind.LEFT_FACTOR, head);
    return true;
  }

  private static int sharedPrefix(List<List<Symbol>> bodies) {
    List<Symbol> first = bodies.get(0);
    int shared = first.size();
    for (List<Symbol> body : bodies) {
      int same = 0;
      while (same < Math.min(shared, body.size()) && body.get(same).equals(first.get(same))) {
        same++;
      }
      shared = same;
    }
    return shared;
  }

  /** A nonterminal with these alternatives, as they are or with lone nonterminals spelt out. */
  private Optional<Nonterminal> reuse(List<List<Symbol>> bodies) {
    List<List<Symbol>> spelt = new ArrayList<>();
    for (List<Symbol> body : bodies) {
      if (body.size() == 1 && body.get(0) instanceof Nonterminal lone) {
        spelt.addAll(draft.alternatives(lone));
      } else {
        spelt.add(body);
      }
    }
    return draft.describedBy(bodies).or(() -> draft.describedBy(spelt));
  }

  private Nonterminal define(Nonterminal parent, List<List<Symbol>> bodies) {
    Nonterminal fresh = draft.fresh(parent);
    draft.set(fresh, bodies);
    return fresh;
  }

  /**
   * Expanding the leader that no other leads to lets the alternatives meet as early as they can.
   */
  private static Nonterminal outermostLeader(
      Grammar grammar, Conflict conflict, LeftRecursion corners) {
    int chosen = -1;
    for (int rule : conflict.rules()) {
      if (grammar.length(rule) > 0 && !Grammar.isTerminal(grammar.at(rule, 0))) {
        int leader = grammar.at(rule, 0);
        chosen = chosen < 0 || corners.leadsTo(leader, chosen) ? leader : chosen;
      }
    }
    return grammar.nonterminals().get(chosen);
  }

  private void substitute(Nonterminal head, Nonterminal leader) {
    draft.set(head, draft.substituted(draft.alternatives(head), leader));
    draft.note(Step.Kind.SUBSTITUTE, head);
  }

  /** Joins a nonterminal with the symbol whose first terminal clashes with it. */
  private void absorbFollower(Grammar grammar, Conflict conflict) {
    draft.budget().spend(grammar.size());
    Witnesses.Place place =
        new Witnesses(grammar)
            .followSource(conflict.nonterminal(), conflict.lookahead())
            .orElseThrow();
    Rule rule = grammar.rule(place.rule());
    Nonterminal followed = (Nonterminal) rule.body().get(place.position());
    if (place.position() == 0) {
      substitute(rule.head(), followed);
      return;
    }
    List<Symbol> pair = rule.body().subList(place.position(), place.position() + 2);
    Nonterminal joined =
        absorbed.computeIfAbsent(
            pair, unused -> define(followed, draft.substituted(List.of(pair), followed)));
    for (Nonterminal head : List.of(rule.head(), joined)) {
      draft.set(
          head, draft.alternatives(head).stream().map(body -> join(body, pair, joined)).toList());
    }
    draft.note(Step.Kind.ABSORB_FOLLOWER, followed);
  }

  private static List<Symbol> join(List<Symbol> body, List<Symbol> pair, Nonterminal joined) {
    List<Symbol> result = new ArrayList<>();
    int i = 0;
    while (i < body.size()) {
      boolean found = i > 0 && i + 2 <= body.size() && body.subList(i, i + 2).equals(pair);
      result.add(found ? joined : body.get(i));
      i += found ? 2 : 1;
    }
    return result;
  }
}
