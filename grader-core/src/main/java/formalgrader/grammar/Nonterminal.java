package formalgrader.grammar;

import org.jspecify.annotations.Nullable;

/** A symbol that rules replace. */
public record Nonterminal(String name) implements Symbol {
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Nonterminal nonterminal && name.equals(nonterminal.name);
  }

  @Override
  public int hashCode() {
    return ~name.hashCode();
  }

  @Override
  public String toString() {
    return name;
  }
}
