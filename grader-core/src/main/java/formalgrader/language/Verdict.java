package formalgrader.language;

import formalgrader.grammar.Word;

/** Whether two grammars generate the same language. */
public sealed interface Verdict {
  /** One of the two grammars compared. */
  enum Side {
    REFERENCE,
    ANSWER
  }

  /** How an equivalence was proved. */
  enum Proof {
    BOTH_EMPTY,
    /** Both have an LL(1) form, and the exact procedure found those equal. */
    LL1,
    /** Both have the same normal form, up to renaming. */
    NORMAL_FORM
  }

  /** Proved equal. */
  record Equivalent(Proof proof) implements Verdict {}

  /** Shown different by a word that general membership confirmed on the original grammars. */
  record Different(Word word, Side onlyIn) implements Verdict {}

  /** Neither, within the work limits. The languages agree on all words up to the length. */
  record Undecided(int checkedUpTo) implements Verdict {}
}
