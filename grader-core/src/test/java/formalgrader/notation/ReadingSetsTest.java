package formalgrader.notation;

import static formalgrader.testing.Exercises.assertFullMarks;
import static formalgrader.testing.Exercises.cell;
import static formalgrader.testing.Exercises.errors;
import static formalgrader.testing.Exercises.exercise;
import static formalgrader.testing.Exercises.grade;
import static formalgrader.testing.Exercises.last;
import static formalgrader.testing.Exercises.task;
import static org.assertj.core.api.Assertions.assertThat;

import formalgrader.grading.Grader;
import formalgrader.message.Diagnostic;
import formalgrader.report.Cell;
import formalgrader.report.Report;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReadingSetsTest {
  private static final Grader FIRST = task("first", "S -> A b | ( S ) ; A -> * A' | ε ; A' -> id");
  private static final String OTHERS = "FIRST(S) = {*, b, (}\nFIRST(A') = {id}";
  private static final Grader PUNCTUATED =
      task("first", "S -> x R ; R -> , S | { S } | \"|\" | = | ε");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "FIRST(A) = {*, ε}",
        "first(A)=* eps",
        "First (A) := [ *, λ ]",
        "A: *, ϵ",
        "A = {*; Є}",
        "A -> {*, e}",
        "A {*, #}",
        "Fi(A) = {'*', ''}",
        "FIRST(A) = {“*”, \"\"}",
        "FIRST₁(A) = {∗, 𝜀}",
        "- **FIRST(A)** = `{*, ε}`",
        "2. FIRST(A) = {\\*, epsilon}.",
        "$FIRST(A) = \\{ *, \\varepsilon \\}$",
        "\\mathrm{FIRST}(A) &= \\{ \\ast, \\lambda \\} \\\\",
        "FIRST(A) = {*, $\\epsilon$}<br>",
        "FIRST(A) = {*, &epsilon;}",
        "FIRST（A）　＝　｛＊，ε｝",
        "FIRST(A) = FIRST(* A') ∪ FIRST(ε) = {*, ε}",
        "FIRST(A) = {*} ∪ {ε}",
        "FIRST(A) = FIRST(*A') U {ε}\n  = {*, ε}",
        "FIRST(A) = { *,\n ε }",
        "FIRST(A) = {*, ε} // rule 3 = star",
        "FIRST(A) = {*, ε} (protože pravidlo čtyři)",
        "FIRST(A) = {*, ε}\nFIRST(A) = {ε, *}",
        "Primeros(A) = {*, ε}",
        "FIRST(A) = {*, ε} because FIRST(S) = {b}",
        "FIRST(A) = {*, ε} (A -> * A' | ε)",
        "FIRST(A) = FIRST(* A') ∪ {ε} = {*, ε}, since A => ε",
        "*FIRST(A) = { *, Ɛ }*",
        "FIRST(A) = FIRST(* A')\nFIRST(A) = {*, empty}",
        "FIRST(А) = {*, ε}",
        "| A | *, ε |",
        "A\t*, ε",
        "A;\"*, ε\"",
        "A,*,ε",
        "Tady si nejsem úplně jistá.\nFIRST(A) = {*, ε}",
        "这是我的答案\nFIRST(A) = {*, ε}",
        "FIRST(b) = {b}\nFIRST(A) = {*, ε}",
        "<!-- FIRST(A) = {}\n-->FIRST(A) = {*, ε}\n> FIRST(A) = {b}"
      })
  void oneSetInManyHands(String line) {
    assertFullMarks(grade(FIRST, OTHERS, line));
  }

  @ParameterizedTest
  @ValueSource(strings = {"A'", "A’", "A′", "A´", "A`", "A^{\\prime}", "`A'`", "<A'>"})
  void everyKindOfPrime(String name) {
    assertFullMarks(
        grade(FIRST, "FIRST(S) = {*, b, (}, FIRST(A) = {*, ε}", "FIRST(" + name + ") = {id}"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{,, {, |, =, ε}",
        "{ {, ,, |, =, ε }",
        "{ { , | = ε }",
        "{',', '{', '|', '=', ε}",
        "{ε, =, |, {, ,}",
        "{,,,{,|,=,ε}"
      })
  void punctuationAsTerminals(String set) {
    assertFullMarks(grade(PUNCTUATED, "FIRST(S) = {x}", "FIRST(R) = " + set));
  }

  @Test
  void separatingCommasAreNotTakenForTheTerminal() {
    assertThat(cell(grade(PUNCTUATED, "FIRST(R) = { {, |, =, ε }"), "R").given())
        .doesNotContain(",");
  }

  @Test
  void whatCanMeanTwoThingsIsAnErrorAndEarnsNothing() {
    Report twice = grade(FIRST, OTHERS, "FIRST(A) = {*, ε}", "FIRST(A) = {*}");

    assertThat(errors(twice)).containsExactly("4 given-twice");
    assertThat(cell(twice, "A").status()).isEqualTo(Cell.Status.WRONG);
    assertThat(errors(grade(PUNCTUATED, "FIRST(R) = { x , ε }")))
        .containsExactly("1 ambiguous-set");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '~',
      value = {
        "FIRST(Q) = {*}@unknown-row",
        "FIRST(A) = {*, zz}@unknown-symbol",
        "FIRST(A) = {*, ?}@lost-character",
        "FIRST(A) = FIRST(*) ∪ {ε}@no-final-set",
        "FIRST(A) = {*, ε, b} - {b}@no-final-set",
        "FIRST(A) = b   FOLLOW(A) = *, ε@no-final-set",
        "FIRST(A) = FIRST(S) because FIRST(b) = {*, ε}@no-final-set",
        "= {*}@unreadable-line",
        "<!-- FIRST(A) = {*, ε}@unclosed-comment"
      })
  void anUnreadableLineLeavesTheRestMarked(String line, String code) {
    Report report = grade(FIRST, line, OTHERS);

    assertThat(errors(report)).containsExactly("1 " + code);
    assertThat(report.score()).isEqualByComparingTo("6.66");
  }

  @Test
  void anUnfilledSetIsMissingEvenWhereTheSetIsEmpty() {
    Grader grader = task("first", "S -> A a ; A -> ε", "notation: {epsilon-in-first: false}");
    Report report = grade(grader, "FIRST(S) = a", "FIRST(A) =");

    assertThat(report.diagnostics()).isEmpty();
    assertThat(cell(report, "A").status()).isEqualTo(Cell.Status.MISSING);
    assertFullMarks(grade(grader, "FIRST(S) = a", "FIRST(A) = ∅"));
  }

  @Test
  void aSetGivenOutrightStandsBeforeOneMentionedInAChain() {
    Report report =
        grade(task("first", "S -> A ; A -> a"), "FIRST(S) = FIRST(A) = {ε}", "FIRST(A) = {a}");

    assertThat(report.score()).isEqualByComparingTo("5");
    assertThat(report.diagnostics())
        .extracting(Diagnostic::code)
        .containsExactly("mention-differs");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "NULLABLE = {A, B}",
        "A, B",
        "{ B A }",
        "- A\n- B",
        "A and B are nullable",
        "Nullable: A and B",
        "|S|A|B|\n|-|-|-|\n|no|yes|yes|",
        "NULLABLE(A) = yes\nNULLABLE(B) = true",
        "S: no\nA: yes, by rule 3\nB: ✓",
        "Empty(S) = ∅\nEmpty(A) = {ε}\nEmpty(B) = ε",
        "| X | nullable |\n|---|---|\n| S | no |\n| A | yes |\n| B | yes |",
        "| | S | A | B |\n|---|---|---|---|\n| Nullable | - | yes | yes |",
        "S,no\nA,yes\nB,yes"
      })
  void nullableInManyHands(String answer) {
    assertFullMarks(grade(task("nullable", "S -> A c ; A -> B B ; B -> b | ε"), answer));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "PREDICT(2) = {$}",
        "FS(S, ε) = {$}",
        "Predict(S → ε) = {\\$}",
        "2. {$}",
        "(2) $",
        "2: S -> ε : { $ }",
        "S -> ε = {EOF}",
        "| 2 | $ |",
        "PREDICT(2: S → λ) = {$}"
      })
  void rulesInManyHands(String line) {
    assertFullMarks(grade(task("predict", "S -> a S | ε"), "PREDICT(1) = {a}", line));
  }

  @Test
  void oneTableMayAnswerSeveralTasks() {
    assertFullMarks(
        grade(
            exercise("S -> a S | ε", "{kind: first}, {kind: follow}"),
            "## first",
            "| | FIRST | FOLLOW |",
            "|---|---|---|",
            "| S | a, ε | $ |"));
  }

  @Test
  void aCourseCanSpellTheEmptyWordAndTheEndItsOwnWay() {
    Grader grader =
        exercise(
            "S -> a S | nil",
            "{kind: first}, {kind: follow}",
            "notation: {epsilon-spellings: [nil], end-marker: '#'}");

    assertFullMarks(grade(grader, "FIRST(S) = {a, nil}", "FL(S) = {#}"));
    assertThat(grade(grader, "FIRST(S) = {a, #}").score()).isZero();
  }

  @Test
  void aMisspeltHeadingIsNamed() {
    Report report =
        grade(
            exercise("S -> a", "{kind: first}, {kind: ll-table}"),
            "# First things",
            "## first",
            "S = a",
            "## table",
            "M[S, a] = 1",
            "## Notes",
            "That was easy enough.");

    assertThat(errors(report)).containsExactly("4 unknown-task");
    assertThat(report.diagnostics().get(0).message()).contains("`ll-table`");
  }

  @Test
  void aReasonNeverStandsInForTheAnswer() {
    assertThat(cell(grade(FIRST, "FIRST(A) = {b} because FIRST(S) = {*, ε}"), "A").given())
        .containsExactly("b");
    assertThat(last(grade(FIRST, "FIRST(A) = {b} and FIRST(A') = {id}")).cells())
        .extracting(Cell::given)
        .containsExactly(List.of(), List.of("b"), List.of("id"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"FIRST(S), FIRST(A) = {a}", "S, A: {a}"})
  void severalRowsMayShareASet(String line) {
    assertFullMarks(grade(task("first", "S -> A ; A -> a"), line));
  }

  @Test
  void anOpenPromptIsNoAnswerToNullable() {
    assertThat(
            grade(task("nullable", "S -> A c ; A -> ε"), "NULLABLE(S) =", "NULLABLE(A) = yes")
                .score())
        .isEqualByComparingTo("5");
  }

  @Test
  void whatIsPassedOverOrReadInOneWayIsSaid() {
    Grader grader = exercise("S -> a", "{kind: first}, {kind: follow}", "variants: shuffle");

    assertThat(
            grade(grader, "FIRST(S) = {a}", "## follow", "### FOLLOW(S) = {$}", "FOLLOW(S) = {#}")
                .diagnostics())
        .extracting(Diagnostic::code)
        .containsExactly("no-seed", "above-first-task", "answer-in-heading", "hash-is-epsilon");
  }
}
