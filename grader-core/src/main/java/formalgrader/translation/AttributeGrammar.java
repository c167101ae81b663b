package formalgrader.translation;

import static java.util.Objects.requireNonNull;

import formalgrader.analysis.Budget;
import formalgrader.grammar.Grammar;
import formalgrader.grammar.Symbol;
import formalgrader.grammar.Terminal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Semantic rules for a grammar. In a rule, {@code A} or {@code A0} is its left side, and {@code
 * A1}, {@code A2} are the occurrences on the right; a symbol that occurs once needs no number.
 */
public final class AttributeGrammar {
  /** The position of a rule's left side. */
  public static final int HEAD = -1;

  private static final int DEEPEST = 1_500;

  /** An attribute of one symbol of one rule. */
  public record Site(int rule, int position, String attribute) {}

  /** A node of a parse tree. A leaf has no rule, and its token may have a value. */
  public static final class Node {
    private final Symbol symbol;
    private final List<Node> children = new ArrayList<>();
    private final Map<String, Optional<Value>> values = new HashMap<>();
    private final @Nullable Node parent;
    private int rule = -1;

    private Node(Symbol symbol, @Nullable Node parent) {
      this.symbol = symbol;
      this.parent = parent;
    }

    public Symbol symbol() {
      return symbol;
    }

    public List<Node> children() {
      return Collections.unmodifiableList(children);
    }

    /** This node and all below it, parents first. */
    public List<Node> nodes() {
      return Stream.concat(
              Stream.of(this), children.stream().flatMap(child -> child.nodes().stream()))
          .toList();
    }

    private Node at(int position) {
      return position == HEAD ? this : children.get(position);
    }
  }

  private final Grammar grammar;
  private final Map<Site, Term> definitions = new LinkedHashMap<>();

  public AttributeGrammar(Grammar grammar) {
    this.grammar = grammar;
  }

  public void define(int rule, String target, Term expression) {
    expression.parts().stream()
        .filter(part -> part.isLeaf() && !part.head().matches("\".*|[0-9]+|true|false"))
        .forEach(name -> site(rule, name.head()));
    if (definitions.putIfAbsent(site(rule, target), expression) != null) {
      throw new TranslationFault(TranslationFault.Kind.DEFINED_TWICE, target);
    }
  }

  private Site site(int rule, String name) {
    int dot = name.lastIndexOf('.');
    String symbol = name.substring(0, Math.max(0, dot)).replaceFirst("_(?=\\d+$)", "");
    Map<String, Integer> counts = new HashMap<>();
    Map<String, Integer> places = new HashMap<>();
    for (int position = HEAD; position < grammar.length(rule); position++) {
      String each = symbolAt(new Site(rule, position, "")).name().replaceFirst("^<(.+)>$", "$1");
      places.putIfAbsent(
          each + (position == HEAD ? 0 : counts.merge(each, 1, Integer::sum)), position);
      places.merge(each, position, (first, again) -> first == HEAD ? HEAD : Integer.MIN_VALUE);
    }
    if (places.getOrDefault(symbol, Integer.MIN_VALUE) < HEAD) {
      throw new TranslationFault(TranslationFault.Kind.UNDEFINED, name);
    }
    return new Site(rule, places.getOrDefault(symbol, HEAD), name.substring(dot + 1));
  }

  public Symbol symbolAt(Site site) {
    return site.position == HEAD
        ? grammar.rule(site.rule).head()
        : grammar.rule(site.rule).body().get(site.position);
  }

  public Set<Site> defined() {
    return Collections.unmodifiableSet(definitions.keySet());
  }

  /** The terminals whose {@code val} some rule reads. */
  public Set<Symbol> valued() {
    return definitions.entrySet().stream()
        .flatMap(
            entry ->
                entry.getValue().parts().stream()
                    .filter(part -> part.isLeaf() && part.head().endsWith(".val"))
                    .map(part -> symbolAt(site(entry.getKey().rule, part.head()))))
        .filter(Terminal.class::isInstance)
        .collect(Collectors.toSet());
  }

  /**
   * The tree of a left parse. Each token has its {@code text}, and a {@code val} if it is given
   * one.
   */
  public Node tree(List<Integer> leftParse, Function<Symbol, Optional<Value>> tokenValues) {
    return grow(new Node(grammar.start(), null), leftParse.iterator(), tokenValues);
  }

  private Node grow(
      Node node, Iterator<Integer> parse, Function<Symbol, Optional<Value>> tokenValues) {
    if (node.symbol instanceof Terminal) {
      node.values.put("text", Optional.of(new Value.Text(node.symbol.name())));
      tokenValues.apply(node.symbol).ifPresent(value -> node.values.put("val", Optional.of(value)));
    } else {
      node.rule = parse.next();
      grammar
          .rule(node.rule)
          .body()
          .forEach(symbol -> node.children.add(grow(new Node(symbol, node), parse, tokenValues)));
    }
    return node;
  }

  /** Evaluates on demand, so any order that has no circle will do. */
  public Value value(Node node, String attribute, Budget budget) {
    return value(node, attribute, 0, budget);
  }

  private Value value(Node node, String attribute, int depth, Budget budget) {
    String name = node.symbol + "." + attribute;
    Optional<Value> known = node.values.get(attribute);
    if (node.values.containsKey(attribute)) {
      return requireNonNull(known)
          .orElseThrow(() -> new TranslationFault(TranslationFault.Kind.CIRCULAR, name));
    }
    Term own = definitions.get(new Site(node.rule, HEAD, attribute));
    Term inherited =
        node.parent == null
            ? null
            : definitions.get(
                new Site(node.parent.rule, node.parent.children.indexOf(node), attribute));
    if ((own == null) == (inherited == null) || depth > DEEPEST) {
      throw new TranslationFault(
          depth > DEEPEST
              ? TranslationFault.Kind.TOO_LARGE
              : own == null ? TranslationFault.Kind.UNDEFINED : TranslationFault.Kind.DEFINED_TWICE,
          name);
    }
    Node context = own != null ? node : requireNonNull(node.parent);
    Term term = own != null ? own : requireNonNull(inherited);
    int deeper = depth + 2 + term.parts().size();
    node.values.put(attribute, Optional.empty());
    Value value =
        Value.of(
            term,
            used ->
                value(
                    context.at(site(context.rule, used).position),
                    used.substring(used.lastIndexOf('.') + 1),
                    deeper,
                    budget),
            budget);
    node.values.put(attribute, Optional.of(value));
    return value;
  }
}
