package formalgrader.analysis.ll;

import formalgrader.analysis.Budget;
import formalgrader.grammar.Grammar;
import formalgrader.grammar.Terminal;
import formalgrader.grammar.Word;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds inputs that lead a predictive parser to the empty cells of its table, shortest first. */
public final class ErrorInputs {
  private static final int WORK = 200_000;

  private record Cell(int nonterminal, int lookahead) {}

  /** A stack with its top last, and the input that was read on the way to it. */
  private record Configuration(List<Integer> stack, List<Terminal> read) {}

  private final LlTable table;
  private final Grammar grammar;
  private final Map<Cell, Word> inputs = new HashMap<>();

  public ErrorInputs(LlTable table) {
    this.table = table;
    this.grammar = table.grammar();
    try {
      explore(new Budget(WORK));
    } catch (Budget.Exhausted e) {
      // There are endless stacks. The cells met so far have their inputs; the others go without.
    }
  }

  /** An input on which the parser stops at this empty cell, if a short one does. */
  public Optional<Word> reaching(int nonterminal, int lookahead) {
    return Optional.ofNullable(inputs.get(new Cell(nonterminal, lookahead)));
  }

  private void explore(Budget budget) {
    Deque<Configuration> open = new ArrayDeque<>();
    open.add(new Configuration(List.of(Grammar.START), List.of()));
    Set<List<Integer>> seen = new HashSet<>();
    while (!open.isEmpty()) {
      Configuration from = open.remove();
      for (int lookahead = 0; lookahead <= grammar.endOfInput(); lookahead++) {
        read(from, lookahead, budget).filter(next -> seen.add(next.stack)).ifPresent(open::add);
      }
    }
  }

  private Optional<Configuration> read(Configuration from, int lookahead, Budget budget) {
    List<Integer> stack = new ArrayList<>(from.stack);
    List<Terminal> read = new ArrayList<>(from.read);
    budget.spend(1L + stack.size() + read.size());
    if (lookahead != grammar.endOfInput()) {
      read.add(grammar.terminals().get(lookahead));
    }
    while (!stack.isEmpty()) {
      int top = stack.remove(stack.size() - 1);
      if (Grammar.isTerminal(top)) {
        return ~top == lookahead ? Optional.of(new Configuration(stack, read)) : Optional.empty();
      }
      budget.spend(1L + grammar.rulesOf(top).size());
      List<Integer> rules = table.cell(top, lookahead);
      if (rules.isEmpty()) {
        inputs.putIfAbsent(new Cell(top, lookahead), new Word(read));
      }
      if (rules.size() != 1) {
        break;
      }
      budget.spend(grammar.length(rules.get(0)));
      for (int i = grammar.length(rules.get(0)) - 1; i >= 0; i--) {
        stack.add(grammar.at(rules.get(0), i));
      }
    }
    return Optional.empty();
  }
}
