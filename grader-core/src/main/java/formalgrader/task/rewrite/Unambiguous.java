package formalgrader.task.rewrite;

import formalgrader.analysis.Budget;
import formalgrader.analysis.Usefulness;
import formalgrader.analysis.lr.LrAutomaton;
import formalgrader.analysis.lr.LrParser;
import formalgrader.grammar.Grammar;
import formalgrader.grammar.Rule;
import formalgrader.grammar.Symbol;
import formalgrader.language.Ambiguity;
import formalgrader.language.CanonicalText;
import formalgrader.message.Mistake;
import formalgrader.message.Phrase;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * No word has two trees. An LR(1) table without conflicts shows that, whether it reads from the
 * left or from the right; two trees refute it; and anything else is for staff.
 *
 * @param vouched the instructor's solution, which is taken on their word, under any names
 */
record Unambiguous(Optional<Grammar> vouched) implements Requirement {
  private static final long WORK = 1_000_000;

  @Override
  public String row() {
    return "unambiguous";
  }

  private static Grammar judged(Grammar grammar) {
    return new Usefulness(
            new Grammar(grammar.start(), grammar.rules().stream().distinct().toList()))
        .reduced();
  }

  @Override
  public boolean holds(Grammar grammar, Budget budget) {
    Grammar judged = judged(grammar);
    return judged.ruleCount() == 0 || LrParser.of(judged, budget).isPresent();
  }

  private boolean isShown(Grammar grammar) {
    return Stream.of(grammar, mirrored(grammar))
        .anyMatch(
            each -> Budget.attempt(() -> Optional.of(holds(each, new Budget(WORK)))).orElse(false));
  }

  private static String nameless(Grammar grammar) {
    return CanonicalText.of(grammar, name -> name);
  }

  private static Grammar mirrored(Grammar grammar) {
    List<Rule> rules = new ArrayList<>();
    for (Rule rule : grammar.rules()) {
      List<Symbol> body = new ArrayList<>(rule.body());
      Collections.reverse(body);
      rules.add(new Rule(rule.head(), body));
    }
    return new Grammar(grammar.start(), rules);
  }

  static Optional<Ambiguity.Witness> witness(Grammar grammar) {
    return Budget.attempt(() -> Ambiguity.find(judged(grammar), new Budget(WORK)));
  }

  /** An ambiguous grammar is as far off as its table has conflicts. */
  @Override
  public long distance(Grammar grammar) {
    return isShown(grammar) || witness(grammar).isEmpty()
        ? 0
        : Budget.attempt(
                () ->
                    Optional.of(
                        new LrAutomaton(judged(grammar), LrAutomaton.Method.LALR1, new Budget(WORK))
                            .conflictCount()))
            .orElse(WORK);
  }

  @Override
  public Fault fault(Grammar grammar) {
    Ambiguity.Witness found = witness(grammar).orElseThrow();
    return new Fault(
        Mistake.STILL_AMBIGUOUS,
        Phrase.TWO_TREES_OF.with(Symbol.spell(found.form()), found.one(), found.other()));
  }

  @Override
  public Optional<String> doubt(Grammar grammar) {
    return isShown(grammar)
            || vouched.map(Unambiguous::nameless).equals(Optional.of(nameless(grammar)))
        ? Optional.empty()
        : Optional.of(Phrase.AMBIGUITY_UNDECIDED.with());
  }
}
