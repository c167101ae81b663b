package formalgrader.task;

import static java.util.stream.Collectors.joining;

import formalgrader.message.Phrase;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Explains a wrong set member by member. */
public interface MemberReasons {
  int MOST_OF_EACH = 3;

  /** Why a member belongs. */
  Explanation missing(String row, String member);

  /** Why it does not. */
  Explanation extra(String row, String member);

  default Explanation explain(String row, Set<String> given, Set<String> expected) {
    List<String> lacking = expected.stream().filter(member -> !given.contains(member)).toList();
    List<String> surplus = given.stream().filter(member -> !expected.contains(member)).toList();
    List<Explanation> parts =
        Stream.concat(
                lacking.stream().limit(MOST_OF_EACH).map(member -> missing(row, member)),
                surplus.stream().limit(MOST_OF_EACH).map(member -> extra(row, member)))
            .toList();
    int unexplained = lacking.size() + surplus.size() - parts.size();
    String reason =
        parts.stream().map(Explanation::reason).collect(joining("\n"))
            + (unexplained > 0 ? " " + Phrase.MORE_MEMBERS.with(unexplained) : "");
    return new Explanation(
        reason,
        parts.stream()
            .map(Explanation::pointer)
            .filter(pointer -> !pointer.isEmpty())
            .distinct()
            .collect(joining(" ")));
  }

  static String lookAt(Subject subject, int rule) {
    return Phrase.LOOK_AT_RULE.with(subject.labels().of(rule));
  }

  static String somethingMissing() {
    return Phrase.SOMETHING_MISSING.with();
  }

  static String somethingExtra() {
    return Phrase.SOMETHING_EXTRA.with();
  }
}
