package formalgrader.language.rewrite;

import formalgrader.analysis.Budget;
import formalgrader.grammar.Grammar;
import formalgrader.grammar.Nonterminal;
import formalgrader.grammar.Rule;
import formalgrader.grammar.Symbol;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A grammar being rewritten.
 *
 * <p>Invariant: a nonterminal keeps its language for good. So any set of alternatives that it ever
 * had describes it, and is remembered for reuse. Nonterminals that fall out of use are kept too,
 * but {@link #grammar} shows only the reachable ones.
 */
final class Draft {
  private final Grammar original;
  private final Budget budget;
  private final List<Nonterminal> order = new ArrayList<>();
  private final Map<Nonterminal, List<List<Symbol>>> alternatives = new HashMap<>();
  private final Map<Set<List<Symbol>>, Nonterminal> described = new HashMap<>();
  private final Set<String> names = new HashSet<>();
  private final List<Step> steps;
  private @Nullable Grammar current;

  /** Goes on from where a rewrite stopped. */
  Draft(Rewrite soFar, Budget budget) {
    this.budget = budget;
    original = soFar.original();
    steps = new ArrayList<>(soFar.steps());
    Grammar grammar = soFar.result();
    original.terminals().forEach(terminal -> names.add(terminal.name()));
    original.nonterminals().forEach(nonterminal -> names.add(nonterminal.name()));
    for (Nonterminal nonterminal : grammar.nonterminals()) {
      order.add(nonterminal);
      names.add(nonterminal.name());
      List<Integer> rules = grammar.rulesOf(grammar.code(nonterminal));
      set(nonterminal, rules.stream().map(rule -> grammar.rule(rule).body()).toList());
    }
  }

  Budget budget() {
    return budget;
  }

  List<List<Symbol>> alternatives(Nonterminal nonterminal) {
    return alternatives.getOrDefault(nonterminal, List.of());
  }

  /** Replaces the alternatives, without repeats and without the idle {@code A → A}. */
  void set(Nonterminal nonterminal, Collection<List<Symbol>> bodies) {
    Set<List<Symbol>> distinct = new LinkedHashSet<>(bodies);
    distinct.remove(List.<Symbol>of(nonterminal));
    distinct.forEach(body -> budget.spend(body.size() + 1L));
    alternatives.put(nonterminal, List.copyOf(distinct));
    described.putIfAbsent(distinct, nonterminal);
    current = null;
  }

  /** Rewrites every body of every reachable nonterminal. */
  void mapBodies(UnaryOperator<List<Symbol>> change) {
    for (Nonterminal nonterminal : grammar().nonterminals()) {
      set(nonterminal, alternatives(nonterminal).stream().map(change).toList());
    }
  }

  /** The nonterminal that has, or once had, just these alternatives. */
  Optional<Nonterminal> describedBy(Collection<List<Symbol>> bodies) {
    return Optional.ofNullable(described.get(new HashSet<>(bodies)));
  }

  /** The bodies, with a leading nonterminal replaced by each of its alternatives. */
  List<List<Symbol>> substituted(List<List<Symbol>> bodies, Nonterminal leading) {
    List<List<Symbol>> result = new ArrayList<>();
    for (List<Symbol> body : bodies) {
      if (startsWith(body, leading)) {
        budget.spend((long) body.size() * alternatives(leading).size());
        result.addAll(followedBy(alternatives(leading), rest(body)));
      } else {
        result.add(body);
      }
    }
    return result;
  }

  /** A new nonterminal, named and placed after the one it serves. */
  Nonterminal fresh(Nonterminal parent) {
    String name = parent.name();
    boolean angled = name.length() > 2 && name.startsWith("<") && name.endsWith(">");
    String stem =
        (angled ? name.substring(0, name.length() - 1) : name).replaceAll("'+$|\\d+$", "");
    String close = angled ? ">" : "";
    String chosen = stem + "'" + close;
    for (int n = 0; !names.add(chosen); n++) {
      chosen = stem + (n == 0 ? "''" : String.valueOf(n)) + close;
    }
    Nonterminal fresh = new Nonterminal(chosen);
    int at = order.indexOf(parent) + 1;
    while (at < order.size() && !original.contains(order.get(at))) {
      at++;
    }
    order.add(at, fresh);
    return fresh;
  }

  Grammar grammar() {
    if (current == null) {
      Set<Nonterminal> reached = new HashSet<>(List.of(original.start()));
      Deque<Nonterminal> open = new ArrayDeque<>(reached);
      while (!open.isEmpty()) {
        for (List<Symbol> body : alternatives(open.pop())) {
          budget.spend(body.size() + 1L);
          for (Symbol symbol : body) {
            if (symbol instanceof Nonterminal used && reached.add(used)) {
              open.push(used);
            }
          }
        }
      }
      List<Rule> rules = new ArrayList<>();
      for (Nonterminal head : order) {
        if (reached.contains(head)) {
          alternatives(head).forEach(body -> rules.add(new Rule(head, body)));
        }
      }
      current = new Grammar(original.start(), rules);
    }
    return current;
  }

  /** Notes the changes since the last step, if there were any. */
  void note(Step.Kind kind, Nonterminal subject) {
    Grammar before = steps.isEmpty() ? original : steps.get(steps.size() - 1).result();
    if (!grammar().equals(before)) {
      steps.add(new Step(kind, subject, grammar()));
    }
  }

  Rewrite rewrite() {
    return new Rewrite(original, steps);
  }

  static boolean startsWith(List<Symbol> body, Symbol symbol) {
    return !body.isEmpty() && body.get(0).equals(symbol);
  }

  static List<Symbol> rest(List<Symbol> body) {
    return body.subList(1, body.size());
  }

  static List<List<Symbol>> followedBy(List<List<Symbol>> bodies, List<Symbol> suffix) {
    return bodies.stream().map(body -> Symbol.concat(body, suffix)).toList();
  }
}
