package formalgrader.notation;

import static java.util.stream.Collectors.joining;

import formalgrader.grammar.Grammar;
import formalgrader.grammar.Nonterminal;
import formalgrader.grammar.Rule;
import formalgrader.grammar.Symbol;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** A tree as someone drew it, right or wrong. */
public record Tree(String label, List<Tree> children) {
  public static final int DEEPEST = 200;

  public Tree {
    children = List.copyOf(children);
  }

  /** The tree of a whole left parse. */
  public static Tree of(Grammar grammar, Iterator<Integer> leftParse) {
    Rule rule = grammar.rule(leftParse.next());
    List<Tree> children = new ArrayList<>();
    for (Symbol symbol : rule.body()) {
      children.add(
          symbol instanceof Nonterminal
              ? of(grammar, leftParse)
              : new Tree(symbol.name(), List.of()));
    }
    return ofRule(rule, children);
  }

  /** An empty rule has the leaf ε. */
  public static Tree ofRule(Rule rule, List<Tree> children) {
    return new Tree(
        rule.head().name(),
        children.isEmpty() ? List.of(new Tree(Symbol.EMPTY, List.of())) : children);
  }

  /** This node and all below it, parents first. */
  public List<Tree> nodes() {
    List<Tree> nodes = new ArrayList<>(List.of(this));
    children.forEach(child -> nodes.addAll(child.nodes()));
    return nodes;
  }

  public List<Tree> innerNodes() {
    return nodes().stream().filter(node -> !node.children.isEmpty()).toList();
  }

  public String bracketed() {
    String name = label.matches(".*[\\[\\]].*") ? Lexicon.quoted(label) : label;
    return children.isEmpty()
        ? name
        : children.stream().map(Tree::bracketed).collect(joining(" ", "[" + name + " ", "]"));
  }

  /** One node a line, with lines that lead to its children. */
  public List<String> drawn() {
    List<String> lines = new ArrayList<>(List.of(label));
    for (int i = 0; i < children.size(); i++) {
      boolean last = i == children.size() - 1;
      List<String> below = children.get(i).drawn();
      lines.add((last ? "└─ " : "├─ ") + below.get(0));
      below.stream().skip(1).forEach(line -> lines.add((last ? "   " : "│  ") + line));
    }
    return lines;
  }
}
