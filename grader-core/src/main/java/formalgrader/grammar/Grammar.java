package formalgrader.grammar;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * An immutable context-free grammar whose symbols are interned as small integers.
 *
 * <p>Invariants: rules are indexed from 0 in the order given. Nonterminal 0 is the start symbol and
 * the others follow in the order in which they first head a rule. Terminals are indexed in order of
 * appearance, and the index after the last is the end of input. A symbol's <em>code</em> is its
 * index for a nonterminal and the complement of its index for a terminal.
 */
public final class Grammar {
  /** The index of the start symbol. */
  public static final int START = 0;

  private final List<Rule> rules;
  private final List<Nonterminal> nonterminals = new ArrayList<>();
  private final List<Terminal> terminals = new ArrayList<>();
  private final Map<Symbol, Integer> codes = new HashMap<>();
  private final int[] heads;
  private final int[][] bodies;
  private final List<List<Integer>> rulesByHead = new ArrayList<>();
  private final int size;

  /** A grammar that starts at the head of its first rule. */
  public Grammar(List<Rule> rules) {
    this(rules.get(0).head(), rules);
  }

  /** A grammar with any start symbol. A nonterminal without rules derives nothing. */
  public Grammar(Nonterminal start, List<Rule> rules) {
    this.rules = List.copyOf(rules);
    heads = new int[rules.size()];
    bodies = new int[rules.size()][];
    intern(start);
    for (int rule = 0; rule < heads.length; rule++) {
      heads[rule] = intern(this.rules.get(rule).head());
      rulesByHead.get(heads[rule]).add(rule);
    }
    int symbols = heads.length;
    for (int rule = 0; rule < heads.length; rule++) {
      List<Symbol> body = this.rules.get(rule).body();
      bodies[rule] = new int[body.size()];
      for (int i = 0; i < body.size(); i++) {
        bodies[rule][i] = intern(body.get(i));
      }
      symbols += body.size();
    }
    size = symbols;
    rulesByHead.replaceAll(List::copyOf);
  }

  private int intern(Symbol symbol) {
    Integer known = codes.get(symbol);
    if (known != null) {
      return known;
    }
    int code;
    if (symbol instanceof Terminal terminal) {
      code = ~terminals.size();
      terminals.add(terminal);
    } else {
      code = nonterminals.size();
      nonterminals.add((Nonterminal) symbol);
      rulesByHead.add(new ArrayList<>());
    }
    codes.put(symbol, code);
    return code;
  }

  public static boolean isTerminal(int code) {
    return code < 0;
  }

  public Nonterminal start() {
    return nonterminals.get(START);
  }

  public List<Rule> rules() {
    return rules;
  }

  public Rule rule(int rule) {
    return rules.get(rule);
  }

  public int ruleCount() {
    return heads.length;
  }

  public List<Nonterminal> nonterminals() {
    return Collections.unmodifiableList(nonterminals);
  }

  public int nonterminalCount() {
    return nonterminals.size();
  }

  public List<Terminal> terminals() {
    return Collections.unmodifiableList(terminals);
  }

  /** The lookahead index that stands for the end of input. */
  public int endOfInput() {
    return terminals.size();
  }

  /** The number of symbols in all rules, heads included. */
  public int size() {
    return size;
  }

  public boolean contains(Symbol symbol) {
    return codes.containsKey(symbol);
  }

  public int code(Symbol symbol) {
    Integer code = codes.get(symbol);
    if (code == null) {
      throw new IllegalArgumentException(symbol + " is not a symbol of this grammar");
    }
    return code;
  }

  public int[] codes(List<? extends Symbol> symbols) {
    int[] coded = new int[symbols.size()];
    for (int i = 0; i < coded.length; i++) {
      coded[i] = code(symbols.get(i));
    }
    return coded;
  }

  public Symbol symbol(int code) {
    return isTerminal(code) ? terminals.get(~code) : nonterminals.get(code);
  }

  public int head(int rule) {
    return heads[rule];
  }

  public int length(int rule) {
    return bodies[rule].length;
  }

  /** The code of the symbol at a position of a rule's body. */
  public int at(int rule, int position) {
    return bodies[rule][position];
  }

  /** A copy of a rule's body as codes. */
  public int[] body(int rule) {
    return bodies[rule].clone();
  }

  public List<Integer> rulesOf(int nonterminal) {
    return rulesByHead.get(nonterminal);
  }

  /** The grammar of the chosen rules. Its symbols are indexed afresh. */
  public Grammar keeping(BitSet chosen) {
    if (chosen.cardinality() == heads.length) {
      return this;
    }
    return new Grammar(start(), chosen.stream().mapToObj(rules::get).toList());
  }

  public BitSet allRules() {
    BitSet all = new BitSet();
    all.set(0, heads.length);
    return all;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Grammar grammar
        && start().equals(grammar.start())
        && rules.equals(grammar.rules);
  }

  @Override
  public int hashCode() {
    return rules.hashCode();
  }

  @Override
  public String toString() {
    return rules.stream().map(Rule::toString).collect(Collectors.joining("\n"));
  }
}
