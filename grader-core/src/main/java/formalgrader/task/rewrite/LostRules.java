package formalgrader.task.rewrite;

import formalgrader.analysis.Budget;
import formalgrader.analysis.Usefulness;
import formalgrader.grammar.Grammar;
import formalgrader.grammar.Nonterminal;
import formalgrader.grammar.Rule;
import formalgrader.grammar.Symbol;
import formalgrader.language.Language;
import formalgrader.language.Membership;
import formalgrader.language.ShortWords;
import formalgrader.language.Verdict;
import formalgrader.message.Mistake;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Names what an answer lost, by trying the usual repairs. A repair fits if it brings the missing
 * word back without adding a short word that is not in the language.
 */
final class LostRules {
  private static final int LARGEST_GRAMMAR = 40;
  private static final int LONGEST_WORD = 30;
  private static final int MOST_COUNTS = 4;

  private record Repair(Mistake mistake, Grammar grammar) {}

  private LostRules() {}

  static Optional<Mistake> find(Language reference, Grammar answer, Verdict.Different different) {
    if (different.onlyIn() == Verdict.Side.ANSWER
        || answer.nonterminalCount() > LARGEST_GRAMMAR
        || different.word().length() > LONGEST_WORD) {
      return Optional.empty();
    }
    Budget budget = new Budget(1_000_000);
    return Budget.attempt(
        () ->
            repairs(answer).stream()
                .filter(
                    repair ->
                        new Membership(repair.grammar).derives(different.word().letters(), budget))
                .limit(MOST_COUNTS)
                .filter(
                    repair ->
                        ShortWords.count(
                                    reference.reduced(),
                                    new Usefulness(repair.grammar).reduced(),
                                    different.word().length())
                                .onlyInAnswer()
                                .signum()
                            == 0)
                .map(Repair::mistake)
                .findFirst());
  }

  private static List<Repair> repairs(Grammar answer) {
    Mistake epsilon = Mistake.LOST_EPSILON_RULE;
    Mistake loop = Mistake.LOST_LOOP;
    List<Nonterminal> canStop =
        answer.rules().stream().filter(rule -> rule.body().isEmpty()).map(Rule::head).toList();
    List<Nonterminal> cannot =
        answer.nonterminals().stream().filter(head -> !canStop.contains(head)).toList();
    List<Nonterminal> endless =
        answer.rules().stream()
            .filter(LostRules::loops)
            .map(Rule::head)
            .filter(cannot::contains)
            .distinct()
            .toList();
    List<Repair> repairs = new ArrayList<>();
    repairs.add(new Repair(epsilon, withEpsilon(answer, endless)));
    cannot.forEach(head -> repairs.add(new Repair(epsilon, withEpsilon(answer, List.of(head)))));
    canStop.forEach(head -> repairs.add(new Repair(loop, withLoop(answer, head))));
    return repairs;
  }

  /** The grammars that a right one becomes when a loop loses its recursion or its way out. */
  static List<Grammar> losses(Grammar right) {
    List<Grammar> losses = new ArrayList<>();
    for (Nonterminal head :
        right.rules().stream().filter(LostRules::loops).map(Rule::head).distinct().toList()) {
      losses.add(
          new Grammar(
              right.rules().stream()
                  .filter(rule -> !rule.head().equals(head) || !rule.body().isEmpty())
                  .toList()));
      losses.add(
          new Grammar(
              right.rules().stream()
                  .map(
                      rule ->
                          rule.head().equals(head) && loops(rule)
                              ? new Rule(head, rule.body().subList(0, rule.body().size() - 1))
                              : rule)
                  .toList()));
    }
    return losses;
  }

  private static boolean loops(Rule rule) {
    return !rule.body().isEmpty() && rule.body().get(rule.body().size() - 1).equals(rule.head());
  }

  private static Grammar withEpsilon(Grammar grammar, List<Nonterminal> heads) {
    return new Grammar(
        Stream.concat(
                grammar.rules().stream(), heads.stream().map(head -> new Rule(head, List.of())))
            .toList());
  }

  private static Grammar withLoop(Grammar grammar, Nonterminal head) {
    return new Grammar(
        grammar.rules().stream()
            .map(
                rule ->
                    rule.head().equals(head) && !rule.body().isEmpty() && !loops(rule)
                        ? new Rule(head, Symbol.concat(rule.body(), List.of(head)))
                        : rule)
            .toList());
  }
}
