package formalgrader.language;

import formalgrader.analysis.Budget;
import formalgrader.analysis.Cheapest;
import formalgrader.grammar.Grammar;
import formalgrader.grammar.Word;
import formalgrader.language.Stacks.Stack;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A shortest word of just one of two LL(1) grammars. Best-first search over pairs of whole stacks,
 * ordered by the letters read plus the smaller weight, which no word through the pair can beat.
 */
final class ShortestDifference {
  /** Where an input leads. A side that has rejected it has no stack. */
  private static final class Node implements Comparable<Node> {
    final @Nullable Node parent;
    final int letter;
    final int depth;
    final @Nullable Stack left;
    final @Nullable Stack right;
    final int serial;

    Node(
        @Nullable Node parent,
        int letter,
        @Nullable Stack left,
        @Nullable Stack right,
        int serial) {
      this.parent = parent;
      this.letter = letter;
      this.depth = parent == null ? 0 : parent.depth + 1;
      this.left = left;
      this.right = right;
      this.serial = serial;
    }

    long bound() {
      return depth + Math.min(weight(left), weight(right));
    }

    boolean separates() {
      return weight(left) != weight(right);
    }

    @Override
    public int compareTo(Node other) {
      if (bound() != other.bound()) {
        return Long.compare(bound(), other.bound());
      }
      return separates() != other.separates() ? (separates() ? -1 : 1) : serial - other.serial;
    }
  }

  private ShortestDifference() {}

  private static long weight(@Nullable Stack stack) {
    return stack == null ? Cheapest.NEVER : stack.weight;
  }

  static Optional<Word> find(Grammar leftGrammar, Grammar rightGrammar, Budget budget) {
    return Budget.attempt(() -> search(leftGrammar, rightGrammar, budget));
  }

  private static Optional<Word> search(Grammar leftGrammar, Grammar rightGrammar, Budget budget) {
    Alphabet alphabet = new Alphabet(leftGrammar, rightGrammar);
    Stacks left = new Stacks(leftGrammar, alphabet, budget);
    Stacks right = new Stacks(rightGrammar, alphabet, budget);
    PriorityQueue<Node> open = new PriorityQueue<>();
    open.add(new Node(null, 0, left.initial(), right.initial(), 0));
    Set<Long> seen = new HashSet<>();
    int serial = 0;
    while (!open.isEmpty()) {
      Node node = open.remove();
      if (node.separates()) {
        Deque<Integer> read = new ArrayDeque<>();
        for (Node at = node; at.parent != null; at = at.parent) {
          read.push(at.letter);
        }
        Word prefix = alphabet.word(read);
        return Optional.of(
            weight(node.left) < weight(node.right)
                ? left.completed(prefix, Objects.requireNonNull(node.left))
                : right.completed(prefix, Objects.requireNonNull(node.right)));
      }
      Stack u = Objects.requireNonNull(node.left);
      Stack v = Objects.requireNonNull(node.right);
      if (seen.add(Stacks.pair(u.id, v.id))) {
        BitSet letters = left.readable(u);
        letters.or(right.readable(v));
        for (int letter : letters.stream().toArray()) {
          budget.spend(4);
          Stack nextLeft = left.read(u, letter).orElse(null);
          Stack nextRight = right.read(v, letter).orElse(null);
          open.add(new Node(node, letter, nextLeft, nextRight, ++serial));
        }
      }
    }
    return Optional.empty();
  }
}
