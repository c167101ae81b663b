package formalgrader.grammar;

import java.util.List;

/** A sequence of terminals. */
public record Word(List<Terminal> letters) {
  public Word {
    letters = List.copyOf(letters);
  }

  public int length() {
    return letters.size();
  }

  public List<String> names() {
    return letters.stream().map(Terminal::name).toList();
  }

  @Override
  public String toString() {
    return Symbol.spell(letters);
  }
}
