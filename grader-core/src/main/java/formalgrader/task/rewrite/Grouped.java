package formalgrader.task.rewrite;

import formalgrader.analysis.Budget;
import formalgrader.analysis.Usefulness;
import formalgrader.analysis.lr.LrAutomaton;
import formalgrader.grammar.Grammar;
import formalgrader.grammar.Symbol;
import formalgrader.language.Groupings;
import formalgrader.message.Code;
import formalgrader.message.Mistake;
import formalgrader.message.Phrase;
import formalgrader.notation.Findings;
import formalgrader.task.Preferences;
import formalgrader.task.Setting;
import java.util.List;
import java.util.Optional;

/**
 * No part of a tree cuts across an operation, as the stated precedence groups it.
 *
 * @param levelsOnly whether operators of one level may be grouped in any way, as in a list
 */
record Grouped(Groupings due, boolean levelsOnly) implements Requirement {
  private static final long WORK = 20_000_000;

  static Grouped of(Setting setting, Preferences preferences, boolean levelsOnly) {
    Grammar given = setting.subject().grammar();
    LrAutomaton settled =
        setting.within(
            budget ->
                new LrAutomaton(given, LrAutomaton.Method.LR1, preferences.resolution(), budget));
    if (!settled.isConflictFree()) {
      throw Findings.fatal(setting.options().line(), Code.GROUPING_OPEN);
    }
    return new Grouped(new Groupings(settled, preferences.resolution().precedence()), levelsOnly);
  }

  @Override
  public String row() {
    return "grouping";
  }

  private List<Groupings.Crossing> crossings(Grammar grammar, Budget budget) {
    Grammar reduced = new Usefulness(grammar).reduced();
    return reduced.ruleCount() == 0
        ? List.of()
        : due.crossedBy(reduced, budget).stream()
            .filter(found -> !(levelsOnly && found.sameLevel()))
            .toList();
  }

  private Optional<List<Groupings.Crossing>> crossings(Grammar grammar) {
    return Budget.attempt(() -> Optional.of(crossings(grammar, new Budget(WORK))));
  }

  @Override
  public boolean holds(Grammar grammar, Budget budget) {
    return crossings(grammar, budget).isEmpty();
  }

  @Override
  public long distance(Grammar grammar) {
    return crossings(grammar).orElse(List.of()).size();
  }

  @Override
  public Fault fault(Grammar grammar) {
    Groupings.Crossing found = crossings(grammar).orElseThrow().get(0);
    return new Fault(
        found.sameLevel() ? Mistake.WRONG_ASSOCIATIVITY : Mistake.WRONG_PRECEDENCE,
        Phrase.GROUPS_TOGETHER.with(
            Symbol.spell(found.word()),
            Symbol.spell(found.word().subList(found.from(), found.to()))));
  }

  @Override
  public Optional<String> doubt(Grammar grammar) {
    return crossings(grammar).isEmpty()
        ? Optional.of(Phrase.TOO_LARGE_TO_COMPARE.with())
        : Optional.empty();
  }
}
