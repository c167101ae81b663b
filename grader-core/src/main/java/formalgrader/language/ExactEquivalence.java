package formalgrader.language;

import formalgrader.analysis.Budget;
import formalgrader.grammar.Grammar;
import formalgrader.grammar.Word;
import formalgrader.language.Stacks.Cut;
import formalgrader.language.Stacks.Stack;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/**
 * Decides whether two LL(1) grammars generate the same language, which Rosenkrantz and Stearns
 * showed to be decidable in 1970. Exponential at worst, so the work is counted.
 *
 * <p>Stacks of one language have the same weight and read the same letters. Pairs of stacks are
 * explored, and summarised by their pairs of heads as an interprocedural analysis summarises calls.
 * That ends: there are finitely many heads, and weights bound what can stand in their place.
 */
final class ExactEquivalence {
  /** What the procedure found. */
  sealed interface Outcome {}

  record Equal() implements Outcome {}

  /** The languages differ. The word shows it, but need not be a shortest one. */
  record Unequal(Optional<Word> witness) implements Outcome {}

  /** Letters read, as a rope, because they can be exponentially many. */
  private sealed interface Trail {}

  private record Letters(List<Integer> letters) implements Trail {}

  private record Joined(Trail first, Trail second) implements Trail {}

  /** A pair of heads, the input that first led to it, and what is known to replace it. */
  private static final class Call {
    final Trail entry;
    final List<Item> callers = new ArrayList<>();
    final List<Item> exits = new ArrayList<>();
    final Set<Long> seen = new HashSet<>();

    Call(Trail entry) {
      this.entry = entry;
    }
  }

  /** What stands in place of a call's heads after the trail. For a caller, the tails. */
  private record Item(Call call, Stack left, Stack right, Trail trail) {}

  private final Alphabet alphabet;
  private final Stacks left;
  private final Stacks right;
  private final Budget budget;
  private final Map<Long, Call> calls = new HashMap<>();
  private final Deque<Item> work = new ArrayDeque<>();

  private ExactEquivalence(Grammar leftGrammar, Grammar rightGrammar, Budget budget) {
    this.budget = budget;
    alphabet = new Alphabet(leftGrammar, rightGrammar);
    left = new Stacks(leftGrammar, alphabet, budget);
    right = new Stacks(rightGrammar, alphabet, budget);
  }

  /** The outcome for two LL(1) grammars without useless rules, unless the budget ran out. */
  static Optional<Outcome> decide(Grammar left, Grammar right, Budget budget) {
    return Budget.attempt(() -> Optional.of(new ExactEquivalence(left, right, budget).run()));
  }

  private Outcome run() {
    Trail nothing = new Letters(List.of());
    if (left.initial().weight != right.initial().weight) {
      return unequalAfter(nothing);
    }
    add(new Item(new Call(nothing), left.initial(), right.initial(), nothing));
    while (!work.isEmpty()) {
      Item item = work.remove();
      if (item.left.weight == 0 || item.right.weight == 0) {
        item.call.exits.add(item);
        item.call.callers.forEach(caller -> resume(caller, item));
        continue;
      }
      Cut p = left.cut(item.left);
      Cut q = right.cut(item.right);
      long heads = Stacks.pair(p.head().id, q.head().id);
      Call callee = calls.get(heads);
      if (callee == null) {
        callee = new Call(new Joined(item.call.entry, item.trail));
        calls.put(heads, callee);
        OptionalInt fault = enter(callee, p.head(), q.head());
        if (fault.isPresent()) {
          return unequalAfter(new Joined(callee.entry, new Letters(List.of(fault.getAsInt()))));
        }
      }
      Item caller = new Item(item.call, p.tail(), q.tail(), item.trail);
      callee.callers.add(caller);
      callee.exits.forEach(exit -> resume(caller, exit));
    }
    return new Equal();
  }

  /** Reads every letter from a new pair of heads, and returns one that tells them apart. */
  private OptionalInt enter(Call call, Stack p, Stack q) {
    BitSet letters = left.readable(p);
    letters.or(right.readable(q));
    for (int letter = letters.nextSetBit(0); letter >= 0; letter = letters.nextSetBit(letter + 1)) {
      Optional<Stack> u = left.read(p, letter);
      Optional<Stack> v = right.read(q, letter);
      if (u.isEmpty() || v.isEmpty() || u.get().weight - v.get().weight != p.weight - q.weight) {
        return OptionalInt.of(letter);
      }
      add(new Item(call, u.get(), v.get(), new Letters(List.of(letter))));
    }
    return OptionalInt.empty();
  }

  private void resume(Item caller, Item exit) {
    add(
        new Item(
            caller.call,
            left.concat(exit.left, caller.left),
            right.concat(exit.right, caller.right),
            new Joined(caller.trail, exit.trail)));
  }

  private void add(Item item) {
    budget.spend(4);
    if (item.call.seen.add(Stacks.pair(item.left.id, item.right.id))) {
      work.add(item);
    }
  }

  /** After the trail one side is dead or heavier, so the other's shortest word separates them. */
  private Outcome unequalAfter(Trail trail) {
    return new Unequal(
        Budget.attempt(
            () -> {
              List<Integer> read = spell(trail);
              Optional<Stack> u = Optional.of(left.initial());
              Optional<Stack> v = Optional.of(right.initial());
              for (int letter : read) {
                u = u.flatMap(stack -> left.read(stack, letter));
                v = v.flatMap(stack -> right.read(stack, letter));
              }
              Word prefix = alphabet.word(read);
              return v.isEmpty() || (u.isPresent() && u.get().weight < v.get().weight)
                  ? u.map(stack -> left.completed(prefix, stack))
                  : v.map(stack -> right.completed(prefix, stack));
            }));
  }

  private List<Integer> spell(Trail trail) {
    List<Integer> letters = new ArrayList<>();
    Deque<Trail> open = new ArrayDeque<>(List.of(trail));
    while (!open.isEmpty()) {
      budget.spend(1);
      Trail next = open.pop();
      if (next instanceof Joined joined) {
        open.push(joined.second);
        open.push(joined.first);
      } else {
        letters.addAll(((Letters) next).letters);
      }
    }
    return letters;
  }
}
