package formalgrader.grading;

import static formalgrader.testing.Exercises.assertFullMarks;
import static formalgrader.testing.Exercises.grade;
import static formalgrader.testing.Exercises.last;
import static formalgrader.testing.Exercises.shipped;
import static formalgrader.testing.Exercises.shippedFiles;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import formalgrader.exercise.Defaults;
import formalgrader.exercise.Paper;
import formalgrader.message.Mistake;
import formalgrader.notation.Tokens;
import formalgrader.report.Cell;
import formalgrader.report.Feedback;
import formalgrader.report.Report;
import formalgrader.report.ReportJson;
import formalgrader.report.TaskReport;
import formalgrader.task.kinds.TaskKinds;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold of every kind, tried on every shipped exercise. */
class KindContractTest {
  private static final List<Grader> SHIPPED_EXERCISES = shipped();

  static Stream<Arguments> tasks() {
    return SHIPPED_EXERCISES.stream()
        .map(grader -> grader.withSeed("contract"))
        .flatMap(
            grader ->
                grader.paper().tasks().stream()
                    .map(
                        task ->
                            Arguments.of(
                                grader.paper().exercise().id() + "/" + task.id(), grader, task)));
  }

  private static Report answer(Grader grader, Paper.Task task, List<String> lines) {
    return grader.gradeTask(task.id(), "sheet", String.join("\n", lines).getBytes(UTF_8));
  }

  /**
   * The solution with one line dropped, or one word dropped or replaced by another of its words.
   */
  private static List<String> damaged(List<String> solution, Random random) {
    List<String> lines =
        new ArrayList<>(
            solution.stream().filter(line -> !line.startsWith(">") && !line.isBlank()).toList());
    int at = random.nextInt(lines.size());
    List<String> words = new ArrayList<>(List.of(lines.get(at).split(" ", -1)));
    List<String> all = Tokens.words(String.join(" ", lines));
    words.set(
        random.nextInt(words.size()),
        random.nextBoolean() ? "" : all.get(random.nextInt(all.size())));
    lines.set(at, random.nextInt(4) == 0 ? "" : String.join(" ", words));
    return lines;
  }

  @Test
  void everyKindIsShipped() {
    assertThat(
            SHIPPED_EXERCISES.stream()
                .flatMap(grader -> grader.paper().tasks().stream())
                .map(task -> task.kind().name()))
        .containsAll(TaskKinds.names());
  }

  @Test
  void theShippedCourseVerifiesWithoutARemark() {
    assertThat(Repository.verify(shippedFiles(), Defaults.USUAL).checked())
        .allSatisfy(file -> assertThat(file.diagnostics()).as(file.path()).isEmpty());
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("tasks")
  void theSolutionEarnsAllAndABlankNothing(String name, Grader grader, Paper.Task task) {
    Report solved = answer(grader, task, task.problem().solution());
    Report blank = grade(grader, grader.blankSheet());

    assertFullMarks(solved);
    assertThat(solved.diagnostics()).isEmpty();
    assertThat(blank.diagnostics()).isEmpty();
    assertThat(blank.score()).isZero();
    assertThat(blank.task(task.id()).orElseThrow().status()).isEqualTo(TaskReport.Status.MISSING);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("tasks")
  void damageCostsPointsAndHintsLeakNothing(String name, Grader grader, Paper.Task task) {
    Random random = new Random(name.hashCode());
    int costly = 0;
    for (int i = 0; i < 40; i++) {
      Report full = answer(grader, task, damaged(task.problem().solution(), random));
      costly += full.score().compareTo(full.maxScore()) < 0 ? 1 : 0;
      assertThat(last(full).cells().stream().allMatch(Cell::isCorrect))
          .isEqualTo(full.score().compareTo(full.maxScore()) == 0);
      for (Feedback level : List.of(Feedback.SCORE, Feedback.CELLS, Feedback.HINTS)) {
        assertThat(ReportJson.write(level.reduce(full))).doesNotContain("\"expected\"", "\"hint\"");
        assertThat(level.reduce(full).score()).isEqualTo(full.score());
      }
      assertThat(last(Feedback.SCORE.reduce(full)).cells()).isEmpty();
      assertThat(
              ReportJson.write(
                  Feedback.CELLS
                      .reduce(full)
                      .withTasks(List.of(last(Feedback.CELLS.reduce(full))))))
          .doesNotContain("\"mistake\"", "\"verdict\"");
      assertNoHintHoldsAnExpectedValue(full);
    }
    assertThat(costly).isGreaterThan(3);
  }

  private static void assertNoHintHoldsAnExpectedValue(Report full) {
    for (Cell hinted : last(Feedback.HINTS.reduce(full)).cells()) {
      Cell cell =
          last(full).cells().stream()
              .filter(
                  same ->
                      same.row().equals(hinted.row())
                          && Objects.equals(same.column(), hinted.column()))
              .findFirst()
              .orElseThrow();
      String hint = Objects.requireNonNullElse(hinted.message(), "");
      for (Mistake mistake : Mistake.values()) {
        hint = hint.replace(mistake.hint(), "");
      }
      for (String value : cell.expected()) {
        // The article "a" is no leak, and a hint may name the cell that it is about.
        if (!cell.given().contains(value) && !value.equals(cell.row()) && !value.equals("a")) {
          assertThat(hint)
              .doesNotContainPattern("(?<![^\\s`])" + Pattern.quote(value) + "(?![^\\s`.,])");
        }
      }
      assertThat(hint).doesNotContain("⇒");
    }
  }

  @Test
  void mutatedSheetsAreMarkedWithoutACrash() {
    Random random = new Random(3);
    List<String> pieces =
        List.of(
            "|",
            "{",
            "}",
            "=",
            ",",
            "\n",
            "->",
            "'",
            "\"",
            "`",
            "\\",
            "$",
            "**",
            "<br>",
            "##",
            "(",
            ")",
            "\t",
            ";",
            "ε",
            "<!--",
            "\uD83D",
            "&#99999;",
            "999999999999",
            " ",
            "[",
            "]",
            ":",
            "|".repeat(3000),
            "(".repeat(3000),
            "a ".repeat(3000),
            "FIRST(".repeat(500),
            "\\text{".repeat(500));
    for (Grader grader : SHIPPED_EXERCISES) {
      String solved =
          grader.solvedSheet().lines().filter(line -> !line.startsWith(">")).collect(joining("\n"));
      for (int i = 0; i < 80; i++) {
        StringBuilder sheet = new StringBuilder(solved);
        for (int changes = 1 + random.nextInt(6); changes > 0; changes--) {
          int at = random.nextInt(sheet.length());
          sheet.replace(
              at,
              Math.min(sheet.length(), at + random.nextInt(4)),
              pieces.get(random.nextInt(pieces.size())));
        }
        byte[] bytes = sheet.toString().getBytes(UTF_8);
        if (i % 10 == 0) {
          bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
        }
        Report report = grader.grade("sheet", bytes);

        assertThat(report.score()).isBetween(BigDecimal.ZERO, report.maxScore());
        assertThat(ReportJson.write(report))
            .isEqualTo(ReportJson.write(grader.grade("sheet", bytes)));
      }
    }
  }
}
