package formalgrader.grading;

import static java.nio.charset.StandardCharsets.UTF_8;

import formalgrader.exercise.Paper;
import formalgrader.message.Diagnostic;
import formalgrader.notation.Findings;
import formalgrader.notation.Lexicon;
import formalgrader.notation.Line;
import formalgrader.notation.blocks.Prose;
import formalgrader.notation.blocks.Remarks;
import formalgrader.notation.shape.Figure;
import formalgrader.task.OnOwnGrammar;
import formalgrader.task.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads one answer out of the very sheet that would be submitted. Not part of the stable interface.
 */
public final class AnswerInProgress {
  private static final String PLACE = "\0";

  /** Each costs another reading of the answer. */
  private static final int MOST_REMARKS = 12;

  private AnswerInProgress() {}

  public static Understanding read(
      Grader grader, Paper.Task task, Function<Paper.Task, List<String>> answers) {
    Paper paper = grader.paper();
    // Only a task about the student's own grammar is read with the help of another answer.
    Function<Paper.Task, List<String>> others =
        task.problem() instanceof OnOwnGrammar ? answers : other -> List.of();
    List<String> own = answers.apply(task);
    List<String> sheet =
        new ArrayList<>(
            SheetWriter.write(
                    paper,
                    List.of(),
                    each -> each.id().equals(task.id()) ? List.of(PLACE) : others.apply(each))
                .lines()
                .toList());
    int before = sheet.indexOf(PLACE);
    sheet.remove(before);
    sheet.addAll(before, own);
    Findings ofSheet = new Findings();
    Marker marker = grader.marker(String.join("\n", sheet).getBytes(UTF_8), ofSheet);
    Optional<Problem> problem = marker.problem(task);
    if (problem.isEmpty()) {
      return Understanding.NONE;
    }
    List<Line> lines =
        marker.answer(task.id()).stream()
            .map(line -> new Line(line.number() - before, line.text()))
            .toList();
    Findings findings = new Findings();
    findings.addAll(
        ofSheet.inOrder().stream()
            .filter(found -> found.line() > before && found.line() <= before + own.size())
            .map(found -> raised(found, before))
            .toList());
    List<String> plain = problem.get().readBack(lines, findings);
    Optional<Figure> figure = problem.get().figure(lines);
    return new Understanding(
        plain,
        findings.inOrder(),
        figure,
        figure.isPresent() ? remarks(problem.get(), own, lines, plain) : List.of(),
        Stream.concat(
                task.subject().stream()
                    .filter(unused -> !(task.problem() instanceof OnOwnGrammar))
                    .flatMap(
                        subject ->
                            Stream.concat(
                                subject.lexicon().nonterminals().stream(),
                                subject.lexicon().terminals().stream())),
                problem.get().alphabet().stream().sorted())
            .distinct()
            .toList());
  }

  private static Diagnostic raised(Diagnostic found, int lines) {
    return new Diagnostic(
        found.severity(), found.code(), found.line() - lines, found.column(), found.message());
  }

  /**
   * The lines with words that the plain form lacks, whether they stand alone or follow a statement.
   */
  private static List<String> remarks(
      Problem problem, List<String> typed, List<Line> read, List<String> plain) {
    Set<String> written = plain.stream().map(String::strip).collect(Collectors.toSet());
    List<Line> worded =
        read.stream()
            .filter(
                line ->
                    !written.contains(line.text().strip())
                        && !withoutWords(line).equals(List.of(line)))
            .toList();
    Predicate<List<Line>> addNothing =
        lines ->
            plain.equals(
                problem.readBack(
                    read.stream()
                        .flatMap(
                            line ->
                                lines.contains(line)
                                    ? withoutWords(line).stream()
                                    : Stream.of(line))
                        .toList(),
                    new Findings()));
    Set<Integer> remarked =
        (worded.isEmpty() || addNothing.test(worded)
                ? worded.stream()
                : worded.stream()
                    .limit(MOST_REMARKS)
                    .filter(line -> addNothing.test(List.of(line))))
            .map(Line::number)
            .collect(Collectors.toSet());
    Set<Integer> kept = read.stream().map(Line::number).collect(Collectors.toSet());
    return Line.of(String.join("\n", typed), 1).stream()
        .filter(line -> !line.text().isBlank())
        .filter(
            line ->
                remarked.contains(line.number())
                    || !kept.contains(line.number())
                    || line.text().contains("<!--"))
        .map(Line::text)
        .toList();
  }

  private static List<Line> withoutWords(Line line) {
    String statement = new Remarks(Lexicon.NONE).off(line.text());
    if (!statement.equals(line.text().strip())) {
      return Prose.isRemark(statement, Lexicon.NONE) ? List.of() : List.of(line.with(statement));
    }
    return Prose.isRemark(line.text(), Lexicon.NONE) ? List.of() : List.of(line);
  }
}
