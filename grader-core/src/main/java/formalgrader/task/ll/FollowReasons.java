package formalgrader.task.ll;

import formalgrader.analysis.Witnesses;
import formalgrader.message.Phrase;
import formalgrader.task.Explanation;
import formalgrader.task.MemberReasons;
import formalgrader.task.Subject;
import java.util.Arrays;
import java.util.Optional;

/** Why a member is or is not in a FOLLOW set. */
record FollowReasons(Subject subject) implements MemberReasons {
  @Override
  public Explanation missing(String row, String member) {
    int nonterminal = subject.nonterminal(row);
    int lookahead = subject.lookahead(member);
    Optional<Witnesses.Place> origin = subject.witnesses().followOrigin(nonterminal, lookahead);
    if (origin.isEmpty()) {
      return new Explanation(
          Phrase.MISSING_END.with(member, row), MemberReasons.somethingMissing());
    }
    int rule = origin.get().rule();
    int[] body = subject.grammar().body(rule);
    boolean direct =
        subject
            .table()
            .first()
            .terminals(Arrays.copyOfRange(body, origin.get().position() + 1, body.length))
            .get(lookahead);
    String shown = Explanation.ending(subject.witnesses().following(nonterminal, lookahead));
    String reason =
        direct
            ? Phrase.MISSING_FOLLOWER.with(member, row, subject.describe(rule), shown)
            : Phrase.MISSING_INHERITED.with(
                member, subject.grammar().rule(rule).head(), row, subject.describe(rule), shown);
    return new Explanation(reason, MemberReasons.lookAt(subject, rule));
  }

  @Override
  public Explanation extra(String row, String member) {
    String reason;
    if (subject.lookahead(member) < 0) {
      reason = Phrase.EXTRA_NON_TERMINAL.with(member);
    } else if (member.equals(subject.notation().endMarker())) {
      reason = Phrase.EXTRA_END.with(member, row);
    } else {
      reason = Phrase.EXTRA_IN_FOLLOW.with(member, row);
    }
    return new Explanation(reason, MemberReasons.somethingExtra());
  }
}
