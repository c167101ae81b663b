package formalgrader.task.ll;

import formalgrader.analysis.Witnesses;
import formalgrader.grammar.Symbol;
import formalgrader.message.Phrase;
import formalgrader.task.Explanation;
import formalgrader.task.MemberReasons;
import formalgrader.task.Subject;
import java.util.List;

/** Why a member is or is not in a FIRST set. */
record FirstReasons(Subject subject) implements MemberReasons {
  @Override
  public Explanation missing(String row, String member) {
    Witnesses witnesses = subject.witnesses();
    List<Symbol> form = subject.form(row);
    boolean empty = member.equals(Symbol.EMPTY);
    String shown =
        Explanation.ending(
            empty ? witnesses.erasing(form) : witnesses.starting(form, subject.lookahead(member)));
    if (!subject.lexicon().nonterminals().contains(row)) {
      return new Explanation(
          Phrase.MISSING_MEMBER.with(member, shown), MemberReasons.somethingMissing());
    }
    int nonterminal = subject.nonterminal(row);
    int rule =
        empty
            ? witnesses.erasingRule(nonterminal)
            : witnesses.firstOrigin(nonterminal, subject.lookahead(member)).orElseThrow().rule();
    return new Explanation(
        Phrase.MISSING_BY_RULE.with(member, subject.describe(rule), shown),
        MemberReasons.lookAt(subject, rule));
  }

  @Override
  public Explanation extra(String row, String member) {
    return new Explanation(whyNot(row, member), MemberReasons.somethingExtra());
  }

  private String whyNot(String row, String member) {
    if (member.equals(Symbol.EMPTY)) {
      return subject.notation().epsilonInFirst()
          ? Phrase.EXTRA_EPSILON.with(row)
          : Phrase.EXTRA_MEMBER.with(member);
    }
    if (!subject.lexicon().terminals().contains(member)) {
      return Phrase.EXTRA_NON_TERMINAL.with(member);
    }
    return Phrase.EXTRA_IN_FIRST.with(member, row);
  }
}
