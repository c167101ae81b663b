package formalgrader.task.rewrite;

import static java.util.stream.Collectors.joining;

import formalgrader.analysis.LeftRecursion;
import formalgrader.analysis.Usefulness;
import formalgrader.analysis.ll.Conflict;
import formalgrader.analysis.ll.LlTable;
import formalgrader.grammar.Grammar;
import formalgrader.message.Mistake;
import formalgrader.message.Phrase;
import formalgrader.notation.Notation;
import formalgrader.task.Subject;
import java.util.List;

/** The grammar is LL(1). As in the definition, rules that derive no word do not count. */
record Ll1Requirement(Notation notation) implements Requirement {
  private static final int CONFLICTS_NAMED = 3;

  @Override
  public String row() {
    return "ll1";
  }

  private static Grammar judged(Grammar grammar) {
    Usefulness usefulness = new Usefulness(grammar);
    return usefulness.languageIsEmpty() ? grammar : usefulness.reduced();
  }

  @Override
  public long distance(Grammar grammar) {
    LlTable table = LlTable.of(judged(grammar));
    return Math.max(table.surplus(), new LeftRecursion(table.first()).exists() ? 1 : 0);
  }

  @Override
  public Fault fault(Grammar grammar) {
    Subject answer = new Subject(judged(grammar), notation);
    List<Conflict> conflicts = answer.table().conflicts().limit(CONFLICTS_NAMED).toList();
    String clashes =
        conflicts.stream().map(conflict -> describe(answer, conflict)).collect(joining(" "));
    List<Integer> cycle = new LeftRecursion(answer.table().first()).cycle();
    if (!cycle.isEmpty()) {
      return new Fault(
          Mistake.LEFT_RECURSION_REMAINS,
          (recursion(answer.grammar(), cycle) + " " + clashes).strip());
    }
    return new Fault(
        conflicts.get(0).cause() == Conflict.Cause.FIRST_FIRST
            ? Mistake.ALTERNATIVES_START_ALIKE
            : Mistake.FOLLOW_CONFLICT,
        clashes);
  }

  static String recursion(Grammar grammar, List<Integer> cycle) {
    return Phrase.RECURSION_THROUGH.with(grammar.rule(cycle.get(0)).head(), listed(grammar, cycle));
  }

  private static String describe(Subject answer, Conflict conflict) {
    return Phrase.CLASH.with(
        listed(answer.grammar(), conflict.rules()), answer.lookahead(conflict.lookahead()));
  }

  static String listed(Grammar grammar, List<Integer> rules) {
    return rules.stream()
        .limit(4)
        .map(rule -> "`" + grammar.rule(rule) + "`")
        .collect(joining(Phrase.AND.with().transform(and -> " " + and + " ")));
  }
}
