package formalgrader.language;

import formalgrader.analysis.Budget;
import formalgrader.analysis.Cheapest;
import formalgrader.analysis.FirstSets;
import formalgrader.grammar.Grammar;
import formalgrader.grammar.Terminal;
import formalgrader.grammar.Word;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An LL(1) grammar without useless rules, seen as the stacks of its parser.
 *
 * <p>Invariants: equal stacks are the same object. Nonterminals that derive only ε are never
 * pushed. The end marker lies at the bottom of a whole stack and weighs 1.
 */
final class Stacks {
  /** A stack, whose weight is the length of the shortest word it derives. */
  static final class Stack {
    final int id;
    final int top;
    final Stack rest;
    final long weight;

    private Stack(int id, int top, @Nullable Stack rest, long weight) {
      this.id = id;
      this.top = top;
      this.rest = rest == null ? this : rest;
      this.weight = weight;
    }

    boolean isEmpty() {
      return id == 0;
    }
  }

  /** A stack's shortest prefix of some weight, and what lies below it. */
  record Cut(Stack head, Stack tail) {}

  private final Grammar grammar;
  private final FirstSets first;
  private final Cheapest words;
  private final int[] letters;
  private final Budget budget;
  private final Stack empty = new Stack(0, 0, null, 0);
  private final Map<Long, Stack> interned = new HashMap<>();
  private final Map<Integer, Map<Integer, Integer>> rulesByLetter = new HashMap<>();

  Stacks(Grammar grammar, Alphabet alphabet, Budget budget) {
    this.grammar = grammar;
    this.budget = budget;
    first = FirstSets.of(grammar);
    words = Cheapest.words(grammar);
    letters = alphabet.lettersOf(grammar);
  }

  /** One number for two, spread so that it hashes well. */
  static long pair(int left, int right) {
    return (((long) left << 32) | (right & 0xFFFFFFFFL)) * 0x9E3779B97F4A7C15L;
  }

  Stack initial() {
    return push(Grammar.START, push(~grammar.endOfInput(), empty));
  }

  private Stack push(int code, Stack below) {
    budget.spend(1);
    if (!Grammar.isTerminal(code) && choices(code).isEmpty()) {
      return below;
    }
    long weight = Cheapest.plus(words.of(code), below.weight);
    if (weight >= Cheapest.CEILING) {
      // Weights this large are no longer exact, and nothing may be concluded from them.
      budget.abandon();
    }
    return interned.computeIfAbsent(
        pair(code, below.id), unused -> new Stack(interned.size() + 1, code, below, weight));
  }

  private Map<Integer, Integer> choices(int nonterminal) {
    return rulesByLetter.computeIfAbsent(
        nonterminal,
        unused -> {
          Map<Integer, Integer> choices = new HashMap<>();
          for (int rule : grammar.rulesOf(nonterminal)) {
            first.terminals(grammar.body(rule)).stream()
                .forEach(t -> choices.put(letters[t], rule));
          }
          budget.spend(choices.size());
          return choices;
        });
  }

  /** The letters that a stack can read. */
  BitSet readable(Stack stack) {
    BitSet readable = new BitSet();
    for (Stack at = stack; !at.isEmpty(); at = at.rest) {
      if (Grammar.isTerminal(at.top)) {
        readable.set(letters[~at.top]);
      } else {
        budget.spend(choices(at.top).size());
        choices(at.top).keySet().forEach(readable::set);
      }
      if (!first.isNullable(at.top)) {
        break;
      }
    }
    return readable;
  }

  /** Expands and pops until the letter is matched. Never looks below the head. */
  Optional<Stack> read(Stack stack, int letter) {
    Stack at = stack;
    while (!at.isEmpty()) {
      budget.spend(1);
      int top = at.top;
      at = at.rest;
      if (Grammar.isTerminal(top)) {
        return letters[~top] == letter ? Optional.of(at) : Optional.empty();
      }
      Integer rule = choices(top).get(letter);
      if (rule != null) {
        for (int i = grammar.length(rule) - 1; i >= 0; i--) {
          at = push(grammar.at(rule, i), at);
        }
      } else if (!first.isNullable(top)) {
        break;
      }
    }
    return Optional.empty();
  }

  /** Cuts a stack whose weight is above 0. */
  Cut cut(Stack stack) {
    Stack last = stack;
    while (first.isNullable(last.top)) {
      last = last.rest;
    }
    return new Cut(copy(stack, last.rest, empty), last.rest);
  }

  Stack concat(Stack upper, Stack lower) {
    return copy(upper, empty, lower);
  }

  private Stack copy(Stack from, Stack until, Stack onto) {
    Deque<Integer> codes = new ArrayDeque<>();
    for (Stack at = from; at.id != until.id; at = at.rest) {
      codes.push(at.top);
    }
    Stack result = onto;
    for (int code : codes) {
      result = push(code, result);
    }
    return result;
  }

  /** The letters read so far, then the shortest word of the stack that they left. */
  Word completed(Word read, Stack stack) {
    IntStream.Builder form = IntStream.builder();
    for (Stack at = stack; !at.isEmpty(); at = at.rest) {
      if (at.top != ~grammar.endOfInput()) {
        form.add(at.top);
      }
    }
    List<Terminal> all = new ArrayList<>(read.letters());
    all.addAll(words.word(form.build().toArray(), budget).letters());
    return new Word(all);
  }
}
