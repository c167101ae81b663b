package formalgrader.language;

import formalgrader.grammar.Grammar;
import formalgrader.grammar.Terminal;
import formalgrader.grammar.Word;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** The terminals of two grammars under one numbering. The number after the last ends the input. */
final class Alphabet {
  private final List<Terminal> terminals = new ArrayList<>();
  private final Map<Terminal, Integer> letters = new HashMap<>();

  Alphabet(Grammar left, Grammar right) {
    for (Grammar grammar : List.of(left, right)) {
      for (Terminal terminal : grammar.terminals()) {
        if (letters.putIfAbsent(terminal, terminals.size()) == null) {
          terminals.add(terminal);
        }
      }
    }
  }

  int end() {
    return terminals.size();
  }

  /** The letter of each of a grammar's lookaheads, the end of input included. */
  int[] lettersOf(Grammar grammar) {
    return IntStream.concat(
            grammar.terminals().stream().mapToInt(t -> Objects.requireNonNull(letters.get(t))),
            IntStream.of(end()))
        .toArray();
  }

  Word word(Collection<Integer> spelling) {
    return new Word(
        spelling.stream().filter(letter -> letter != end()).map(terminals::get).toList());
  }
}
