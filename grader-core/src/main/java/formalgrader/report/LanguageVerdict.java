package formalgrader.report;

import formalgrader.language.Verdict;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Whether an answer has the reference's language.
 *
 * @param word a word of just one of the two, for {@code different} only
 * @param onlyIn which one has it
 * @param checkedUpTo the length up to which all words agree, for {@code undecided} only
 */
public record LanguageVerdict(
    Kind verdict,
    @Nullable List<String> word,
    @Nullable Side onlyIn,
    @Nullable Integer checkedUpTo) {
  /** Proved, refuted, or neither. */
  public enum Kind {
    EQUIVALENT,
    DIFFERENT,
    UNDECIDED
  }

  /** One of the two languages. */
  public enum Side {
    REFERENCE,
    ANSWER
  }

  public static LanguageVerdict of(Verdict verdict) {
    if (verdict instanceof Verdict.Different different) {
      return new LanguageVerdict(
          Kind.DIFFERENT, different.word().names(), Side.valueOf(different.onlyIn().name()), null);
    }
    if (verdict instanceof Verdict.Undecided undecided) {
      return new LanguageVerdict(Kind.UNDECIDED, null, null, undecided.checkedUpTo());
    }
    return new LanguageVerdict(Kind.EQUIVALENT, null, null, null);
  }
}
