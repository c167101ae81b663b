package formalgrader.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import formalgrader.analysis.ll.Conflict;
import formalgrader.analysis.ll.LlTable;
import formalgrader.grammar.Grammar;
import formalgrader.grammar.Nonterminal;
import formalgrader.grammar.Rule;
import formalgrader.testing.Grammars;
import formalgrader.testing.Textbook;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class SetsTest {
  private static Set<String> names(Grammar grammar, BitSet set) {
    return set.stream()
        .mapToObj(i -> i == grammar.endOfInput() ? "$" : grammar.terminals().get(i).name())
        .collect(Collectors.toCollection(HashSet::new));
  }

  @Test
  void setsAndTableAreThoseOfTheTextbookFixpoint() {
    Random random = new Random(1);
    for (int round = 0; round < 5_000; round++) {
      Grammar grammar = Grammars.any(random);
      Textbook textbook = new Textbook(grammar);
      LlTable table = LlTable.of(grammar);
      for (Nonterminal nonterminal : grammar.nonterminals()) {
        int code = grammar.code(nonterminal);
        Set<String> first = names(grammar, table.first().terminals(code));
        if (table.first().isNullable(code)) {
          first.add("ε");
        }
        assertThat(first).as("%s", grammar).isEqualTo(textbook.first(List.of(nonterminal)));
        assertThat(names(grammar, table.follow().lookaheads(code)))
            .as("%s", grammar)
            .isEqualTo(textbook.follow(nonterminal));
      }
      Map<String, Integer> entries = new HashMap<>();
      for (int index = 0; index < grammar.ruleCount(); index++) {
        Rule rule = grammar.rule(index);
        assertThat(names(grammar, table.predict(index))).isEqualTo(textbook.predict(rule));
        textbook.predict(rule).forEach(next -> entries.merge(rule.head() + next, 1, Integer::sum));
      }
      assertThat(table.conflicts().count())
          .isEqualTo(entries.values().stream().filter(count -> count > 1).count());
      assertThat(table.surplus()).isEqualTo(entries.values().stream().mapToInt(n -> n - 1).sum());
    }
  }

  @Test
  void aChainOfTenThousandNonterminalsNeedsNoDeepStack() {
    Grammar grammar = Grammars.parse(Grammars.chain(10_000));
    LlTable table = LlTable.of(grammar);

    assertThat(names(grammar, table.first().terminals(Grammar.START))).containsOnly("b", "z");
    assertThat(names(grammar, table.follow().lookaheads(10_000))).containsOnly("$");
    assertThat(new LeftRecursion(table.first()).exists()).isFalse();
    assertThat(new Usefulness(grammar).reduced()).isEqualTo(grammar);
  }

  @Test
  void uselessSymbolsAreFoundInTheRightOrder() {
    Usefulness usefulness = new Usefulness(Grammars.parse("S -> A B | s ; A -> a ; B -> B b"));

    assertThat(usefulness.unproductive()).containsExactly(new Nonterminal("B"));
    assertThat(usefulness.unreachable()).containsExactly(new Nonterminal("A"));
    assertThat(usefulness.reduced()).isEqualTo(Grammars.parse("S -> s"));
  }

  @Test
  void leftRecursionIsFoundBehindNullableSymbols() {
    Grammar grammar = Grammars.parse("S -> N A x | s ; A -> S a ; N -> n | ε");
    LeftRecursion recursion = new LeftRecursion(FirstSets.of(grammar));

    assertThat(recursion.groups()).hasToString("[[S, A]]");
    assertThat(recursion.cycle()).containsExactly(0, 2);
  }

  @Test
  void conflictsNameTheirCause() {
    LlTable table = LlTable.of(Grammars.parse("S -> A a | b | b c ; A -> a | ε"));

    assertThat(table.conflicts().map(Conflict::cause))
        .containsExactly(Conflict.Cause.FIRST_FIRST, Conflict.Cause.FIRST_FOLLOW);
  }
}
