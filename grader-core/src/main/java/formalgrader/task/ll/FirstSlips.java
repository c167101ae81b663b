package formalgrader.task.ll;

import formalgrader.analysis.FirstSets;
import formalgrader.analysis.Lazy;
import formalgrader.grammar.Grammar;
import formalgrader.grammar.Symbol;
import formalgrader.message.Mistake;
import formalgrader.notation.Entries;
import formalgrader.task.CellValues;
import formalgrader.task.Slip;
import formalgrader.task.Subject;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The usual wrong ways to compute FIRST. */
final class FirstSlips {
  private final Subject subject;
  private final Grammar grammar;
  private final FirstSets right;
  private final CellValues expected;

  FirstSlips(Subject subject, CellValues expected) {
    this.subject = subject;
    this.grammar = subject.grammar();
    this.right = subject.table().first();
    this.expected = expected;
  }

  static BitSet directlyNullable(Grammar grammar) {
    BitSet nullable = new BitSet();
    IntStream.range(0, grammar.ruleCount())
        .filter(rule -> grammar.length(rule) == 0)
        .forEach(rule -> nullable.set(grammar.head(rule)));
    return nullable;
  }

  List<Slip> all() {
    Mistake stopped = Mistake.STOPPED_AT_NULLABLE;
    Lazy<FirstSets> leading =
        new Lazy<>(() -> FirstSets.from(grammar, grammar.allRules(), new BitSet()));
    List<Slip> slips = new ArrayList<>();
    if (!subject.notation().epsilonInFirst()) {
      slips.add(new Slip(Mistake.EPSILON_IN_FIRST, this::hasExtraEpsilon));
    }
    slips.add(
        new Slip(
            Mistake.EPSILON_INHERITED,
            (key, given) -> hasExtraEpsilon(key, given) && startsNullable(key.row())));
    slips.add(
        new Slip(
            stopped,
            (key, given) -> stopsEarly(key, given, leading.get()),
            Optional.of(new Lazy<>(() -> key -> stoppingEarly(key, leading.get())))));
    slips.add(new Slip(stopped, (key, given) -> stopsEarly(key, given, right)));
    slips.add(
        new Slip(
            Mistake.EPSILON_MISSING,
            (key, given) ->
                lacksEpsilon(key, given)
                    && forms(key.row()).stream().anyMatch(form -> form.length == 0)));
    slips.add(new Slip(Mistake.INDIRECT_NULLABLE_MISSED, this::lacksEpsilon));
    slips.add(
        Slip.giving(
            Mistake.INDIRECT_NULLABLE_MISSED,
            () ->
                NamedSets.first(
                    subject,
                    FirstSets.from(grammar, grammar.allRules(), directlyNullable(grammar)))));
    slips.add(new Slip(Mistake.FOLLOW_IN_FIRST, this::addsFollow));
    slips.add(new Slip(Mistake.WENT_PAST_NON_NULLABLE, this::takesEverySymbol));
    Mistake onePass = Mistake.ONE_PASS_ONLY;
    slips.add(Slip.giving(onePass, () -> onePass(rule -> rule)));
    slips.add(Slip.giving(onePass, () -> onePass(rule -> grammar.ruleCount() - 1 - rule)));
    return slips;
  }

  /** The right sides of a nonterminal, or else the string itself. */
  private List<int[]> forms(String row) {
    return subject.lexicon().nonterminals().contains(row)
        ? grammar.rulesOf(subject.nonterminal(row)).stream().map(grammar::body).toList()
        : List.of(grammar.codes(subject.form(row)));
  }

  private boolean hasExtraEpsilon(Entries.Key key, Set<String> given) {
    return NamedSets.without(given, Symbol.EMPTY).equals(expected.at(key));
  }

  private boolean lacksEpsilon(Entries.Key key, Set<String> given) {
    return NamedSets.without(expected.at(key), Symbol.EMPTY).equals(given);
  }

  /** Whether ε can be handed up from a leading symbol, at any depth. */
  private boolean startsNullable(String row) {
    Deque<int[]> open = new ArrayDeque<>(forms(row));
    BitSet seen = new BitSet();
    while (!open.isEmpty()) {
      int[] form = open.remove();
      if (form.length > 0 && right.isNullable(form[0])) {
        return true;
      }
      if (form.length > 0 && !Grammar.isTerminal(form[0]) && !seen.get(form[0])) {
        seen.set(form[0]);
        grammar.rulesOf(form[0]).forEach(rule -> open.add(grammar.body(rule)));
      }
    }
    return false;
  }

  private Set<String> stoppingEarly(Entries.Key key, FirstSets below) {
    BitSet leading = new BitSet();
    forms(key.row()).stream()
        .filter(form -> form.length > 0)
        .forEach(form -> below.addTo(leading, form[0]));
    return NamedSets.first(subject, leading, expected.at(key).contains(Symbol.EMPTY));
  }

  private boolean stopsEarly(Entries.Key key, Set<String> given, FirstSets below) {
    Set<String> terminals = NamedSets.without(given, Symbol.EMPTY);
    return terminals.equals(NamedSets.without(stoppingEarly(key, below), Symbol.EMPTY))
        && !terminals.equals(NamedSets.without(expected.at(key), Symbol.EMPTY));
  }

  private boolean addsFollow(Entries.Key key, Set<String> given) {
    if (!subject.lexicon().nonterminals().contains(key.row())
        || !right.isNullable(subject.nonterminal(key.row()))) {
      return false;
    }
    BitSet both = subject.table().follow().lookaheads(subject.nonterminal(key.row()));
    right.addTo(both, subject.nonterminal(key.row()));
    return NamedSets.without(given, Symbol.EMPTY).equals(subject.names(both));
  }

  private boolean takesEverySymbol(Entries.Key key, Set<String> given) {
    BitSet all = new BitSet();
    forms(key.row()).stream().flatMapToInt(Arrays::stream).forEach(code -> right.addTo(all, code));
    return NamedSets.without(given, Symbol.EMPTY).equals(subject.names(all));
  }

  private CellValues onePass(IntUnaryOperator order) {
    List<BitSet> sets = Stream.generate(BitSet::new).limit(grammar.nonterminalCount()).toList();
    FirstSets growing = new FirstSets(grammar, right.nullable(), sets);
    IntStream.range(0, grammar.ruleCount())
        .map(order)
        .forEach(rule -> sets.get(grammar.head(rule)).or(growing.terminals(grammar.body(rule))));
    return NamedSets.first(subject, growing);
  }
}
