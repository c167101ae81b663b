package formalgrader.grading;

import formalgrader.analysis.Budget;
import formalgrader.analysis.Cheapest;
import formalgrader.analysis.FirstSets;
import formalgrader.analysis.LeftRecursion;
import formalgrader.analysis.ll.Conflict;
import formalgrader.analysis.lr.GrammarClass;
import formalgrader.grammar.Grammar;
import formalgrader.grammar.Nonterminal;
import formalgrader.grammar.Symbol;
import formalgrader.grammar.Word;
import formalgrader.language.rewrite.Rewrite;
import formalgrader.task.Subject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Everything the engine knows about one grammar, in the names of its notation. */
public record Analysis(Subject subject) {
  /** A cell of the LL(1) table with several rules. {@code cause} is FF or FFL. */
  public record Clash(String nonterminal, String lookahead, List<String> rules, String cause) {}

  public List<String> nullable() {
    return subject.table().first().nullable().stream()
        .mapToObj(subject.nonterminals()::get)
        .toList();
  }

  public List<String> first(String nonterminal) {
    int code = subject.nonterminal(nonterminal);
    FirstSets first = subject.table().first();
    boolean epsilon = first.isNullable(code) && subject.notation().epsilonInFirst();
    return Stream.concat(
            subject.names(first.terminals(code)).stream(),
            epsilon ? Stream.of(Symbol.EMPTY) : Stream.empty())
        .toList();
  }

  public Set<String> follow(String nonterminal) {
    return subject.names(subject.table().follow().lookaheads(subject.nonterminal(nonterminal)));
  }

  public Set<String> predict(int rule) {
    return subject.names(subject.table().predict(rule));
  }

  /** The filled cells of a row of the LL(1) table, by lookahead. */
  public Map<String, List<String>> tableRow(String nonterminal) {
    Map<String, List<String>> row = new LinkedHashMap<>();
    subject
        .table()
        .row(subject.nonterminal(nonterminal))
        .forEach((lookahead, rules) -> row.put(subject.lookahead(lookahead), labels(rules)));
    return row;
  }

  public List<Clash> conflicts() {
    return subject
        .table()
        .conflicts()
        .map(
            conflict ->
                new Clash(
                    subject.grammar().symbol(conflict.nonterminal()).name(),
                    subject.lookahead(conflict.lookahead()),
                    labels(conflict.rules()),
                    conflict.cause() == Conflict.Cause.FIRST_FIRST ? "FF" : "FFL"))
        .toList();
  }

  private List<String> labels(List<Integer> rules) {
    return rules.stream().map(subject.labels()::of).toList();
  }

  /** Whether the grammar is in each usual class; a class that takes too much work is left out. */
  public Map<GrammarClass, Boolean> classes() {
    Map<GrammarClass, Boolean> classes = new LinkedHashMap<>();
    Stream.of("ll1", "strong-ll2", "ll2", "strong-lr1", "lr0", "slr1", "lalr1", "lr1")
        .map(GrammarClass::new)
        .forEach(
            each ->
                Budget.attempt(
                        () -> Optional.of(each.holds(subject.grammar(), new Budget(500_000))))
                    .ifPresent(holds -> classes.put(each, holds)));
    return classes;
  }

  public List<String> leftRecursive() {
    return names(
        new LeftRecursion(subject.table().first())
            .groups().stream().flatMap(List::stream).toList());
  }

  public List<String> unproductive() {
    return names(subject.usefulness().unproductive());
  }

  public List<String> unreachable() {
    return names(subject.usefulness().unreachable());
  }

  private static List<String> names(List<Nonterminal> symbols) {
    return symbols.stream().map(Nonterminal::name).toList();
  }

  public Optional<Word> shortestWord() {
    return subject.language().isEmpty()
        ? Optional.empty()
        : Budget.attempt(
            () ->
                Optional.of(
                    Cheapest.words(subject.grammar())
                        .word(new int[] {Grammar.START}, new Budget(100_000))));
  }

  /** The way to an LL(1) grammar, if this one is not and a way was found. */
  public Optional<Rewrite> rewrite() {
    return subject.table().isConflictFree() ? Optional.empty() : subject.language().rewrite();
  }
}
