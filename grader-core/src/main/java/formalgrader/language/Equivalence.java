package formalgrader.language;

import formalgrader.analysis.Budget;
import formalgrader.analysis.Cheapest;
import formalgrader.analysis.ll.LlTable;
import formalgrader.grammar.Grammar;
import formalgrader.grammar.Word;
import formalgrader.language.Verdict.Different;
import formalgrader.language.Verdict.Equivalent;
import formalgrader.language.Verdict.Proof;
import formalgrader.language.Verdict.Side;
import formalgrader.language.rewrite.Rewrite;
import formalgrader.language.rewrite.SameShape;
import java.util.Optional;
import java.util.function.Function;

/** Compares two languages: a proof where one can be had, else a counterexample, else neither. */
public final class Equivalence {
  private static final long EXACT_WORK = 3_000_000;
  private static final long BEST_FIRST_WORK = 300_000;
  private static final long SHAPE_WORK = 1_000_000;
  private static final long MEMBERSHIP_WORK = 30_000_000;
  private static final int LONGEST_WORD = 20_000;

  /** Most wrong answers differ this early, and finding that is cheaper than rewriting them. */
  private static final int QUICK_LOOK = 7;

  private final Language reference;
  private final Language answer;
  private final Budget confirming = new Budget(MEMBERSHIP_WORK);

  private Equivalence(Language reference, Language answer) {
    this.reference = reference;
    this.answer = answer;
  }

  public static Verdict compare(Language reference, Language answer) {
    return new Equivalence(reference, answer).decide();
  }

  private Verdict decide() {
    if (reference.isEmpty() && answer.isEmpty()) {
      return new Equivalent(Proof.BOTH_EMPTY);
    }
    if (reference.isEmpty() || answer.isEmpty()) {
      return againstNothing((reference.isEmpty() ? answer : reference).reduced());
    }
    if (!LlTable.of(answer.reduced()).isConflictFree()) {
      Optional<Different> early = search(reference.reduced(), answer.reduced()).upTo(QUICK_LOOK);
      if (early.isPresent()) {
        return early.get();
      }
    }
    Optional<Verdict> exact =
        reference.ll1().flatMap(left -> answer.ll1().flatMap(right -> exactly(left, right)));
    if (exact.isPresent()) {
      return exact.get();
    }
    if (haveSameNormalForm()) {
      return new Equivalent(Proof.NORMAL_FORM);
    }
    // An LL(1) form is unambiguous, which spares the search from listing words.
    DifferenceSearch search =
        search(
            reference.rewrite().map(Rewrite::result).orElse(reference.reduced()),
            answer.ll1().orElse(answer.reduced()));
    Optional<Different> found = search.upTo(WordSets.LONGEST).or(search::probe);
    return found.isPresent() ? found.get() : new Verdict.Undecided(Math.max(0, search.covered()));
  }

  private Verdict againstNothing(Grammar grammar) {
    Cheapest words = Cheapest.words(grammar);
    Optional<Different> found =
        Budget.attempt(
            () -> confirm(words.word(new int[] {Grammar.START}, new Budget(BEST_FIRST_WORK))));
    return found.isPresent()
        ? found.get()
        : new Verdict.Undecided((int) Math.min(LONGEST_WORD, words.of(Grammar.START) - 1));
  }

  private Optional<Verdict> exactly(Grammar left, Grammar right) {
    Optional<ExactEquivalence.Outcome> outcome =
        ExactEquivalence.decide(left, right, new Budget(EXACT_WORK));
    if (outcome.isPresent() && outcome.get() instanceof ExactEquivalence.Unequal unequal) {
      int longest = unequal.witness().map(Word::length).orElse(LONGEST_WORD);
      return ShortestDifference.find(left, right, new Budget(BEST_FIRST_WORK))
          .flatMap(this::confirm)
          .or(() -> search(left, right).upTo(longest))
          .or(() -> unequal.witness().flatMap(this::confirm))
          .map(Function.identity());
    }
    return outcome.map(equal -> new Equivalent(Proof.LL1));
  }

  private boolean haveSameNormalForm() {
    Budget budget = new Budget(SHAPE_WORK);
    for (Grammar left : reference.normalForms()) {
      for (Grammar right : answer.normalForms()) {
        if (left.equals(right)
            || Budget.attempt(() -> Optional.of(SameShape.holds(left, right, budget)))
                .orElse(false)) {
          return true;
        }
      }
    }
    return false;
  }

  private DifferenceSearch search(Grammar left, Grammar right) {
    return new DifferenceSearch(left, right, this::confirm);
  }

  private Optional<Different> confirm(Word word) {
    if (word.length() > LONGEST_WORD) {
      return Optional.empty();
    }
    return Budget.attempt(
        () -> {
          boolean inReference = reference.membership().derives(word.letters(), confirming);
          boolean inAnswer = answer.membership().derives(word.letters(), confirming);
          return inReference == inAnswer
              ? Optional.empty()
              : Optional.of(new Different(word, inReference ? Side.REFERENCE : Side.ANSWER));
        });
  }
}
