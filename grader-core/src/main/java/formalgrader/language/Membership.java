package formalgrader.language;

import formalgrader.analysis.Budget;
import formalgrader.analysis.Cheapest;
import formalgrader.analysis.Derivation;
import formalgrader.grammar.Grammar;
import formalgrader.grammar.Symbol;
import formalgrader.grammar.Word;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether any grammar derives a sequence. Earley's algorithm with Aycock and Horspool's
 * step over nullable symbols, so ε-rules and cycles need no preparation. O(n³) at worst.
 */
public final class Membership {
  private static final int DERIVATION_SIZE = 50_000;

  /** A dotted rule and how it was first reached: from an item, over a completed one if any. */
  private static final class Item {
    final int rule;
    final int dot;
    final int origin;
    final @Nullable Item previous;
    final @Nullable Item completed;

    Item(int rule, int dot, int origin, @Nullable Item previous, @Nullable Item completed) {
      this.rule = rule;
      this.dot = dot;
      this.origin = origin;
      this.previous = previous;
      this.completed = completed;
    }

    Item advanced(@Nullable Item over) {
      return new Item(rule, dot + 1, origin, this, over);
    }
  }

  private final Grammar grammar;
  private final Cheapest erasures;
  private final int[] firstDot;

  public Membership(Grammar grammar) {
    this.grammar = grammar;
    erasures = Cheapest.erasures(grammar);
    firstDot = new int[grammar.ruleCount()];
    for (int rule = 1; rule < firstDot.length; rule++) {
      firstDot[rule] = firstDot[rule - 1] + grammar.length(rule - 1) + 1;
    }
  }

  /** Whether the start symbol derives the symbols, in one step or more. */
  public boolean derives(List<? extends Symbol> symbols, Budget budget) {
    return symbols.isEmpty()
        ? erasures.of(Grammar.START) != Cheapest.NEVER
        : parse(symbols, budget).isPresent();
  }

  /** A leftmost derivation of a word, unless there is none or it is too long to show. */
  public Optional<Derivation> derivation(Word word) {
    return Budget.attempt(
        () -> {
          var steps =
              new Derivation.Builder(
                  grammar, List.of(grammar.start()), new Budget(DERIVATION_SIZE));
          if (word.length() == 0 && erasures.of(Grammar.START) != Cheapest.NEVER) {
            steps.erase(0, 1, erasures);
            return Optional.of(steps.build());
          }
          return parse(word.letters(), new Budget(5_000_000)).map(root -> replay(root, steps));
        });
  }

  private Derivation replay(Item root, Derivation.Builder steps) {
    Deque<Item> pending = new ArrayDeque<>();
    expand(root, 0, steps, pending);
    for (int position = 0; !pending.isEmpty(); ) {
      Item item = pending.pop();
      if (item.completed != null) {
        expand(item.completed, position, steps, pending);
      } else if (Grammar.isTerminal(grammar.at(item.rule, item.dot - 1))) {
        position++;
      } else {
        steps.erase(position, 1, erasures);
      }
    }
    return steps.build();
  }

  private static void expand(Item whole, int at, Derivation.Builder steps, Deque<Item> pending) {
    steps.apply(at, whole.rule);
    for (Item item = whole; item.previous != null; item = item.previous) {
      pending.push(item);
    }
  }

  private Optional<Item> parse(List<? extends Symbol> symbols, Budget budget) {
    if (!symbols.stream().allMatch(grammar::contains)) {
      return Optional.empty();
    }
    List<Map<Integer, List<Item>>> waiting = new ArrayList<>();
    List<Item> items = new ArrayList<>();
    grammar.rulesOf(Grammar.START).forEach(rule -> items.add(new Item(rule, 0, 0, null, null)));
    for (int position = 0; position < symbols.size(); position++) {
      close(items, waiting, budget);
      items.clear();
      int next = grammar.code(symbols.get(position));
      for (Item item : waiting.get(position).getOrDefault(next, List.of())) {
        items.add(item.advanced(null));
      }
    }
    close(items, waiting, budget);
    return items.stream()
        .filter(item -> item.origin == 0 && grammar.head(item.rule) == Grammar.START)
        .filter(item -> item.dot == grammar.length(item.rule))
        .findFirst();
  }

  /** Predicts and completes within one position, and files its items by their next symbol. */
  private void close(List<Item> items, List<Map<Integer, List<Item>>> waiting, Budget budget) {
    int position = waiting.size();
    Map<Integer, List<Item>> here = new HashMap<>();
    waiting.add(here);
    Set<Long> seen = new HashSet<>();
    items.forEach(item -> seen.add(key(item)));
    Consumer<Item> add =
        item -> {
          budget.spend(1);
          if (seen.add(key(item))) {
            items.add(item);
          }
        };
    for (int i = 0; i < items.size(); i++) {
      Item item = items.get(i);
      if (item.dot == grammar.length(item.rule)) {
        if (item.origin < position) {
          for (Item parent :
              waiting.get(item.origin).getOrDefault(grammar.head(item.rule), List.of())) {
            add.accept(parent.advanced(item));
          }
        }
        continue;
      }
      int next = grammar.at(item.rule, item.dot);
      List<Item> waiters = here.computeIfAbsent(next, unused -> new ArrayList<>());
      waiters.add(item);
      if (!Grammar.isTerminal(next) && waiters.size() == 1) {
        grammar.rulesOf(next).forEach(rule -> add.accept(new Item(rule, 0, position, null, null)));
      }
      if (erasures.of(next) != Cheapest.NEVER) {
        add.accept(item.advanced(null));
      }
    }
  }

  private long key(Item item) {
    return (long) item.origin * grammar.size() + firstDot[item.rule] + item.dot;
  }
}
