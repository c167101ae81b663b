package formalgrader.language;

import formalgrader.analysis.Budget;
import formalgrader.grammar.Grammar;
import java.math.BigInteger;
import java.util.Optional;

/** Counts of the words up to some length: the reference's, the answer's, and those of either. */
public record ShortWords(int upTo, BigInteger reference, BigInteger answer, BigInteger either) {
  private static final BigInteger ENOUGH = BigInteger.valueOf(50);
  private static final long WORK = 400_000;

  /** Counts up to the length at which the reference has fifty words, as far as the work allows. */
  public static ShortWords count(Grammar reference, Grammar answer) {
    return count(reference, answer, 0);
  }

  /** Counts as above, but at least up to a length. */
  public static ShortWords count(Grammar reference, Grammar answer, int atLeast) {
    Alphabet alphabet = new Alphabet(reference, answer);
    WordSets sets = new WordSets(new Budget(WORK));
    WordSets.Slices left = sets.new Slices(new BinaryForm(reference, alphabet));
    WordSets.Slices right = sets.new Slices(new BinaryForm(answer, alphabet));
    ShortWords counts = new ShortWords(-1, BigInteger.ZERO, BigInteger.ZERO, BigInteger.ZERO);
    while (counts.upTo < WordSets.LONGEST
        && (counts.upTo < atLeast || counts.reference.compareTo(ENOUGH) < 0)) {
      ShortWords shorter = counts;
      Optional<ShortWords> longer =
          Budget.attempt(() -> Optional.of(shorter.withNextLength(sets, left, right)));
      if (longer.isEmpty()) {
        break;
      }
      counts = longer.get();
    }
    return counts;
  }

  private ShortWords withNextLength(WordSets sets, WordSets.Slices left, WordSets.Slices right) {
    int a = left.ofLength(upTo + 1);
    int b = right.ofLength(upTo + 1);
    return new ShortWords(
        upTo + 1,
        reference.add(sets.count(a)),
        answer.add(sets.count(b)),
        either.add(sets.count(sets.union(a, b))));
  }

  public BigInteger shared() {
    return reference.add(answer).subtract(either);
  }

  public BigInteger onlyInAnswer() {
    return either.subtract(reference);
  }
}
