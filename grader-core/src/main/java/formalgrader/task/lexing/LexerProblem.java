package formalgrader.task.lexing;

import formalgrader.analysis.Budget;
import formalgrader.automata.Fsa;
import formalgrader.automata.RegularLanguage;
import formalgrader.message.Phrase;
import formalgrader.notation.AutomatonTable;
import formalgrader.notation.Findings;
import formalgrader.notation.Line;
import formalgrader.notation.YesNo;
import formalgrader.report.Cell;
import formalgrader.report.Layout;
import formalgrader.task.Attempt;
import formalgrader.task.Cells;
import formalgrader.task.Marking;
import formalgrader.task.Problem;
import formalgrader.task.Question;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A lexer's automaton: one cell for the words of each token. */
record LexerProblem(Lexer lexer) implements Problem {
  @Override
  public Question question() {
    return new Question(
        Phrase.ASK_LEXER.with(),
        lexer.rules(),
        List.of("| -> P | Q | | |", "| Q | | Q | word |"),
        AutomatonTable.form(lexer.dfa().letters(), "token"));
  }

  @Override
  public List<String> solution() {
    return AutomatonTable.write(lexer.dfa(), lexer.dfa().letters());
  }

  @Override
  public List<Fsa> automata(List<Line> answer) {
    return AutomatonTable.read(answer, new Findings()).stream().toList();
  }

  @Override
  public Marking mark(List<Line> answer, Attempt attempt) {
    Optional<Fsa> read = AutomatonTable.read(answer, attempt.findings());
    if (read.isEmpty()) {
      return Cells.marking(
          lexer.tokens().stream().map(token -> Cells.missing(token, YesNo.YES)).toList(), attempt);
    }
    List<Cell> cells = new ArrayList<>();
    for (String token :
        Stream.concat(
                lexer.tokens().stream(),
                read.get().accepting().values().stream().distinct().limit(20))
            .distinct()
            .toList()) {
      RegularLanguage right =
          new RegularLanguage(lexer.dfa().only(token), new Budget(Long.MAX_VALUE));
      cells.add(
          RegularProblem.languageCell(
              token.isEmpty() ? "no token" : token,
              RegularProblem.language(read.get().only(token))
                  .map(own -> RegularProblem.verdict(right, own))));
    }
    Marking tokens = Cells.marking(cells, attempt);
    if (read.get().isDeterministic()) {
      return tokens;
    }
    cells.add(
        Cells.wrong("deterministic", YesNo.NO, YesNo.YES, Phrase.IT_IS_NOT.with("deterministic")));
    return new Marking(
        Layout.VALUES, cells, true, tokens.part(), tokens.whole().add(tokens.whole()), null);
  }
}
