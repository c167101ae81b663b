package formalgrader.grammar;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One alternative of a nonterminal. An empty body is an ε-rule. */
public record Rule(Nonterminal head, List<Symbol> body) {
  public Rule {
    body = List.copyOf(body);
  }

  /** This rule with every symbol replaced by one of the same kind. */
  public Rule renamed(UnaryOperator<Symbol> renaming) {
    return new Rule((Nonterminal) renaming.apply(head), body.stream().map(renaming).toList());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rule rule && head.equals(rule.head) && body.equals(rule.body);
  }

  @Override
  public int hashCode() {
    return 31 * head.hashCode() + body.hashCode();
  }

  @Override
  public String toString() {
    return head + " → " + Symbol.spell(body);
  }
}
