package formalgrader.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import formalgrader.grading.Grader;
import formalgrader.grading.SheetWriter;
import formalgrader.report.Report;
import formalgrader.testing.Exercises;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class AllowanceTest {
  private static Optional<String> search(long budget, long work) {
    return Budget.attempt(
        () -> {
          Budget left = new Budget(budget);
          for (long done = 0; done < work; done++) {
            left.spend(1);
          }
          return Optional.of("found");
        });
  }

  @Test
  void workPastTheAllowanceGivesNoResultRatherThanAWeakerOne() {
    assertThat(Allowance.within(100, () -> search(1_000, 100).orElse("undecided")))
        .contains("found");
    assertThat(Allowance.within(100, () -> search(1_000, 101).orElse("undecided"))).isEmpty();
    assertThat(Allowance.within(100, () -> search(50, 101).orElse("undecided")))
        .contains("undecided");
    assertThat(search(1_000, 101)).contains("found");
  }

  @Test
  void anInterruptedMarkingLeavesNothingBehindInItsGrader() {
    int interrupted = 0;
    List<Grader> untouched = Exercises.shipped();
    List<Grader> graders = Exercises.shipped();
    for (int i = 0; i < graders.size(); i++) {
      Grader grader = graders.get(i);
      List<String> sheets = new ArrayList<>(List.of(untouched.get(i).solvedSheet()));
      sheets.add(
          SheetWriter.write(
              untouched.get(i).paper(),
              List.of(),
              task -> task.problem().mistakenAnswers().stream().findFirst().orElse(List.of())));
      for (String sheet : sheets) {
        Report whole = Exercises.grade(untouched.get(i), sheet);
        for (long units = 1; units < 100_000; units *= 10) {
          Optional<Report> report = Allowance.within(units, () -> Exercises.grade(grader, sheet));
          interrupted += report.isEmpty() ? 1 : 0;
          assertThat(report.orElse(whole)).isEqualTo(whole);
        }
        assertThat(Exercises.grade(grader, sheet)).isEqualTo(whole);
      }
    }
    assertThat(interrupted).isGreaterThan(50);
  }
}
