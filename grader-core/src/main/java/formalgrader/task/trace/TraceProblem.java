package formalgrader.task.trace;

import formalgrader.grammar.Symbol;
import formalgrader.message.Phrase;
import formalgrader.notation.Form;
import formalgrader.notation.Lexicon;
import formalgrader.notation.Line;
import formalgrader.notation.Tokens;
import formalgrader.report.Cell;
import formalgrader.task.Alignment;
import formalgrader.task.Attempt;
import formalgrader.task.Cells;
import formalgrader.task.Marking;
import formalgrader.task.Problem;
import formalgrader.task.Question;
import formalgrader.task.Subject;
import formalgrader.translation.TranslationGrammar;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A parser's run, one cell for each row. Courses lay runs out in several ways, so the answer is
 * marked under each, and the best counts.
 *
 * @param machines the right parser, then any that the student's own table makes
 */
public record TraceProblem(
    Subject subject,
    Lexicon lexicon,
    String instruction,
    Wording wording,
    List<Move> run,
    Function<Attempt, List<Machine>> machines)
    implements Problem {
  private static final Form.Rows FORM = new Form.Rows(List.of("stack", "input", "action"));

  /**
   * How a family of parsers writes the bottom of its stack, reading a terminal and applying a rule.
   */
  public record Wording(String bottom, String read, String rule) {}

  /** What the third column holds. */
  private enum Third {
    ACTION,
    /** The action that led to the row. */
    EARLIER_ACTION,
    OUTPUT
  }

  @Override
  public Question question() {
    return new Question(
        instruction + " " + Phrase.TRACE_LAYOUT.with(),
        List.of(spelt(run.get(0).from().input())),
        List.of(
            "| "
                + wording.bottom
                + " Y X | x y "
                + subject.notation().endMarker()
                + " | "
                + wording.rule
                + " 9 |"),
        FORM);
  }

  private static String spelt(List<String> symbols) {
    return symbols.isEmpty() ? Symbol.EMPTY : String.join(" ", symbols);
  }

  private List<String> cells(Configuration at, String third) {
    return List.of(
        (wording.bottom + " " + String.join(" ", at.stack())).strip(),
        (String.join(" ", at.input()) + " " + subject.notation().endMarker()).strip(),
        third);
  }

  private List<String> cells(Move move) {
    return cells(
        move.from(),
        move.isRule()
            ? wording.rule + " " + move.action()
            : move.action().equals(Move.READ) ? wording.read : move.action());
  }

  @Override
  public List<String> solution() {
    return FORM.write(run.stream().map(this::cells).toList());
  }

  @Override
  public Marking mark(List<Line> answer, Attempt attempt) {
    List<TraceReader.Row> rows = new TraceReader(lexicon, attempt.findings(), FORM).read(answer);
    List<Machine> parsers = machines.apply(attempt);
    List<Marking> readings = new ArrayList<>();
    for (UnaryOperator<List<String>> topLast :
        List.<UnaryOperator<List<String>>>of(stack -> stack, TraceProblem::reversed)) {
      List<TraceReader.Row> turned =
          withoutRecoverySteps(
              rows.stream()
                  .map(
                      row ->
                          new TraceReader.Row(topLast.apply(row.stack()), row.input(), row.third()))
                  .toList());
      Stream.of(Third.values())
          .forEach(third -> readings.add(Cells.marking(mark(turned, third, parsers), attempt)));
    }
    return readings.stream()
        .reduce(
            (best, other) ->
                other.part().multiply(best.whole()).compareTo(best.part().multiply(other.whole()))
                            > 0
                        && !best.cells().stream().allMatch(Cell::isCorrect)
                    ? other
                    : best)
        .orElseThrow();
  }

  private static List<String> reversed(List<String> stack) {
    return IntStream.range(0, stack.size()).mapToObj(i -> stack.get(stack.size() - 1 - i)).toList();
  }

  private static Configuration at(TraceReader.Row row) {
    return new Configuration(row.stack(), row.input());
  }

  /** Rows that show a recovery token by token are neither right nor wrong. */
  private List<TraceReader.Row> withoutRecoverySteps(List<TraceReader.Row> rows) {
    return rows.stream()
        .filter(
            row ->
                run.stream().anyMatch(move -> move.from().equals(at(row)))
                    || run.stream()
                        .noneMatch(
                            move ->
                                move.action().equals(Move.ERROR)
                                    && move.next().isPresent()
                                    && move.from().stack().equals(row.stack())
                                    && IntStream.rangeClosed(
                                            1,
                                            move.from().input().size()
                                                - move.next().get().input().size())
                                        .anyMatch(
                                            skipped ->
                                                move.from()
                                                    .after(0, List.of(), skipped)
                                                    .equals(at(row)))))
        .toList();
  }

  private List<Cell> mark(List<TraceReader.Row> rows, Third third, List<Machine> parsers) {
    List<Cell> cells = new ArrayList<>();
    for (Alignment.Pair pair :
        Alignment.of(
            run.stream().map(Move::from).toList(), rows.stream().map(TraceProblem::at).toList())) {
      String name =
          pair.expected() < 0 ? "extra row " + (pair.given() + 1) : Cells.step(pair.expected() + 1);
      String expected =
          pair.expected() < 0 ? "" : String.join(" | ", cells(run.get(pair.expected())));
      if (pair.given() < 0) {
        cells.add(Cells.missing(name, expected));
        continue;
      }
      int index = pair.given();
      Configuration here = at(rows.get(index));
      String given = String.join(" | ", cells(here, rows.get(index).third()));
      boolean inPlace = pair.expected() >= 0 && run.get(pair.expected()).from().equals(here);
      List<Move> before =
          index == 0
              ? List.of()
              : parsers.stream()
                  .flatMap(parser -> parser.step(at(rows.get(index - 1))).stream())
                  .filter(move -> move.next().equals(Optional.of(here)))
                  .toList();
      boolean follows = inPlace || !before.isEmpty();
      if (inPlace
          && (third == Third.OUTPUT
              ? output(rows.get(index)).equals(Optional.of(rulesUpTo(pair.expected())))
              : says(rows, index, third, run.get(pair.expected())))) {
        cells.add(Cells.correct(name, given));
      } else if (pair.expected() >= 0
          && (third == Third.OUTPUT
              ? before.stream()
                  .anyMatch(move -> extendsOutput(rows.get(index - 1), move, rows.get(index)))
              : follows
                  && parsers.stream()
                      .flatMap(parser -> parser.step(here).stream())
                      .anyMatch(move -> says(rows, index, third, move)))) {
        cells.add(Cells.carried(name, given, expected));
      } else {
        cells.add(
            Cells.wrong(
                name,
                given,
                expected,
                follows && pair.expected() >= 0
                    ? Phrase.ROW_ACTION.with()
                    : Phrase.ROW_UNREACHED.with()));
      }
    }
    return cells;
  }

  private List<String> rulesUpTo(int row) {
    return run.subList(0, row).stream().flatMap(this::written).toList();
  }

  private boolean translates() {
    return run.stream().anyMatch(move -> move.action().equals(Move.EMIT));
  }

  /** What a move adds to the output: a translator's symbols, or else the parse. */
  private Stream<String> written(Move move) {
    return translates()
        ? Stream.of(move.from().top())
            .filter(TranslationGrammar::isOutput)
            .map(TranslationGrammar::emitted)
        : Stream.of(move).filter(Move::isRule).map(Move::action);
  }

  private boolean extendsOutput(TraceReader.Row before, Move move, TraceReader.Row after) {
    return output(after).isPresent()
        && output(before)
            .map(rules -> Stream.concat(rules.stream(), written(move)).toList())
            .equals(output(after));
  }

  private Optional<List<String>> output(TraceReader.Row row) {
    String text = lexicon.isEpsilon(row.third()) || row.third().equals("-") ? "" : row.third();
    if (translates()) {
      return new Lexicon(
              lexicon.terminals().stream()
                  .filter(TranslationGrammar::isOutput)
                  .map(TranslationGrammar::emitted)
                  .toList(),
              List.of(),
              lexicon.notation())
          .symbols(row.third().replaceAll("[{}]", " "));
    }
    List<String> labels =
        Tokens.words(
            subject.grammar().ruleCount() < 10 && text.matches("\\d+")
                ? text.replace("", " ")
                : text.replace(',', ' '));
    return labels.stream().allMatch(label -> label.matches("\\d+[a-z]?"))
        ? Optional.of(labels)
        : Optional.empty();
  }

  private boolean says(List<TraceReader.Row> rows, int index, Third third, Move move) {
    if (third == Third.ACTION) {
      return means(rows.get(index).third(), move);
    }
    return rows.get(0).third().isEmpty()
        && (index + 1 < rows.size()
            ? means(rows.get(index + 1).third(), move)
            : move.next().isEmpty());
  }

  private boolean means(String text, Move move) {
    return new ActionText(subject).means(text, move);
  }
}
