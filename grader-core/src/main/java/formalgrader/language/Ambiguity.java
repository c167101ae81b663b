package formalgrader.language;

import formalgrader.analysis.Budget;
import formalgrader.analysis.FirstSets;
import formalgrader.grammar.Grammar;
import formalgrader.grammar.Nonterminal;
import formalgrader.grammar.Rule;
import formalgrader.grammar.Symbol;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Searches for two different trees with the same root and the same leaves. Leaves may be
 * nonterminals, which keeps the trees small: each is shown once, however it could be expanded.
 */
public final class Ambiguity {
  /** Two trees of one form: in brackets, and as the steps that grow each from its root. */
  public record Witness(List<Symbol> form, String one, String other, List<List<Step>> ways) {}

  /** A rule applied to the leaf at a place. */
  public record Step(int at, Rule rule) {}

  /** A tree's last step, which shares those before it with other trees. */
  private record Growth(Step last, @Nullable Growth before) {}

  /** A tree as its leaves, and the brackets before, between and after them. */
  private record Partial(List<Symbol> leaves, List<String> brackets, @Nullable Growth growth) {
    Partial expanded(int at, Rule rule) {
      List<Symbol> form = new ArrayList<>(leaves);
      form.remove(at);
      form.addAll(at, rule.body());
      List<String> around = new ArrayList<>(brackets);
      String opened = around.remove(at) + "[" + rule.head() + " ";
      String closed = "] " + around.remove(at);
      List<String> inner = new ArrayList<>(Collections.nCopies(rule.body().size() + 1, ""));
      inner.set(0, opened);
      inner.set(
          rule.body().size(), (rule.body().isEmpty() ? opened + Symbol.EMPTY + " " : "") + closed);
      around.addAll(at, inner);
      return new Partial(form, around, new Growth(new Step(at, rule), growth));
    }

    List<Step> steps() {
      Deque<Step> steps = new ArrayDeque<>();
      for (Growth each = growth; each != null; each = each.before) {
        steps.push(each.last);
      }
      return List.copyOf(steps);
    }

    String text() {
      StringBuilder text = new StringBuilder(brackets.get(0));
      for (int at = 0; at < leaves.size(); at++) {
        text.append(leaves.get(at).name()).append(' ').append(brackets.get(at + 1));
      }
      return text.toString().replace(" ] ", "] ").replace("] ]", "]]").strip();
    }
  }

  private Ambiguity() {}

  /** For a grammar without useless or repeated rules. Smaller trees are found first. */
  public static Optional<Witness> find(Grammar grammar, Budget budget) {
    FirstSets first = FirstSets.of(grammar);
    // Where a leaf derives only ε, two different trees could still be completed to one.
    Predicate<Symbol> isSolid =
        symbol -> !first.terminals(new int[] {grammar.code(symbol)}).isEmpty();
    Map<List<Symbol>, Partial> reached = new HashMap<>();
    Deque<Map.Entry<Nonterminal, Partial>> open = new ArrayDeque<>();
    for (Nonterminal root : grammar.nonterminals()) {
      Partial leaf = new Partial(List.of(root), List.of("", ""), null);
      reached.put(List.of(root, root), leaf);
      open.add(Map.entry(root, leaf));
    }
    while (!open.isEmpty()) {
      Map.Entry<Nonterminal, Partial> tree = open.remove();
      List<Symbol> leaves = tree.getValue().leaves;
      for (int at = 0; at < leaves.size(); at++) {
        for (int rule :
            leaves.get(at) instanceof Nonterminal head
                ? grammar.rulesOf(grammar.code(head))
                : List.<Integer>of()) {
          budget.spend(1L + leaves.size() + grammar.length(rule));
          Partial next = tree.getValue().expanded(at, grammar.rule(rule));
          Partial rival =
              reached.putIfAbsent(Symbol.concat(List.of(tree.getKey()), next.leaves), next);
          if (rival == null) {
            open.add(Map.entry(tree.getKey(), next));
          } else if (!rival.brackets.equals(next.brackets)
              && next.leaves.stream().allMatch(isSolid)) {
            return Optional.of(
                new Witness(
                    next.leaves, rival.text(), next.text(), List.of(rival.steps(), next.steps())));
          }
        }
      }
    }
    return Optional.empty();
  }
}
