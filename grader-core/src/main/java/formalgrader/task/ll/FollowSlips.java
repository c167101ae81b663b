package formalgrader.task.ll;

import formalgrader.analysis.FirstSets;
import formalgrader.analysis.FollowSets;
import formalgrader.analysis.Inclusions;
import formalgrader.analysis.Lazy;
import formalgrader.grammar.Grammar;
import formalgrader.grammar.Symbol;
import formalgrader.message.Mistake;
import formalgrader.task.CellValues;
import formalgrader.task.Slip;
import formalgrader.task.Subject;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** The usual wrong ways to compute FOLLOW, each applied throughout and to one set alone. */
final class FollowSlips {
  /** When a nonterminal takes over FOLLOW of its rule's head. */
  private enum Inherit {
    RIGHTLY,
    NEVER,
    ONLY_WHEN_LAST,
    ALWAYS,
    BACKWARDS,
    BOTH_WAYS
  }

  /** How far past a nonterminal its followers are sought. */
  private enum Look {
    PAST_NULLABLE,
    AT_NEXT_SYMBOL
  }

  /** A nonterminal in a right side, with what can start the rest. */
  private record Occurrence(
      int nonterminal, int head, BitSet next, BitSet rest, boolean last, boolean restVanishes) {
    BitSet followers(Look look) {
      return look == Look.PAST_NULLABLE ? rest : next;
    }

    boolean inherits(Inherit inherit) {
      return switch (inherit) {
        case RIGHTLY, BOTH_WAYS -> restVanishes;
        case ONLY_WHEN_LAST -> last;
        case ALWAYS -> true;
        case NEVER, BACKWARDS -> false;
      };
    }

    boolean bequeaths(Inherit inherit) {
      return restVanishes && (inherit == Inherit.BACKWARDS || inherit == Inherit.BOTH_WAYS);
    }
  }

  private final Subject subject;
  private final Grammar grammar;
  private final CellValues expected;
  private final Lazy<List<Occurrence>> occurrences = new Lazy<>(this::findOccurrences);

  FollowSlips(Subject subject, CellValues expected) {
    this.subject = subject;
    this.grammar = subject.grammar();
    this.expected = expected;
  }

  List<Slip> all() {
    List<Slip> slips = new ArrayList<>();
    slips.add(new Slip(Mistake.EPSILON_IN_FOLLOW, (key, given) -> given.contains(Symbol.EMPTY)));
    slips.add(
        Slip.giving(
            Mistake.END_MARKER_MISSING,
            () -> key -> NamedSets.without(expected.at(key), subject.notation().endMarker())));
    Mistake notInherited = Mistake.FOLLOW_NOT_INHERITED;
    add(slips, notInherited, Inherit.NEVER, Look.PAST_NULLABLE);
    add(slips, notInherited, Inherit.ONLY_WHEN_LAST, Look.PAST_NULLABLE);
    add(slips, Mistake.STOPPED_AT_NULLABLE, Inherit.RIGHTLY, Look.AT_NEXT_SYMBOL);
    add(slips, Mistake.STOPPED_AT_NULLABLE, Inherit.ONLY_WHEN_LAST, Look.AT_NEXT_SYMBOL);
    Mistake backwards = Mistake.FOLLOW_INHERITED_BACKWARDS;
    add(slips, backwards, Inherit.BACKWARDS, Look.PAST_NULLABLE);
    add(slips, backwards, Inherit.BOTH_WAYS, Look.PAST_NULLABLE);
    add(slips, Mistake.FOLLOW_OVER_INHERITED, Inherit.ALWAYS, Look.PAST_NULLABLE);
    slips.add(
        Slip.giving(
            Mistake.ONE_PASS_ONLY,
            () -> onePass(Inherit.RIGHTLY, Look.PAST_NULLABLE, sets -> sets::get)));
    return slips;
  }

  private void add(List<Slip> slips, Mistake mistake, Inherit inherit, Look look) {
    slips.add(Slip.giving(mistake, () -> throughout(inherit, look)));
    slips.add(
        Slip.giving(
            mistake, () -> onePass(inherit, look, unused -> subject.table().follow()::lookaheads)));
  }

  private List<Occurrence> findOccurrences() {
    FirstSets first = subject.table().first();
    List<Occurrence> found = new ArrayList<>();
    for (int rule = 0; rule < grammar.ruleCount(); rule++) {
      BitSet next = new BitSet();
      BitSet rest = new BitSet();
      boolean vanishes = true;
      for (int i = grammar.length(rule) - 1; i >= 0; i--) {
        int code = grammar.at(rule, i);
        if (!Grammar.isTerminal(code)) {
          found.add(
              new Occurrence(
                  code, grammar.head(rule), next, rest, i == grammar.length(rule) - 1, vanishes));
        }
        next = first.terminals(code);
        rest = first.isNullable(code) ? (BitSet) rest.clone() : new BitSet();
        rest.or(next);
        vanishes &= first.isNullable(code);
      }
    }
    return found;
  }

  private CellValues throughout(Inherit inherit, Look look) {
    Inclusions sets = new Inclusions(grammar.nonterminalCount());
    sets.add(Grammar.START, grammar.endOfInput());
    for (Occurrence occurrence : occurrences.get()) {
      sets.addAll(occurrence.nonterminal, occurrence.followers(look));
      if (occurrence.inherits(inherit)) {
        sets.include(occurrence.nonterminal, occurrence.head);
      }
      if (occurrence.bequeaths(inherit)) {
        sets.include(occurrence.head, occurrence.nonterminal);
      }
    }
    return NamedSets.follow(subject, new FollowSets(sets.solve()));
  }

  /** Visits each occurrence once, and inherits from the sets that {@code source} chooses. */
  private CellValues onePass(
      Inherit inherit, Look look, Function<List<BitSet>, IntFunction<BitSet>> source) {
    List<BitSet> sets = Stream.generate(BitSet::new).limit(grammar.nonterminalCount()).toList();
    IntFunction<BitSet> from = source.apply(sets);
    sets.get(Grammar.START).set(grammar.endOfInput());
    for (Occurrence occurrence : occurrences.get()) {
      sets.get(occurrence.nonterminal).or(occurrence.followers(look));
      if (occurrence.inherits(inherit) && occurrence.head != occurrence.nonterminal) {
        sets.get(occurrence.nonterminal).or(from.apply(occurrence.head));
      }
      if (occurrence.bequeaths(inherit) && occurrence.head != occurrence.nonterminal) {
        sets.get(occurrence.head).or(from.apply(occurrence.nonterminal));
      }
    }
    return NamedSets.follow(subject, new FollowSets(sets));
  }
}
