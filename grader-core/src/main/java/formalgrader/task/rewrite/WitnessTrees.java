package formalgrader.task.rewrite;

import formalgrader.grammar.Grammar;
import formalgrader.grammar.Rule;
import formalgrader.grammar.Symbol;
import formalgrader.grammar.Terminal;
import formalgrader.grammar.Word;
import formalgrader.language.Ambiguity;
import formalgrader.language.Membership;
import formalgrader.language.Parses;
import formalgrader.notation.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The trees that show a fault of a grammar. They are made of that grammar's rules alone. */
public final class WitnessTrees {
  private WitnessTrees() {}

  /** None if the grammar does not derive the word, or only in too many steps. */
  public static Optional<Tree> ofWord(Grammar grammar, List<String> letters) {
    return new Membership(grammar)
        .derivation(new Word(letters.stream().map(Terminal::new).toList()))
        .filter(derivation -> derivation.steps() < Tree.DEEPEST)
        .flatMap(derivation -> new Parses(grammar).rules(derivation.forms(), Parses.Order.LEFTMOST))
        .map(leftParse -> Tree.of(grammar, leftParse.iterator()));
  }

  /** The two trees that marking names; none if it finds none, or they are too large. */
  public static List<Tree> ofAmbiguity(Grammar grammar) {
    return Unambiguous.witness(grammar)
        .filter(found -> found.ways().stream().allMatch(way -> way.size() < Tree.DEEPEST))
        .map(found -> found.ways().stream().map(way -> grown(found.form(), way)).toList())
        .orElse(List.of());
  }

  /** Undoes the steps from the last, so that each node is made after its children. */
  private static Tree grown(List<Symbol> leaves, List<Ambiguity.Step> steps) {
    List<Tree> trees =
        new ArrayList<>(leaves.stream().map(leaf -> new Tree(leaf.name(), List.of())).toList());
    for (int i = steps.size() - 1; i >= 0; i--) {
      int at = steps.get(i).at();
      Rule rule = steps.get(i).rule();
      List<Tree> children = trees.subList(at, at + rule.body().size());
      Tree parent = Tree.ofRule(rule, children);
      children.clear();
      trees.add(at, parent);
    }
    return trees.get(0);
  }
}
