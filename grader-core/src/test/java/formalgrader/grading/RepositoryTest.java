package formalgrader.grading;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import formalgrader.exercise.Defaults;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class RepositoryTest {
  private static final String EXERCISE = "grammar: S -> a S | ε\ntasks: [{kind: first}]";

  private static List<String> verify(String... pathsAndTexts) {
    SortedMap<String, byte[]> files = new TreeMap<>();
    for (int i = 0; i < pathsAndTexts.length; i += 2) {
      files.put(pathsAndTexts[i], pathsAndTexts[i + 1].getBytes(UTF_8));
    }
    return Repository.verify(files, Defaults.USUAL).checked().stream()
        .flatMap(
            file ->
                file.diagnostics().stream()
                    .map(
                        found ->
                            file.path()
                                + (found.isError() ? " error " : " warning ")
                                + found.code()))
        .toList();
  }

  @Test
  void samplesMustGetTheScoreTheyState() {
    assertThat(
            verify(
                "x.yaml",
                EXERCISE,
                "samples/x/good.md",
                "<!-- expect: 1.00 -->\nS = a, ε",
                "samples/x/off.md",
                "<!-- expect: 1 -->\nS = a",
                "samples/x/silent.md",
                "S = a",
                "samples/y/lost.md",
                ""))
        .containsExactly(
            "samples/x/off.md error unexpected-score",
            "samples/x/silent.md error no-expected-score",
            "samples/y/lost.md error unknown-exercise");
  }

  @Test
  void gluedSymbolsAreAnErrorButKeywordsAreNot() {
    assertThat(verify("x.yaml", EXERCISE.replace("a S", "aS")))
        .containsExactly("x.yaml error glued-symbols");
    assertThat(verify("x.yaml", EXERCISE.replace("a S", "SELECT Select \"Sa\" S"))).isEmpty();
  }

  @Test
  void doubtfulExercisesAreWarnedOf() {
    assertThat(
            verify(
                "x.yaml",
                "grammar: |\n S -> a\n U -> S b\ntasks: [{kind: follow}, {kind: to-ll1}]"))
        .containsExactlyInAnyOrder(
            "x.yaml warning two-right-answers",
            "x.yaml warning useless-symbols",
            "x.yaml warning nothing-to-rewrite");
  }

  @Test
  void aCourseIsCheckedAgainstItsExercises() {
    assertThat(
            verify(
                "course.yaml",
                "id: c\nassignments: [{id: a, exercises: [x, z]}]",
                "one/x.yaml",
                EXERCISE,
                "two/x.yaml",
                EXERCISE))
        .containsExactly("course.yaml error unknown-exercise", "two/x.yaml error same-name");
    assertThat(
            verify(
                "course.yaml",
                "id: c\nassignments: [{id: a, exercises: [x], due: 2027-02-02, closes: 2027-02-01}]",
                "x.yaml",
                EXERCISE))
        .containsExactly("course.yaml error invalid-value");
  }
}
