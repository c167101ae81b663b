package formalgrader.notation.shape;

import formalgrader.grammar.Grammar;
import formalgrader.grammar.Symbol;
import formalgrader.notation.Tree;
import formalgrader.notation.shape.items.LrState;
import java.util.List;
import java.util.Map;

/**
 * An answer as a structure to draw and edit, with what the question offers to build it from. It
 * holds nothing of the reference. An answer that is not begun has an empty figure.
 */
public sealed interface Figure {
  /** {@code token} is what an accepting state of a lexer stands for, and otherwise empty. */
  record State(String name, boolean start, boolean accepting, String token) {}

  /** An empty list is ε. A finite automaton neither pops nor pushes. */
  record Move(String from, String to, List<String> read, List<String> pop, List<String> push) {
    public Move(String from, String to, List<String> read) {
      this(from, to, read, List.of(), List.of());
    }
  }

  /** One rule. */
  record Production(String head, List<String> body) {
    public static List<Production> of(Grammar grammar) {
      return grammar.rules().stream()
          .map(
              rule ->
                  new Production(
                      rule.head().name(), rule.body().stream().map(Symbol::name).toList()))
          .toList();
    }
  }

  /** A finite automaton. */
  record Finite(List<State> states, List<Move> moves) implements Figure {}

  /** A pushdown automaton. {@code bottom} is empty until it has a move. */
  record Pushdown(
      List<String> letters,
      boolean byEmptyStack,
      String bottom,
      List<State> states,
      List<Move> moves)
      implements Figure {}

  /**
   * One tree, or several.
   *
   * @param rules none if the tree is not one of a grammar
   * @param rows the rows of the form that each take a tree
   * @param trees those that are given, by their rows
   */
  record Trees(String start, List<Production> rules, List<String> rows, Map<String, Tree> trees)
      implements Figure {}

  /** The sentential forms of a derivation. */
  record Derivation(String start, List<Production> rules, List<List<String>> forms)
      implements Figure {}

  /**
   * The states of an LR automaton.
   *
   * @param items every rule with its dot at every place
   * @param lookaheads what may be one; none if items have none
   */
  record ItemSets(
      List<String> items, List<String> symbols, List<String> lookaheads, List<LrState> states)
      implements Figure {}

  /** A grammar. */
  record Rules(List<Production> rules) implements Figure {}
}
