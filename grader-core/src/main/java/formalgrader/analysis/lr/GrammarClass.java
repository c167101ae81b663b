package formalgrader.analysis.lr;

import formalgrader.analysis.Budget;
import formalgrader.analysis.Lookaheads;
import formalgrader.analysis.ll.LlTable;
import formalgrader.grammar.Grammar;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** A class of grammars, by its name in an exercise file, such as {@code strong-ll2}. */
public record GrammarClass(String name) {
  private static final Pattern NAME =
      Pattern.compile("(?:ll|strong-ll|strong-lr)[1-4]|lr0|slr1|lalr1|lr1");

  public static Optional<GrammarClass> named(String name) {
    return NAME.matcher(name).matches() ? Optional.of(new GrammarClass(name)) : Optional.empty();
  }

  public boolean holds(Grammar grammar, Budget budget) {
    int k = name.charAt(name.length() - 1) - '0';
    return switch (name.substring(0, name.length() - 1)) {
      case "ll" ->
          k == 1
              ? LlTable.of(grammar).isConflictFree()
              : Lookaheads.of(grammar, k, budget).isLl(budget);
      case "strong-ll" -> Lookaheads.of(grammar, k, budget).isStrongLl(budget);
      case "strong-lr" -> new StrongLr(grammar, k, budget).isConflictFree();
      default ->
          new LrAutomaton(
                  grammar, LrAutomaton.Method.valueOf(name.toUpperCase(Locale.ROOT)), budget)
              .isConflictFree();
    };
  }

  /** The name as textbooks print it. */
  public String title() {
    return name.toUpperCase(Locale.ROOT).replace("STRONG-", "strong ").replaceFirst("\\d", "($0)");
  }
}
