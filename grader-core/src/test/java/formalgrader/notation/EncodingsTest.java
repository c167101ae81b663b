package formalgrader.notation;

import static formalgrader.testing.Exercises.assertFullMarks;
import static formalgrader.testing.Exercises.errors;
import static formalgrader.testing.Exercises.grade;
import static formalgrader.testing.Exercises.read;
import static formalgrader.testing.Exercises.task;
import static org.assertj.core.api.Assertions.assertThat;

import formalgrader.grading.Grader;
import formalgrader.message.Diagnostic;
import formalgrader.report.Report;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingsTest {
  private static final String EXERCISE =
      "title: Čísla\ngrammar: |\n  S -> číslo S | ε\ntasks:\n  - kind: first\n";

  @ParameterizedTest
  @ValueSource(
      strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "X-UTF-32LE-BOM"})
  void unicodeWithAnyLineEnds(String charset) {
    for (String end : List.of("\n", "\r\n", "\r")) {
      Grader grader =
          Grader.of("case", EXERCISE.replace("\n", end).getBytes(Charset.forName(charset)));

      assertFullMarks(
          grader.grade(
              "sheet",
              ("## first" + end + "FIRST(S) = {číslo, ε}" + end)
                  .getBytes(Charset.forName(charset))));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "windows-1250@číslo@eps",
        "ISO-8859-2@šest@eps",
        "windows-1252@número@eps",
        "windows-1253@a@ε",
        "windows-1251@если@Є",
        "GBK@a@ε",
        "Shift_JIS@a@ε"
      })
  void codePagesAreToldApartByTheExercisesSymbols(String charset, String terminal, String epsilon) {
    Report report =
        task("first", "S -> " + terminal + " S | ε")
            .grade(
                "sheet",
                ("FIRST(S) = {" + terminal + ", " + epsilon + "}")
                    .getBytes(Charset.forName(charset)));

    assertFullMarks(report);
    assertThat(report.diagnostics())
        .extracting(Diagnostic::code)
        .containsExactly("encoding-guessed");
  }

  @Test
  void textThatWasGarbledOnceIsMended() {
    assertFullMarks(grade(task("first", "S -> a S | ε"), "FIRST(S) = {a, Îµ}"));
  }

  @Test
  void aWordProcessorsExerciseIsRead() {
    Grader grader =
        read(
            "grammar: |\n\u00A0\u00A0S –> a S’\n\u00A0\u00A0S’ → ϵ\ntasks:\n\t– {kind: “first”， points: 2}\n");

    assertThat(grade(grader, "FIRST(S') = {ε}").score()).isEqualByComparingTo("1");
  }

  @Test
  void documentsAndHugeFilesAreRefusedByName() {
    Grader grader = read(EXERCISE);

    assertThat(grade(grader, "%PDF-1.7").diagnostics().get(0).message()).contains("PDF");
    assertThat(errors(grade(grader, "x".repeat(Limits.SHEET_BYTES + 1))))
        .containsExactly("1 file-too-large");
  }
}
