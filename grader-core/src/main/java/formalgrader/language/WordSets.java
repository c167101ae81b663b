package formalgrader.language;

import formalgrader.analysis.Budget;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Sets of words of equal length, as one shared minimal trie. Equal sets have the same number, and
 * millions of words often take a few hundred nodes. Operations recurse once for each letter, so
 * lengths are held to {@link #LONGEST}.
 */
final class WordSets {
  static final int LONGEST = 64;
  static final int NONE = 0;
  private static final int EMPTY_WORD = 1;

  private final Budget budget;

  /** Each holds letters in rising order, each followed by the set of what can come after it. */
  private final List<int[]> nodes = new ArrayList<>(List.of(new int[0], new int[0]));

  private final NumberTable numbers = new NumberTable();
  private final NumberTable unions = new NumberTable();
  private final NumberTable concatenations = new NumberTable();
  private final Map<Integer, BigInteger> counts = new HashMap<>();

  WordSets(Budget budget) {
    this.budget = budget;
  }

  /** The words of a grammar by length, worked out as far as they are asked for. */
  final class Slices {
    private final BinaryForm form;
    private final List<int[]> byLength = new ArrayList<>();

    Slices(BinaryForm form) {
      this.form = form;
      byLength.add(new int[0]);
    }

    int ofLength(int length) {
      if (length == 0) {
        return form.acceptsEmpty() ? EMPTY_WORD : NONE;
      }
      while (byLength.size() <= length) {
        byLength.add(slice(byLength.size()));
      }
      return byLength.get(length)[form.start()];
    }

    private int[] slice(int length) {
      budget.spend(form.size() * (1L + length / 16));
      int[] sets = new int[form.size()];
      for (int index = 0; index < sets.length; index++) {
        BinaryForm.Node node = form.node(index);
        boolean isLetter = length == 1 && node.letter() != BinaryForm.NO_LETTER;
        int set = isLetter ? intern(node.letter(), EMPTY_WORD) : NONE;
        for (int unit : node.units()) {
          set = union(set, sets[unit]);
        }
        for (BinaryForm.Pair pair : node.pairs()) {
          int most = form.mostLeft(pair, length);
          for (int taken = form.leastLeft(pair, length); taken <= most; taken++) {
            int left = byLength.get(taken)[pair.left()];
            set = union(set, concat(left, byLength.get(length - taken)[pair.right()]));
          }
        }
        sets[index] = set;
      }
      return sets;
    }
  }

  private int intern(int... entries) {
    budget.spend(entries.length / 2);
    long key = 0;
    for (int entry : entries) {
      key = (key + entry + 1) * 0xD1342543DE82EF95L;
    }
    // A node whose hash is another's takes the next free key.
    for (int known = numbers.get(key); known != NumberTable.ABSENT; known = numbers.get(++key)) {
      if (Arrays.equals(nodes.get(known), entries)) {
        return known;
      }
    }
    numbers.put(key, nodes.size());
    nodes.add(entries);
    return nodes.size() - 1;
  }

  int union(int left, int right) {
    if (left == right || left == NONE || right == NONE) {
      return Math.max(left, right);
    }
    long key = Stacks.pair(Math.min(left, right), Math.max(left, right));
    int known = unions.get(key);
    if (known != NumberTable.ABSENT) {
      return known;
    }
    int[] a = nodes.get(left);
    int[] b = nodes.get(right);
    int[] merged = new int[a.length + b.length];
    int size = 0;
    int i = 0;
    int j = 0;
    while (i < a.length || j < b.length) {
      boolean fromA = j == b.length || (i < a.length && a[i] <= b[j]);
      boolean fromB = i == a.length || (j < b.length && b[j] <= a[i]);
      merged[size++] = fromA ? a[i] : b[j];
      merged[size++] = union(fromA ? a[i + 1] : NONE, fromB ? b[j + 1] : NONE);
      i += fromA ? 2 : 0;
      j += fromB ? 2 : 0;
    }
    int result = intern(Arrays.copyOf(merged, size));
    unions.put(key, result);
    return result;
  }

  private int concat(int left, int right) {
    if (left == NONE || right == NONE) {
      return NONE;
    }
    if (left == EMPTY_WORD) {
      return right;
    }
    long key = Stacks.pair(left, right);
    int known = concatenations.get(key);
    if (known != NumberTable.ABSENT) {
      return known;
    }
    int[] entries = nodes.get(left).clone();
    for (int i = 1; i < entries.length; i += 2) {
      entries[i] = concat(entries[i], right);
    }
    int result = intern(entries);
    concatenations.put(key, result);
    return result;
  }

  BigInteger count(int set) {
    if (set <= EMPTY_WORD) {
      return BigInteger.valueOf(set);
    }
    BigInteger count = counts.get(set);
    if (count == null) {
      count = BigInteger.ZERO;
      int[] entries = nodes.get(set);
      for (int i = 1; i < entries.length; i += 2) {
        count = count.add(count(entries[i]));
      }
      counts.put(set, count);
    }
    return count;
  }

  /** The first word that is in just one of two different sets. */
  List<Integer> firstDifference(int left, int right) {
    List<Integer> word = new ArrayList<>();
    int a = left;
    int b = right;
    while (Math.max(a, b) > EMPTY_WORD) {
      int[] x = nodes.get(a);
      int[] y = nodes.get(b);
      int i = Arrays.mismatch(x, y) & ~1;
      int letter = Math.min(letterAt(x, i), letterAt(y, i));
      word.add(letter);
      a = letterAt(x, i) == letter ? x[i + 1] : NONE;
      b = letterAt(y, i) == letter ? y[i + 1] : NONE;
    }
    return word;
  }

  private static int letterAt(int[] entries, int index) {
    return index < entries.length ? entries[index] : Integer.MAX_VALUE;
  }
}
