package formalgrader.grading;

import static java.nio.charset.StandardCharsets.UTF_8;

import formalgrader.exercise.Paper;
import formalgrader.message.Diagnostic;
import formalgrader.notation.Findings;
import formalgrader.notation.Lexicon;
import formalgrader.notation.Line;
import formalgrader.notation.blocks.Prose;
import formalgrader.notation.shape.Figure;
import formalgrader.task.OnOwnGrammar;
import formalgrader.task.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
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

  /** What the sheet's reader left out, and the prose without which the answer is the same. */
  private static List<String> remarks(
      Problem problem, List<String> typed, List<Line> read, List<String> plain) {
    List<Line> prose =
        read.stream()
            .filter(line -> Prose.isRemark(line.text(), Lexicon.NONE))
            .filter(line -> plain.stream().noneMatch(same -> sameWords(same, line.text())))
            .limit(MOST_REMARKS)
            .filter(
                line ->
                    plain.equals(
                        problem.readBack(
                            read.stream().filter(other -> !other.equals(line)).toList(),
                            new Findings())))
            .toList();
    return Line.of(String.join("\n", typed), 1).stream()
        .filter(line -> !line.text().isBlank())
        .filter(
            line ->
                prose.stream().anyMatch(remark -> remark.number() == line.number())
                    || read.stream().noneMatch(kept -> kept.number() == line.number()))
        .map(Line::text)
        .toList();
  }

  private static boolean sameWords(String one, String other) {
    return one.strip().equals(other.strip());
  }
}
