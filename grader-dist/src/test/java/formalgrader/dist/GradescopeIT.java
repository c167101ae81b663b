package formalgrader.dist;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the autograder's own scripts on a mock of Gradescope's folders. */
class GradescopeIT {
  private static final String STUDENT = "student-1@example.edu";

  @TempDir static Path built;
  @TempDir Path root;

  @BeforeAll
  static void pack() throws IOException {
    Shell shell = Shell.in(built);
    shell.write(
        "course/course.yaml",
        "id: c\nassignments: [{id: a, exercises: [angles, varied]}, {id: b, exercises: [angles]}]");
    shell.write(
        "course/angles.yaml",
        """
        grammar: |
          <expr> -> id <rest>
          <rest> -> plus <expr> | ε
        tasks: [{kind: first, points: 4}, {kind: follow, points: 2}]
        """);
    shell.write("course/varied.yaml", "variants: generate\ntasks: [{kind: ll-table, points: 5}]");
    assertThat(shell.run(Shell.cli("package", "gradescope", "course")).err())
        .contains("--assignment with one of: a, b");
    assertThat(shell.run(Shell.cli("package", "gradescope", "course", "--assignment", "a")).ok())
        .contains("points to 11");
  }

  @BeforeEach
  void layOut() throws IOException {
    Shell.unzip(built.resolve("autograder.zip"), root.resolve("source"));
    Files.copy(
        root.resolve("source/run_autograder"),
        root.resolve("run_autograder"),
        StandardCopyOption.COPY_ATTRIBUTES);
    Files.createDirectories(root.resolve("submission"));
    Shell.in(root)
        .write(
            "submission_metadata.json",
            """
            {"id": 1, "created_at": "2027-03-01T12:00:00.000000-08:00", "previous_submissions": [],
             "users": [{"email": "Student-1@example.edu", "id": 7, "name": "Placeholder Student"}]}
            """);
  }

  private JsonNode results() throws IOException {
    Shell.in(built).run(root.resolve("run_autograder")).ok();
    return new ObjectMapper().readTree(root.resolve("results/results.json").toFile());
  }

  private static String solved(String seed) throws IOException {
    return Shell.in(built).run(Shell.cli("solve", "course/varied.yaml", "--seed", seed)).ok();
  }

  @Test
  void eachTaskIsATestInPlainText() throws IOException {
    Shell shell = Shell.in(root);
    assertThat(shell.run(root.resolve("source/setup.sh")).ok())
        .contains(System.getProperty("grader.version"));
    shell.write(
        "submission/úkol/Angles (1).md", "## first\nFIRST(<expr>) = {id}\nFIRST(<rest>) = {ε}\n");
    shell.write("submission/varied.md", solved(STUDENT));

    JsonNode results = results();

    assertThat(results.get("tests"))
        .map(
            test ->
                test.get("name").asText() + " " + test.get("score") + "/" + test.get("max_score"))
        .containsExactly("angles: first 2/4", "angles: follow 0/2", "varied: ll-table 5/5");
    assertThat(results.get("score").asInt()).isEqualTo(7);
    assertThat(results.findValuesAsText("output_format")).hasSize(4).containsOnly("text");
    assertThat(results.at("/tests/0/output").asText())
        .contains("FIRST(<rest>)")
        .doesNotContain("plus");
  }

  @Test
  void anotherStudentsVariantEarnsNothingAndShowsOnesOwn() throws IOException {
    Shell.in(root).write("submission/varied.md", solved("student-2@example.edu"));

    JsonNode results = results();

    assertThat(results.get("score").asDouble()).isZero();
    assertThat(results.get("output").asText())
        .contains(
            "There is no file angles.md",
            "variant of student-2@example.edu",
            Shell.in(built)
                .run(Shell.cli("sheet", "course/varied.yaml", "--seed", STUDENT))
                .ok()
                .strip());
  }

  @Test
  void aLinkOutOfTheSubmissionIsNotRead() throws IOException {
    Files.createSymbolicLink(
        root.resolve("submission/angles.md"), root.resolve("submission_metadata.json"));

    assertThat(results().get("output").asText()).contains("There is no file angles.md");
  }

  @Test
  void aFailedRunIsNotAMarkOfZero() throws IOException {
    Shell.in(root).write("results/results.json", "{}");
    Files.delete(root.resolve("submission_metadata.json"));

    Shell.Ran ran = Shell.in(root).run(root.resolve("run_autograder"));

    assertThat(ran.exit()).isNotZero();
    assertThat(ran.err()).contains("submission_metadata.json");
    assertThat(root.resolve("results/results.json")).doesNotExist();
  }
}
