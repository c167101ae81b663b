package formalgrader.language;

import static org.assertj.core.api.Assertions.assertThat;

import formalgrader.analysis.Budget;
import formalgrader.analysis.Derivation;
import formalgrader.grammar.Grammar;
import formalgrader.grammar.Symbol;
import formalgrader.grammar.Terminal;
import formalgrader.grammar.Word;
import formalgrader.testing.Grammars;
import formalgrader.testing.Textbook;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class MembershipTest {
  @Test
  void acceptsJustTheEnumeratedWordsAndDerivesThem() {
    Random random = new Random(4);
    Grammar everything = Grammars.parse("S -> a S | b S | c S | ε");
    Set<List<Symbol>> candidates = Textbook.words(everything, 4);
    for (int round = 0; round < 600; round++) {
      Grammar grammar = Grammars.any(random);
      Set<List<Symbol>> words = Textbook.words(grammar, 4);
      Membership membership = new Membership(grammar);
      for (List<Symbol> candidate : candidates) {
        assertThat(membership.derives(candidate, new Budget(1_000_000)))
            .as("%s in%n%s", candidate, grammar)
            .isEqualTo(words.contains(candidate));
      }
      for (List<Symbol> letters : words) {
        Word word = new Word(letters.stream().map(Terminal.class::cast).toList());
        Derivation derivation = membership.derivation(word).orElseThrow();
        assertThat(derivation.result()).isEqualTo(letters);
        assertThat(Textbook.isValid(derivation, grammar)).isTrue();
      }
    }
  }
}
