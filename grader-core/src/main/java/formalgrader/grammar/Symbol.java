package formalgrader.grammar;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;

/** A grammar symbol. Two symbols are equal when their kind and name are. */
public sealed interface Symbol permits Terminal, Nonterminal {
  /** How the empty sequence is written. */
  String EMPTY = "ε";

  String name();

  /** The names with single spaces between them, or {@link #EMPTY}. */
  static String spell(List<? extends Symbol> symbols) {
    if (symbols.isEmpty()) {
      return EMPTY;
    }
    StringJoiner text = new StringJoiner(" ");
    for (Symbol symbol : symbols) {
      text.add(symbol.name());
    }
    return text.toString();
  }

  static List<Symbol> concat(List<? extends Symbol> left, List<? extends Symbol> right) {
    List<Symbol> both = new ArrayList<>(left.size() + right.size());
    both.addAll(left);
    both.addAll(right);
    return Collections.unmodifiableList(both);
  }
}
