package formalgrader.analysis.lr;

import formalgrader.analysis.Budget;
import formalgrader.analysis.Inclusions;
import formalgrader.analysis.Lookaheads;
import formalgrader.grammar.Grammar;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The table of strong LR(k) parsing, which has one state and no items. Rule 0, S' → # S, is added.
 * A stack symbol is a symbol's code, {@link #BOTTOM} or {@link #GOAL}.
 */
public final class StrongLr {
  public static final int BOTTOM = Integer.MIN_VALUE;
  public static final int GOAL = Integer.MAX_VALUE;

  /** The top of the stack, and the lookahead. */
  public record Place(int top, List<Integer> lookahead) {}

  private final Map<Place, Set<LrAction>> cells = new LinkedHashMap<>();

  public StrongLr(Grammar grammar, int k, Budget budget) {
    Lookaheads sets = Lookaheads.of(grammar, k, budget);
    List<Set<Integer>> before = before(grammar);
    Set<List<Integer>> end = Set.of(List.of(grammar.endOfInput()));
    put(GOAL, end, new LrAction.Accept(), budget);
    put(Grammar.START, end, new LrAction.Reduce(LrAction.ADDED_RULE), budget);
    put(
        BOTTOM,
        sets.concat(sets.eff(new int[] {Grammar.START}, budget), end, budget),
        new LrAction.Shift(0),
        budget);
    for (int rule = 0; rule < grammar.ruleCount(); rule++) {
      int[] body = grammar.body(rule);
      Set<List<Integer>> follow = sets.follow(grammar.head(rule));
      for (int top :
          body.length == 0 ? before.get(grammar.head(rule)) : Set.of(body[body.length - 1])) {
        put(top, follow, new LrAction.Reduce(rule), budget);
      }
      for (int i = 0; i + 1 < body.length; i++) {
        put(
            body[i],
            sets.concat(
                sets.eff(Arrays.copyOfRange(body, i + 1, body.length), budget), follow, budget),
            new LrAction.Shift(0),
            budget);
      }
    }
  }

  private void put(int top, Set<List<Integer>> lookaheads, LrAction action, Budget budget) {
    budget.spend(lookaheads.size());
    lookaheads.forEach(
        lookahead ->
            cells
                .computeIfAbsent(new Place(top, lookahead), unused -> new LinkedHashSet<>())
                .add(action));
  }

  /** For each nonterminal, the stack symbols that can stand directly left of it. */
  public static List<Set<Integer>> before(Grammar grammar) {
    int shift = grammar.endOfInput() + 1;
    Inclusions sets = new Inclusions(grammar.nonterminalCount());
    sets.add(Grammar.START, 0);
    for (int rule = 0; rule < grammar.ruleCount(); rule++) {
      int[] body = grammar.body(rule);
      for (int i = 0; i < body.length; i++) {
        if (!Grammar.isTerminal(body[i]) && i == 0) {
          sets.include(body[i], grammar.head(rule));
        } else if (!Grammar.isTerminal(body[i])) {
          sets.add(body[i], body[i - 1] + shift);
        }
      }
    }
    return sets.solve().stream()
        .<Set<Integer>>map(
            set ->
                new LinkedHashSet<>(
                    set.stream().mapToObj(bit -> bit == 0 ? BOTTOM : bit - shift).toList()))
        .toList();
  }

  public Map<Place, Set<LrAction>> cells() {
    return Collections.unmodifiableMap(cells);
  }

  public boolean isConflictFree() {
    return cells.values().stream().allMatch(actions -> actions.size() == 1);
  }
}
