package formalgrader.language;

import formalgrader.analysis.Budget;
import formalgrader.grammar.Word;
import java.util.ArrayList;
import java.util.List;

/**
 * Stands for all derivations of words of one length, without listing them. Each letter at each
 * position has a fixed pseudo-random value modulo the prime 2⁶¹ − 1, and the fingerprint is the
 * sum, over derivations, of the product of their letters' values. A CYK-like pass, O(n³ · size).
 *
 * <p>By the Schwartz–Zippel lemma, two grammars that derive some word of length n a different
 * number of times get the same fingerprint with a chance of about n / 2⁶¹.
 */
final class Fingerprint {
  private static final long PRIME = (1L << 61) - 1;

  /** The letters allowed at a position, from one up to but not including another. */
  private record Range(int from, int to) {}

  private final BinaryForm form;
  private final int letters;
  private final Budget budget;
  private final List<Range> allowed = new ArrayList<>();

  /** By last position, first position and node. */
  private final List<long[][]> sums = new ArrayList<>();

  Fingerprint(BinaryForm form, Alphabet alphabet, Budget budget) {
    this.form = form;
    this.letters = alphabet.end();
    this.budget = budget;
  }

  /** A word that two forms derive a different number of times, if their fingerprints differ. */
  static Word separate(
      BinaryForm leftForm, BinaryForm rightForm, Alphabet alphabet, int length, Budget budget) {
    Fingerprint left = new Fingerprint(leftForm, alphabet, budget);
    Fingerprint right = new Fingerprint(rightForm, alphabet, budget);
    left.ofLength(length);
    right.ofLength(length);
    List<Integer> word = new ArrayList<>();
    for (int position = 0; position < length; position++) {
      int from = 0;
      int to = alphabet.end();
      // The sum is linear in each position, so one half of its letters keeps the difference.
      while (to - from > 1) {
        Range lower = new Range(from, (from + to) / 2);
        if (left.allowing(position, lower) != right.allowing(position, lower)) {
          to = lower.to;
        } else {
          from = lower.to;
        }
      }
      left.allowing(position, new Range(from, to));
      right.allowing(position, new Range(from, to));
      word.add(from);
    }
    return alphabet.word(word);
  }

  long ofLength(int length) {
    while (sums.size() < length) {
      int last = sums.size();
      budget.spend(8L * (last + 1) * form.size());
      sums.add(new long[last + 1][form.size()]);
      allowed.add(new Range(0, letters));
      for (int first = last; first >= 0; first--) {
        compute(first, last);
      }
    }
    return length == 0 ? (form.acceptsEmpty() ? 1 : 0) : sums.get(length - 1)[0][form.start()];
  }

  private long allowing(int position, Range range) {
    if (!allowed.set(position, range).equals(range)) {
      for (int last = position; last < sums.size(); last++) {
        for (int first = position; first >= 0; first--) {
          compute(first, last);
        }
      }
    }
    return ofLength(sums.size());
  }

  private void compute(int first, int last) {
    long[][] endingHere = sums.get(last);
    long[] cell = endingHere[first];
    int length = last - first + 1;
    long work = cell.length;
    for (int index = 0; index < cell.length; index++) {
      BinaryForm.Node node = form.node(index);
      long sum = length == 1 ? value(first, node.letter()) : 0;
      for (int unit : node.units()) {
        sum = plus(sum, cell[unit]);
      }
      for (BinaryForm.Pair pair : node.pairs()) {
        int most = form.mostLeft(pair, length);
        for (int taken = form.leastLeft(pair, length); taken <= most; taken++) {
          long left = sums.get(first + taken - 1)[first][pair.left()];
          if (left != 0) {
            sum = plus(sum, times(left, endingHere[first + taken][pair.right()]));
          }
          work++;
        }
      }
      cell[index] = sum;
    }
    budget.spend(work);
  }

  /** SplitMix64's mixing function, so the values are the same on every machine. */
  private long value(int position, int letter) {
    Range range = allowed.get(position);
    if (letter < range.from || letter >= range.to) {
      return 0;
    }
    long mixed = Stacks.pair(position + 1, letter + 1);
    mixed = (mixed ^ (mixed >>> 30)) * 0xBF58476D1CE4E5B9L;
    mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
    return Long.remainderUnsigned(mixed ^ (mixed >>> 31), PRIME - 1) + 1;
  }

  private static long plus(long left, long right) {
    long sum = left + right;
    return sum >= PRIME ? sum - PRIME : sum;
  }

  private static long times(long left, long right) {
    long low = left * right;
    return plus(low & PRIME, (Math.multiplyHigh(left, right) << 3) | (low >>> 61));
  }
}
