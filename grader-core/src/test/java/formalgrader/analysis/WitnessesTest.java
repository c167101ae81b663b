package formalgrader.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import formalgrader.analysis.ll.ErrorInputs;
import formalgrader.analysis.ll.LlTable;
import formalgrader.grammar.Grammar;
import formalgrader.grammar.Nonterminal;
import formalgrader.grammar.Symbol;
import formalgrader.grammar.Terminal;
import formalgrader.grammar.Word;
import formalgrader.language.Membership;
import formalgrader.testing.Grammars;
import formalgrader.testing.Textbook;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class WitnessesTest {
  /** No derivation with fewer steps, up to four, ends in a form that passes the test. */
  private static void assertShortestShowing(
      Derivation derivation, Grammar grammar, Predicate<List<Symbol>> shows) {
    assertThat(Textbook.isValid(derivation, grammar)).as("%s", grammar).isTrue();
    assertThat(derivation.result())
        .as("%s", grammar)
        .matches(form -> shows.test(List.copyOf(form)));
    Set<List<Symbol>> forms = Set.of(derivation.forms().get(0));
    for (int steps = 0; steps < Math.min(4, derivation.steps()); steps++) {
      assertThat(forms).as("%s", grammar).noneMatch(shows);
      forms =
          forms.stream()
              .flatMap(form -> Textbook.successors(form, grammar).stream())
              .collect(Collectors.toSet());
    }
  }

  @Test
  void everyMemberHasAShortestDerivationThatShowsIt() {
    Random random = new Random(2);
    for (int round = 0; round < 1_000; round++) {
      Grammar grammar = new Usefulness(Grammars.any(random)).reduced();
      if (grammar.ruleCount() == 0) {
        continue;
      }
      LlTable table = LlTable.of(grammar);
      Witnesses witnesses = new Witnesses(grammar);
      for (Nonterminal head : grammar.nonterminals()) {
        int code = grammar.code(head);
        for (int next : table.first().terminals(code).stream().toArray()) {
          assertShortestShowing(
              witnesses.starting(List.of(head), next).orElseThrow(),
              grammar,
              form -> form.indexOf(grammar.terminals().get(next)) == 0);
        }
        for (int next : table.follow().lookaheads(code).stream().toArray()) {
          Symbol end = new Terminal("$");
          Symbol after = next == grammar.endOfInput() ? end : grammar.terminals().get(next);
          assertShortestShowing(
              witnesses.following(code, next).orElseThrow(),
              grammar,
              form ->
                  Collections.indexOfSubList(
                          Symbol.concat(form, List.of(end)), List.of(head, after))
                      >= 0);
        }
      }
    }
  }

  /** The cells that a plain predictive parser consults, as "nonterminal lookahead". */
  private static List<String> cellsConsulted(LlTable table, Word word) {
    Grammar grammar = table.grammar();
    List<String> cells = new ArrayList<>();
    Deque<Integer> stack = new ArrayDeque<>(List.of(Grammar.START));
    int read = 0;
    while (!stack.isEmpty()) {
      int next =
          read < word.length() ? ~grammar.code(word.letters().get(read)) : grammar.endOfInput();
      int top = stack.pop();
      if (Grammar.isTerminal(top)) {
        assertThat(~top).isEqualTo(next);
        read++;
        continue;
      }
      cells.add(top + " " + next);
      if (table.cell(top, next).isEmpty()) {
        break;
      }
      int[] body = grammar.body(table.cell(top, next).get(0));
      for (int i = body.length - 1; i >= 0; i--) {
        stack.push(body[i]);
      }
    }
    return cells;
  }

  @Test
  void theInputForATableCellLeadsTheParserToIt() {
    Random random = new Random(3);
    int emptyCellsReached = 0;
    for (int round = 0; round < 150; round++) {
      Grammar grammar = Grammars.ll1(random);
      LlTable table = LlTable.of(grammar);
      Witnesses witnesses = new Witnesses(grammar);
      ErrorInputs errors = new ErrorInputs(table);
      for (int head = 0; head < grammar.nonterminalCount(); head++) {
        for (int next = 0; next <= grammar.endOfInput(); next++) {
          for (int rule : table.cell(head, next)) {
            Word word = witnesses.inputUsing(rule, next).orElseThrow();
            assertThat(new Membership(grammar).derives(word.letters(), new Budget(100_000)))
                .isTrue();
            assertThat(cellsConsulted(table, word)).contains(head + " " + next);
          }
          Optional<Word> rejected = errors.reaching(head, next);
          if (rejected.isPresent()) {
            assertThat(cellsConsulted(table, rejected.get())).endsWith(head + " " + next);
            emptyCellsReached++;
          }
        }
      }
    }
    assertThat(emptyCellsReached).isGreaterThan(500);
  }
}
