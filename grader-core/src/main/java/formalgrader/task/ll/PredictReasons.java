package formalgrader.task.ll;

import formalgrader.grammar.Grammar;
import formalgrader.message.Phrase;
import formalgrader.task.Explanation;
import formalgrader.task.MemberReasons;
import formalgrader.task.Subject;

/** Why a rule is or is not chosen on a lookahead. */
record PredictReasons(Subject subject) implements MemberReasons {
  @Override
  public Explanation missing(String row, String member) {
    return new Explanation(
        Phrase.MISSING_MEMBER.with(member, ". ") + chosen(rule(row), subject.lookahead(member)),
        MemberReasons.somethingMissing());
  }

  @Override
  public Explanation extra(String row, String member) {
    int lookahead = subject.lookahead(member);
    String reason =
        lookahead < 0
            ? Phrase.EXTRA_NON_TERMINAL.with(member)
            : Phrase.EXTRA_MEMBER.with(member) + " " + notChosen(rule(row), lookahead);
    return new Explanation(reason, MemberReasons.somethingExtra());
  }

  private int rule(String label) {
    return subject.labels().rule(label).orElseThrow();
  }

  String chosen(int rule, int lookahead) {
    Grammar grammar = subject.grammar();
    if (subject.table().first().terminals(grammar.body(rule)).get(lookahead)) {
      return Phrase.CHOSEN_BY_FIRST.with(
          subject.describe(rule),
          subject.lookahead(lookahead),
          Explanation.ending(subject.witnesses().starting(grammar.rule(rule).body(), lookahead)));
    }
    return Phrase.CHOSEN_BY_FOLLOW.with(
        subject.describe(rule),
        subject.lookahead(lookahead),
        grammar.rule(rule).head(),
        Explanation.ending(subject.witnesses().following(grammar.head(rule), lookahead)));
  }

  String notChosen(int rule, int lookahead) {
    if (subject.table().first().isNullable(subject.grammar().body(rule))) {
      return Phrase.NOT_CHOSEN_NULLABLE.with(
          subject.describe(rule),
          subject.lookahead(lookahead),
          subject.grammar().rule(rule).head());
    }
    return Phrase.NOT_CHOSEN.with(subject.describe(rule), subject.lookahead(lookahead));
  }
}
