package formalgrader.language;

import formalgrader.analysis.Lazy;
import formalgrader.analysis.Usefulness;
import formalgrader.grammar.Grammar;
import formalgrader.language.rewrite.Rewrite;
import formalgrader.language.rewrite.Rewriter;
import java.util.List;
import java.util.Optional;

/** The language of a grammar, with the forms of it that comparing needs, each worked out once. */
public final class Language {
  private final Grammar grammar;
  private final Grammar reduced;
  private final Optional<Grammar> vouchedLl1;
  private final Lazy<Optional<Rewrite>> rewrite;
  private final Lazy<List<Grammar>> normalForms;
  private final Lazy<Membership> membership;

  public static Language of(Grammar grammar) {
    return new Language(grammar, Optional.empty());
  }

  /** A language whose LL(1) form is taken on someone's word where none can be found. */
  public static Language vouched(Grammar grammar, Grammar ll1) {
    return new Language(grammar, Optional.of(new Usefulness(ll1).reduced()));
  }

  private Language(Grammar grammar, Optional<Grammar> vouchedLl1) {
    this.grammar = grammar;
    this.vouchedLl1 = vouchedLl1;
    reduced = new Usefulness(grammar).reduced();
    rewrite = new Lazy<>(() -> Rewriter.toLl1(grammar));
    normalForms = new Lazy<>(() -> Rewriter.normalForms(grammar));
    membership = new Lazy<>(() -> new Membership(grammar));
  }

  /** The grammar as it was given. */
  public Grammar grammar() {
    return grammar;
  }

  /** The grammar without useless rules. */
  public Grammar reduced() {
    return reduced;
  }

  public boolean isEmpty() {
    return reduced.ruleCount() == 0;
  }

  /** The steps to an LL(1) form, if they were found. */
  public Optional<Rewrite> rewrite() {
    return rewrite.get();
  }

  /** An LL(1) grammar of this language without useless rules, if one is known. */
  public Optional<Grammar> ll1() {
    return rewrite().map(Rewrite::result).or(() -> vouchedLl1);
  }

  public Membership membership() {
    return membership.get();
  }

  List<Grammar> normalForms() {
    return normalForms.get();
  }
}
