package formalgrader.grading;

import static org.assertj.core.api.Assertions.assertThat;

import formalgrader.exercise.Assignment;
import formalgrader.exercise.CourseFile;
import formalgrader.notation.Findings;
import formalgrader.report.Feedback;
import formalgrader.report.Report;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import org.junit.jupiter.api.Test;

/** Files as released versions wrote and read them. They are added to, and never changed. */
class ReleasedFilesTest {
  private static byte[] file(String name) throws IOException {
    return Files.readAllBytes(Path.of("src/test/resources/released/0.1.0", name));
  }

  @Test
  void aSheetOfTheFirstReleaseKeepsItsVariantAndItsMarks() throws IOException {
    Report report =
        Grader.of("kept", file("kept.yaml"), file("course.yaml"))
            .withSeed("student-1")
            .grade("slip.md", file("samples/kept/slip.md"));

    assertThat(report.diagnostics()).isEmpty();
    assertThat(report.tasks())
        .map(task -> task.id() + " " + task.score())
        .containsExactly(
            "first 1",
            "strings 1",
            "follow 1",
            "ll-table 4.5",
            "left-parse 1",
            "to-ll1 4",
            "dfa 2");
    assertThat(report.tasks().get(0).cells().get(0).mistake()).isEqualTo("stopped-at-nullable");
  }

  @Test
  void aCourseOfTheFirstReleaseKeepsItsTerms() throws IOException {
    Assignment assignment =
        CourseFile.read(file("course.yaml"), new Findings()).assignments().get(0);

    assertThat(assignment.opens()).contains(Instant.parse("2027-02-14T23:00:00Z"));
    assertThat(assignment.due().orElseThrow())
        .isBetween("2027-03-01T17:00:00Z", "2027-03-01T17:01:00Z");
    assertThat(assignment.attempts()).contains(3);
    assertThat(assignment.feedback()).contains(Feedback.HINTS);
  }
}
