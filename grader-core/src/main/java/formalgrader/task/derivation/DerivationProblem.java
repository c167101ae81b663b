package formalgrader.task.derivation;

import formalgrader.analysis.Budget;
import formalgrader.grammar.Symbol;
import formalgrader.language.Parses;
import formalgrader.message.Phrase;
import formalgrader.notation.Dress;
import formalgrader.notation.Form;
import formalgrader.notation.Line;
import formalgrader.notation.Options;
import formalgrader.report.Cell;
import formalgrader.task.Attempt;
import formalgrader.task.Cells;
import formalgrader.task.Marking;
import formalgrader.task.Problem;
import formalgrader.task.Question;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A leftmost or rightmost derivation, marked step by step. */
record DerivationProblem(Parsed parsed, Parses.Order order) implements Problem {
  private List<List<Symbol>> model() {
    return parsed.parses().forms(parsed.rules(order), order);
  }

  @Override
  public Question question() {
    return new Question(
        Phrase.ASK_DERIVATION.with(Options.nameOf(order)),
        List.of(parsed.word().toString()),
        List.of("X => x Y => x y"),
        new Form.Text(List.of()));
  }

  @Override
  public List<String> solution() {
    List<List<Symbol>> forms = model();
    return IntStream.range(0, forms.size())
        .mapToObj(i -> (i == 0 ? "" : "=> ") + Symbol.spell(forms.get(i)))
        .toList();
  }

  @Override
  public Marking mark(List<Line> answer, Attempt attempt) {
    List<List<Symbol>> forms =
        parsed.readForms(new Dress(parsed.subject().lexicon()).off(answer), attempt.findings());
    List<List<Symbol>> model = model();
    boolean arrives =
        !forms.isEmpty() && forms.get(forms.size() - 1).equals(parsed.word().letters());
    List<Cell> cells = new ArrayList<>();
    Budget budget = new Budget(20_000_000);
    boolean onCourse = true;
    for (int i = 1; i < forms.size(); i++) {
      List<Symbol> form = forms.get(i);
      boolean valid = parsed.parses().step(forms.get(i - 1), form, order).isPresent();
      // Each later form follows from this one by a valid step, so a search is seldom needed.
      boolean leadsThere =
          (arrives && isValidFrom(forms, i))
              || (i < model.size()
                  && Budget.attempt(
                          () -> Optional.of(parsed.parses().derives(form, parsed.word(), budget)))
                      .orElse(false));
      String expected = i < model.size() ? Symbol.spell(model.get(i)) : "";
      if (valid && leadsThere) {
        cells.add(Cells.correct(Cells.step(i), Symbol.spell(form)));
      } else if (valid && !onCourse && i < model.size()) {
        cells.add(Cells.carried(Cells.step(i), Symbol.spell(form), expected));
      } else {
        cells.add(
            Cells.wrong(
                Cells.step(i),
                Symbol.spell(form),
                expected,
                valid ? Phrase.DEAD_END.with() : Phrase.NOT_ONE_STEP.with(Options.nameOf(order))));
      }
      onCourse = leadsThere;
    }
    while (cells.stream().allMatch(Cell::isCorrect) ? !arrives : cells.size() < model.size() - 1) {
      cells.add(
          Cells.missing(
              Cells.step(cells.size() + 1),
              Symbol.spell(model.get(Math.min(model.size() - 1, cells.size() + 1)))));
    }
    return Cells.marking(cells, attempt);
  }

  private boolean isValidFrom(List<List<Symbol>> forms, int from) {
    return IntStream.range(from + 1, forms.size())
        .allMatch(i -> parsed.parses().step(forms.get(i - 1), forms.get(i), order).isPresent());
  }
}
