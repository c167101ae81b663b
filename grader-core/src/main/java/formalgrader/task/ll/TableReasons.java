package formalgrader.task.ll;

import static java.util.Objects.requireNonNull;

import formalgrader.analysis.Lazy;
import formalgrader.analysis.ll.ErrorInputs;
import formalgrader.message.Phrase;
import formalgrader.notation.Entries;
import formalgrader.task.CellValues;
import formalgrader.task.Explanation;
import formalgrader.task.MemberReasons;
import formalgrader.task.Subject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Why a cell of the LL(1) table is wrong, with an input on which it shows. */
final class TableReasons {
  private final Subject subject;
  private final CellValues expected;
  private final PredictReasons predict;
  private final Lazy<ErrorInputs> errorInputs;

  TableReasons(Subject subject, CellValues expected) {
    this.subject = subject;
    this.expected = expected;
    predict = new PredictReasons(subject);
    errorInputs = new Lazy<>(() -> new ErrorInputs(subject.table()));
  }

  Explanation explain(Entries.Key key, Set<String> given) {
    String column = requireNonNull(key.column());
    int lookahead = subject.lookahead(column);
    if (lookahead < 0) {
      return new Explanation(Phrase.NO_SUCH_COLUMN.with(column), "");
    }
    Set<String> due = expected.at(key);
    List<Integer> lacking = rules(due, given);
    List<String> reasons = new ArrayList<>();
    lacking.forEach(rule -> reasons.add(predict.chosen(rule, lookahead)));
    given.stream()
        .filter(label -> !due.contains(label))
        .limit(MemberReasons.MOST_OF_EACH)
        .forEach(label -> reasons.add(whyNot(label, key.row(), lookahead)));
    if (!lacking.isEmpty()) {
      subject
          .witnesses()
          .inputUsing(lacking.get(0), lookahead)
          .ifPresent(
              input ->
                  reasons.add(
                      given.isEmpty()
                          ? Phrase.TABLE_STOPS.with(input)
                          : Phrase.TABLE_STRAYS.with(input)));
    } else if (due.isEmpty()) {
      errorInputs
          .get()
          .reaching(subject.nonterminal(key.row()), lookahead)
          .ifPresent(input -> reasons.add(Phrase.TABLE_GOES_ON.with(input)));
    } else {
      subject
          .witnesses()
          .inputUsing(rules(due, Set.of()).get(0), lookahead)
          .ifPresent(input -> reasons.add(Phrase.TABLE_HESITATES.with(input)));
    }
    return new Explanation(String.join("\n", reasons), Phrase.LOOK_AT_PREDICT.with(key.row()));
  }

  private List<Integer> rules(Set<String> labels, Set<String> except) {
    return labels.stream()
        .filter(label -> !except.contains(label))
        .limit(MemberReasons.MOST_OF_EACH)
        .map(label -> subject.labels().rule(label).orElseThrow())
        .toList();
  }

  private String whyNot(String label, String row, int lookahead) {
    Optional<Integer> rule = subject.labels().rule(label);
    if (rule.isEmpty()) {
      return Phrase.NO_SUCH_RULE.with(label);
    }
    return subject.grammar().head(rule.get()) == subject.nonterminal(row)
        ? predict.notChosen(rule.get(), lookahead)
        : Phrase.OTHER_HEAD.with(row, subject.describe(rule.get()));
  }
}
