package formalgrader.laws;

import static org.assertj.core.api.Assertions.assertThat;

import formalgrader.exercise.Paper;
import formalgrader.grading.AnswerInProgress;
import formalgrader.grading.Grader;
import formalgrader.grading.Understanding;
import formalgrader.message.Diagnostic;
import formalgrader.notation.shape.Figure;
import formalgrader.testing.Exercises;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds for an answer that is read while it is written. */
class LawsOfLiveReadingTest {
  static Stream<Posed> tasks() {
    return LawsOfReadingTest.tasks();
  }

  private static Understanding last(Grader grader, String... lines) {
    List<Paper.Task> tasks = grader.paper().tasks();
    Paper.Task last = tasks.get(tasks.size() - 1);
    return AnswerInProgress.read(
        grader, last, task -> task.equals(last) ? List.of(lines) : List.of());
  }

  @ParameterizedTest
  @MethodSource("tasks")
  void whatIsShownOfTheSolutionEarnsFullMarks(Posed posed) {
    Understanding read =
        AnswerInProgress.read(posed.grader(), posed.task(), task -> task.problem().solution());
    assertThat(read.diagnostics()).noneMatch(Diagnostic::isError);
    assertThat(posed.share(read.plain())).as("%s", read.plain()).isEqualTo(1);
  }

  @ParameterizedTest
  @MethodSource("tasks")
  void whatSubmittingWouldRefuseIsShownAtOnce(Posed posed) {
    for (Slips.Slip slip : posed.slips()) {
      Understanding read =
          AnswerInProgress.read(
              posed.grader(),
              posed.task(),
              task -> task.equals(posed.task()) ? slip.answer() : task.problem().solution());
      assertThat(read.diagnostics().stream().anyMatch(Diagnostic::isError))
          .as("%s", slip.answer())
          .isEqualTo(slip.report().hasErrors());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "kind: dfa, hidden: true, regex: %s; a*b; (ba)*aa; | state | a | b |\\n| -> * P | P | P |",
        "kind: parse-tree, grammar: S -> a S | b, input: %s; b; a a b; [S b]",
        "kind: derivation, grammar: S -> a S | b, input: %s; b; a a b; S => b"
      })
  void anAnswerIsReadAlikeWhetherItIsRightOrWrong(
      String task, String one, String other, String answer) {
    String[] lines = answer.replace("\\n", "\n").lines().toArray(String[]::new);
    Understanding first =
        last(Exercises.read("title: T\ntasks: [{" + task.formatted(one) + "}]"), lines);
    assertThat(first.figure()).isPresent();
    assertThat(last(Exercises.read("title: T\ntasks: [{" + task.formatted(other) + "}]"), lines))
        .isEqualTo(first);
  }

  @Test
  void aTaskAboutTheStudentsOwnGrammarShowsNothingOfTheModel() {
    Grader grader =
        Exercises.read(
            "title: T\ngrammar: S -> S a | b\ntasks: [{id: own, kind: to-ll1}, {kind: first, uses: own}]");
    assertThat(last(grader, "FIRST(S) = {b}")).isEqualTo(Understanding.NONE);
  }

  @Test
  void linesAreCountedFromTheAnswersFirst() {
    assertThat(
            last(Exercises.task("pda", "S -> a"), "", "p, a, Z -> p, Z", "p, x, Z -> p, Z")
                .diagnostics())
        .extracting(Diagnostic::line)
        .containsExactly(3);
  }

  @Test
  void aSetIsOneStateHoweverItIsSpelt() {
    Grader grader =
        Exercises.read(
            "title: T\ntasks:\n- kind: determinize\n  automaton: |\n    | state | a |\n    | -> A | A, B |\n    | * B | |");
    assertThat(last(grader, "| state | a |", "| -> A | BA |", "| * {A, B} | A B |").figure())
        .contains(
            new Figure.Finite(
                List.of(
                    new Figure.State("A", true, false, ""),
                    new Figure.State("{A, B}", false, true, "")),
                List.of(
                    new Figure.Move("A", "{A, B}", List.of("a")),
                    new Figure.Move("{A, B}", "{A, B}", List.of("a")))));
  }

  private static Grader sets(String kind) {
    return Exercises.read(
        "title: T\ntasks:\n- kind: "
            + kind
            + "\n  automaton: |\n    | state | a |\n    | -> 1 | 2 |\n    | * 2 | 3 |\n    | * 3 | 2 |");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {"| -> {1} | 2 |; | * {2,3} | 3 |", "| -> A = {1} | B |; | * B = {2,3} | B |"})
  void aMemberOrANameLeadsToTheRowOfItsClass(String first, String second) {
    Exercises.assertFullMarks(Exercises.grade(sets("minimize"), "| state | a |", first, second));
    assertThat(
            ((Figure.Finite)
                    last(sets("minimize"), "| state | a |", first, second).figure().orElseThrow())
                .moves())
        .containsExactly(
            new Figure.Move("{1}", "{2,3}", List.of("a")),
            new Figure.Move("{2,3}", "{2,3}", List.of("a")));
  }

  @Test
  void aTargetThatIsNeitherASetNorARowIsAnError() {
    assertThat(last(sets("determinize"), "| state | a |", "| -> {1} | B |").diagnostics())
        .anyMatch(Diagnostic::isError);
  }

  @Test
  void remarksAreFoundOnTheirOwnLinesAndAfterAMove() {
    List<String> remarks =
        List.of(
            "This one reads a single letter.",
            "p, a, Z -> q, Z // first letter",
            "q, ε, Z -> r, Z (switch over)",
            "r, ε, Z -> f, Z <!-- done -->");
    assertThat(
            last(
                    Exercises.task("pda", "S -> a"),
                    Stream.concat(Stream.of("final f", "δ(f, ε, Z) = (f, Z)"), remarks.stream())
                        .toArray(String[]::new))
                .remarks())
        .isEqualTo(remarks);
  }
}
