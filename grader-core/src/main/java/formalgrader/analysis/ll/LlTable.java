package formalgrader.analysis.ll;

import formalgrader.analysis.FirstSets;
import formalgrader.analysis.FollowSets;
import formalgrader.grammar.Grammar;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The PREDICT set of each rule, read by rule or as an LL(1) table. */
public final class LlTable {
  private final Grammar grammar;
  private final FirstSets first;
  private final FollowSets follow;
  private final BitSet[] predict;

  public static LlTable of(Grammar grammar) {
    FirstSets first = FirstSets.of(grammar);
    return new LlTable(first, FollowSets.of(first));
  }

  public LlTable(FirstSets first, FollowSets follow) {
    this.grammar = first.grammar();
    this.first = first;
    this.follow = follow;
    predict = new BitSet[grammar.ruleCount()];
    for (int rule = 0; rule < predict.length; rule++) {
      int[] body = grammar.body(rule);
      predict[rule] = first.terminals(body);
      if (first.isNullable(body)) {
        predict[rule].or(follow.lookaheads(grammar.head(rule)));
      }
    }
  }

  public Grammar grammar() {
    return grammar;
  }

  public FirstSets first() {
    return first;
  }

  public FollowSets follow() {
    return follow;
  }

  /** The lookaheads that choose a rule, as a fresh set. */
  public BitSet predict(int rule) {
    return (BitSet) predict[rule].clone();
  }

  /** The number of entries in all cells. */
  public long entries() {
    long entries = 0;
    for (BitSet set : predict) {
      entries += set.cardinality();
    }
    return entries;
  }

  public List<Integer> cell(int nonterminal, int lookahead) {
    List<Integer> rules = new ArrayList<>();
    for (int rule : grammar.rulesOf(nonterminal)) {
      if (predict[rule].get(lookahead)) {
        rules.add(rule);
      }
    }
    return rules;
  }

  /** The filled cells of a nonterminal, by lookahead. */
  public SortedMap<Integer, List<Integer>> row(int nonterminal) {
    SortedMap<Integer, List<Integer>> row = new TreeMap<>();
    for (int rule : grammar.rulesOf(nonterminal)) {
      BitSet set = predict[rule];
      for (int next = set.nextSetBit(0); next >= 0; next = set.nextSetBit(next + 1)) {
        row.computeIfAbsent(next, unused -> new ArrayList<>(1)).add(rule);
      }
    }
    return row;
  }

  /** How many entries would have to go for every cell to hold at most one. */
  public long surplus() {
    long filled = 0;
    BitSet row = new BitSet();
    for (int nonterminal = 0; nonterminal < grammar.nonterminalCount(); nonterminal++) {
      row.clear();
      for (int rule : grammar.rulesOf(nonterminal)) {
        row.or(predict[rule]);
      }
      filled += row.cardinality();
    }
    return entries() - filled;
  }

  public boolean isConflictFree() {
    return surplus() == 0;
  }

  /** The conflicts row by row, each worked out only when it is consumed. */
  public Stream<Conflict> conflicts() {
    return IntStream.range(0, grammar.nonterminalCount()).boxed().flatMap(this::conflictsOf);
  }

  private Stream<Conflict> conflictsOf(int nonterminal) {
    BitSet seen = new BitSet();
    BitSet shared = new BitSet();
    for (int rule : grammar.rulesOf(nonterminal)) {
      BitSet again = predict(rule);
      again.and(seen);
      shared.or(again);
      seen.or(predict[rule]);
    }
    return shared.stream().mapToObj(lookahead -> conflict(nonterminal, lookahead));
  }

  private Conflict conflict(int nonterminal, int lookahead) {
    List<Integer> rules = cell(nonterminal, lookahead);
    int starting = 0;
    int nullable = 0;
    for (int rule : rules) {
      int[] body = grammar.body(rule);
      starting += first.terminals(body).get(lookahead) ? 1 : 0;
      nullable += first.isNullable(body) ? 1 : 0;
    }
    boolean firstsMeet = starting > 1 || nullable > 1;
    return new Conflict(
        nonterminal,
        lookahead,
        rules,
        firstsMeet ? Conflict.Cause.FIRST_FIRST : Conflict.Cause.FIRST_FOLLOW);
  }
}
