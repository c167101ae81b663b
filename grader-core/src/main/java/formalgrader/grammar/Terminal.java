package formalgrader.grammar;

import org.jspecify.annotations.Nullable;

/** A symbol that words are made of. */
public record Terminal(String name) implements Symbol {
  // Written out here, in Nonterminal and in Rule: the generated methods are slow to link, which
  // every short command would pay for.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Terminal terminal && name.equals(terminal.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return name;
  }
}
