package formalgrader.task.lexing;

import static java.util.Objects.requireNonNull;

import formalgrader.message.Code;
import formalgrader.message.Diagnostic;
import formalgrader.message.Phrase;
import formalgrader.notation.Findings;
import formalgrader.notation.Form;
import formalgrader.notation.Letters;
import formalgrader.notation.Line;
import formalgrader.notation.shape.Figure;
import formalgrader.report.Cell;
import formalgrader.report.LanguageVerdict;
import formalgrader.report.Layout;
import formalgrader.task.Attempt;
import formalgrader.task.Marking;
import formalgrader.task.Problem;
import formalgrader.task.Question;
import formalgrader.task.Setting;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** A problem over characters, some of which stand for longer letters. */
record WithLongLetters(Problem coded, Letters letters) implements Problem {
  static Problem of(Setting setting, BiFunction<Setting, Letters, Problem> posing) {
    Letters letters = RegularSource.letters(setting);
    Problem coded = posing.apply(setting.with(letters.encoded(setting.options())), letters);
    return letters.areShort() ? coded : new WithLongLetters(coded, letters);
  }

  @Override
  public Question question() {
    Question question = coded.question();
    return new Question(
        question.instruction()
            + " "
            + Phrase.THE_LETTERS_ARE.with(String.join(" ", letters.names())),
        letters.decoded(question.givens()),
        question.example(),
        question.form() instanceof Form.Rows rows
            ? new Form.Rows(each(rows.columns()))
            : question.form());
  }

  @Override
  public List<String> solution() {
    return letters.decoded(coded.solution());
  }

  private <T> T reading(
      List<Line> answer, Findings findings, BiFunction<List<Line>, Findings, T> work) {
    Findings own = new Findings();
    T result =
        work.apply(
            answer.stream().map(line -> line.with(letters.encoded(line.text()))).toList(), own);
    findings.addAll(
        own.inOrder().stream()
            .map(
                found ->
                    new Diagnostic(
                        found.severity(),
                        found.code(),
                        found.line(),
                        1,
                        letters.decoded(found.message())))
            .toList());
    return result;
  }

  @Override
  public List<String> readBack(List<Line> answer, Findings findings) {
    return letters.decoded(reading(answer, findings, coded::readBack));
  }

  @Override
  public Optional<Figure> figure(List<Line> answer) {
    return reading(answer, new Findings(), (lines, findings) -> coded.figure(lines))
        .map(this::decoded);
  }

  private Figure decoded(Figure figure) {
    if (figure instanceof Figure.Rules grammar) {
      return new Figure.Rules(
          grammar.rules().stream()
              .map(rule -> new Figure.Production(letters.decoded(rule.head()), each(rule.body())))
              .toList());
    }
    return figure instanceof Figure.Finite machine
        ? new Figure.Finite(
            machine.states().stream()
                .map(
                    state ->
                        new Figure.State(
                            letters.decoded(state.name()),
                            state.start(),
                            state.accepting(),
                            letters.decoded(state.token())))
                .toList(),
            machine.moves().stream()
                .map(
                    move ->
                        new Figure.Move(
                            letters.decoded(move.from()),
                            letters.decoded(move.to()),
                            each(move.read())))
                .toList())
        : figure;
  }

  @Override
  public List<String> alphabet() {
    return each(coded.alphabet());
  }

  @Override
  public Marking mark(List<Line> answer, Attempt attempt) {
    Marking marking =
        reading(
            answer,
            attempt.findings(),
            (lines, findings) -> coded.mark(lines, attempt.noting(findings)));
    LanguageVerdict verdict = marking.language();
    return new Marking(
        new Layout(
            marking.layout().shape(), marking.layout().label(), each(marking.layout().columns())),
        marking.cells().stream().map(this::decoded).toList(),
        marking.answered(),
        marking.credit(),
        marking.isMostlyRight(),
        verdict == null || verdict.word() == null
            ? verdict
            : LanguageVerdict.different(each(verdict.word()), requireNonNull(verdict.onlyIn())),
        null);
  }

  private List<String> each(List<String> texts) {
    return texts.stream().map(letters::decoded).toList();
  }

  private @Nullable String decoded(@Nullable String text) {
    return text == null ? null : letters.decoded(text);
  }

  private Cell decoded(Cell cell) {
    return new Cell(
        letters.decoded(cell.row()),
        decoded(cell.column()),
        cell.status(),
        each(cell.given()),
        cell.expected() == null ? null : each(cell.expected()),
        cell.mistake(),
        decoded(cell.message()),
        decoded(cell.hint()));
  }

  @Override
  public Optional<Code> pointless() {
    return coded.pointless();
  }

  @Override
  public void check(Line at, Findings findings) {
    coded.check(at, findings);
  }
}
