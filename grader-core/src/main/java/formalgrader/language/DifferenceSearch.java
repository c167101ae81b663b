package formalgrader.language;

import formalgrader.analysis.Budget;
import formalgrader.analysis.Witnesses;
import formalgrader.analysis.ll.LlTable;
import formalgrader.grammar.Grammar;
import formalgrader.grammar.Word;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Looks for a word of just one of any two grammars, by rising length. Fingerprints clear a length
 * or yield a word. Only when that word is merely ambiguous are the words themselves compared.
 */
final class DifferenceSearch {
  private static final long FINGERPRINT_WORK = 20_000_000;
  private static final long SEPARATING_WORK = 120_000_000;
  private static final long LISTING_WORK = 1_000_000;
  private static final int MOST_PROBES = 200;
  private static final int MOST_AMBIGUOUS_WORDS = 4;

  private final Grammar left;
  private final Grammar right;
  private final Function<Word, Optional<Verdict.Different>> confirm;
  private final Alphabet alphabet;
  private final BinaryForm leftForm;
  private final BinaryForm rightForm;
  private final Budget separating = new Budget(SEPARATING_WORK);
  private final WordSets sets = new WordSets(new Budget(LISTING_WORK));
  private final WordSets.Slices leftWords;
  private final WordSets.Slices rightWords;
  private int covered = -1;
  private int ambiguousWords;

  /** Every candidate goes through {@code confirm}, which tests it on the original grammars. */
  DifferenceSearch(
      Grammar left, Grammar right, Function<Word, Optional<Verdict.Different>> confirm) {
    this.left = left;
    this.right = right;
    this.confirm = confirm;
    alphabet = new Alphabet(left, right);
    leftForm = new BinaryForm(left, alphabet);
    rightForm = new BinaryForm(right, alphabet);
    leftWords = sets.new Slices(leftForm);
    rightWords = sets.new Slices(rightForm);
  }

  /** The length up to which the languages are known to agree. */
  int covered() {
    return covered;
  }

  Optional<Verdict.Different> upTo(int longest) {
    Budget budget = new Budget(FINGERPRINT_WORK);
    Fingerprint leftSums = new Fingerprint(leftForm, alphabet, budget);
    Fingerprint rightSums = new Fingerprint(rightForm, alphabet, budget);
    return Budget.attempt(
        () -> {
          for (int length = 0; length <= longest; length++) {
            if (leftSums.ofLength(length) == rightSums.ofLength(length)) {
              covered += covered == length - 1 ? 1 : 0;
              continue;
            }
            Optional<Verdict.Different> found = examine(length);
            if (found.isPresent()) {
              return found;
            }
          }
          return Optional.empty();
        });
  }

  private Optional<Verdict.Different> examine(int length) {
    if (ambiguousWords == 0) {
      return separate(length).or(() -> list(length));
    }
    return list(length).or(() -> covered == length ? Optional.empty() : separate(length));
  }

  private Optional<Verdict.Different> separate(int length) {
    if (ambiguousWords == MOST_AMBIGUOUS_WORDS) {
      return Optional.empty();
    }
    Optional<Verdict.Different> found =
        Budget.attempt(
            () ->
                confirm.apply(
                    Fingerprint.separate(leftForm, rightForm, alphabet, length, separating)));
    ambiguousWords += found.isEmpty() ? 1 : 0;
    return found;
  }

  private Optional<Verdict.Different> list(int length) {
    if (covered != length - 1 || length > WordSets.LONGEST) {
      return Optional.empty();
    }
    return Budget.attempt(
        () -> {
          int a = leftWords.ofLength(length);
          int b = rightWords.ofLength(length);
          if (a != b) {
            return confirm.apply(alphabet.word(sets.firstDifference(a, b)));
          }
          covered = length;
          return Optional.empty();
        });
  }

  /** Tries a short word for each rule, since a slip in a rule far down shows only in long words. */
  Optional<Verdict.Different> probe() {
    return Stream.of(left, right)
        .flatMap(DifferenceSearch::wordsUsingEachRule)
        .filter(word -> word.length() > covered)
        .distinct()
        .sorted(Comparator.comparingInt(Word::length))
        .flatMap(word -> confirm.apply(word).stream())
        .findFirst();
  }

  private static Stream<Word> wordsUsingEachRule(Grammar grammar) {
    LlTable table = LlTable.of(grammar);
    Witnesses witnesses = new Witnesses(grammar);
    int stride = 1 + grammar.ruleCount() / MOST_PROBES;
    return IntStream.iterate(0, rule -> rule < grammar.ruleCount(), rule -> rule + stride)
        .boxed()
        .flatMap(rule -> witnesses.inputUsing(rule, table.predict(rule).nextSetBit(0)).stream());
  }
}
