package formalgrader.task.ll;

import formalgrader.analysis.FirstSets;
import formalgrader.analysis.FollowSets;
import formalgrader.analysis.ll.LlTable;
import formalgrader.grammar.Grammar;
import formalgrader.grammar.Symbol;
import formalgrader.task.Attempt;
import formalgrader.task.CellValues;
import formalgrader.task.Marking;
import formalgrader.task.Subject;
import formalgrader.task.Topic;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * What follows from a student's earlier answers. A topic that the exercise does not ask about is
 * worked out from those before it; one that is less than half right lets nothing follow.
 */
final class OwnSets {
  private final Subject subject;
  private final Grammar grammar;
  private final Attempt attempt;

  OwnSets(Subject subject, Attempt attempt) {
    this.subject = subject;
    this.grammar = subject.grammar();
    this.attempt = attempt;
  }

  private Optional<Marking> earlier(String kind) {
    return attempt.earlier(new Topic(kind, subject, 1));
  }

  /** The student's FIRST sets, once for each place where they said what is nullable. */
  List<FirstSets> first() {
    Optional<Marking> nullable = earlier(LlKinds.NULLABLE);
    Optional<Marking> first = earlier(LlKinds.FIRST);
    if (first.isPresent() && !first.get().isMostlyRight()) {
      return List.of();
    }
    List<BitSet> nullables = new ArrayList<>();
    if (first.isPresent() && subject.notation().epsilonInFirst()) {
      nullables.add(withEpsilon(first.get()));
    }
    nullable.filter(Marking::isMostlyRight).map(this::withEpsilon).ifPresent(nullables::add);
    if (nullables.isEmpty() && nullable.isEmpty()) {
      nullables.add(subject.table().first().nullable());
    }
    return nullables.stream()
        .distinct()
        .map(
            vanishing ->
                first
                    .map(own -> new FirstSets(grammar, vanishing, terminals(own)))
                    .orElseGet(() -> FirstSets.from(grammar, grammar.allRules(), vanishing)))
        .toList();
  }

  /**
   * The student's PREDICT sets: as they gave them, and as their FIRST and FOLLOW sets have them.
   */
  List<CellValues> predict() {
    List<CellValues> predicts = new ArrayList<>();
    earlier(LlKinds.PREDICT)
        .filter(Marking::isMostlyRight)
        .map(Marking::asGiven)
        .ifPresent(predicts::add);
    Optional<Marking> follow = earlier(LlKinds.FOLLOW);
    if (follow.isEmpty() || follow.get().isMostlyRight()) {
      for (FirstSets first : first()) {
        LlTable table =
            new LlTable(
                first,
                follow
                    .map(own -> new FollowSets(terminals(own)))
                    .orElseGet(() -> FollowSets.of(first)));
        predicts.add(NamedSets.predict(subject, table::predict));
      }
    }
    return predicts;
  }

  private BitSet withEpsilon(Marking marking) {
    CellValues given = marking.asGiven();
    BitSet nullable = new BitSet();
    subject.nonterminals().stream()
        .filter(row -> given.at(row).contains(Symbol.EMPTY))
        .forEach(row -> nullable.set(subject.nonterminal(row)));
    return nullable;
  }

  private List<BitSet> terminals(Marking marking) {
    CellValues given = marking.asGiven();
    return subject.nonterminals().stream().map(row -> subject.indices(given.at(row))).toList();
  }
}
