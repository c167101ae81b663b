package formalgrader.task.ll;

import formalgrader.analysis.FirstSets;
import formalgrader.analysis.FollowSets;
import formalgrader.grammar.Symbol;
import formalgrader.notation.Entries;
import formalgrader.task.CellValues;
import formalgrader.task.Subject;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;

/** The engine's sets as the values of cells. */
final class NamedSets {
  private NamedSets() {}

  static CellValues first(Subject subject, FirstSets first) {
    return key -> {
      int[] form = subject.grammar().codes(subject.form(key.row()));
      return first(subject, first.terminals(form), first.isNullable(form));
    };
  }

  static Set<String> first(Subject subject, BitSet terminals, boolean nullable) {
    Set<String> members = subject.names(terminals);
    if (nullable && subject.notation().epsilonInFirst()) {
      members.add(Symbol.EMPTY);
    }
    return members;
  }

  static CellValues follow(Subject subject, FollowSets follow) {
    return key -> subject.names(follow.lookaheads(subject.nonterminal(key.row())));
  }

  static CellValues predict(Subject subject, IntFunction<BitSet> predict) {
    return key -> subject.names(predict.apply(subject.labels().rule(key.row()).orElseThrow()));
  }

  static Set<String> without(Set<String> members, String member) {
    Set<String> rest = new LinkedHashSet<>(members);
    rest.remove(member);
    return rest;
  }

  /** Remembers values, since one reference serves many sheets. */
  static CellValues remembered(CellValues values) {
    Map<Entries.Key, Set<String>> known = new ConcurrentHashMap<>();
    return key -> known.computeIfAbsent(key, values::at);
  }
}
