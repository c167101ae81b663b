package formalgrader.server.dashboard.exhibit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import formalgrader.exercise.Paper;
import formalgrader.grading.Grader;
import formalgrader.notation.shape.Figure;
import formalgrader.report.Feedback;
import formalgrader.report.Report;
import formalgrader.server.dashboard.picture.Trail;
import formalgrader.server.dashboard.picture.TreePicture;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ExhibitsTest {
  private static final String ENDS_IN_AB = "tasks: [{kind: nfa, regex: (a|b)*ab}]";
  private static final String TOO_MUCH =
      "| state | a | b | ε |\n| -> P | P, Q | P | |\n| Q | | R | R |\n| * R | | | |";
  private static final String MATCHED = "grammar: S -> a S b | a b\ntasks: [{kind: pda}]";
  private static final String UNMATCHED =
      "start p\nfinal f\np, a, Z -> p, A Z\np, a, A -> p, A A\np, b, A -> f, ε\nf, b, A -> f, ε";
  private static final String SUMS = "grammar: E -> E + E | n\n";
  private static final String DISAMBIGUATE =
      SUMS + "tasks: [{kind: disambiguate, solution: E -> E + n | n}]";

  private static List<Exhibit> exhibits(String exercise, String answer, Feedback level) {
    Grader grader = Grader.of("x", exercise.getBytes(UTF_8));
    Paper.Task task = grader.paper().tasks().get(0);
    byte[] sheet = answer.getBytes(UTF_8);
    Report report = level.reduce(grader.grade("sheet", sheet));
    assertThat(report.diagnostics()).noneMatch(found -> found.isError());
    return Exhibits.of(task.problem(), report.tasks().get(0), grader.answers(sheet).get(task.id()));
  }

  private static Exhibit exhibit(String exercise, String answer) {
    List<Exhibit> all = exhibits(exercise, answer, Feedback.HINTS);
    assertThat(all).hasSize(1);
    return all.get(0);
  }

  private static List<String> steps(Exhibit exhibit) {
    return exhibit.steps().stream()
        .map(step -> (step.read() + " " + step.states() + " " + step.stack()).strip())
        .toList();
  }

  private static List<String> trees(Exhibit exhibit) {
    return exhibit.trees().stream().map(TreePicture::description).toList();
  }

  @Test
  void aWronglyAcceptedWordHasOneAcceptingPath() {
    Exhibit exhibit = exhibit(ENDS_IN_AB, TOO_MUCH);

    assertThat(exhibit.title()).isEqualTo("The run on `a`");
    assertThat(exhibit.caption()).startsWith("It ends in `R`, which accepts, but");
    assertThat(steps(exhibit)).containsExactly("P", "a Q", "ε R");
    assertThat(exhibit.diagram().orElseThrow().trail())
        .isEqualTo(new Trail(Set.of(0, 1, 2), Set.of(1, 2), Set.of(2)));
  }

  @Test
  void aWronglyRejectedWordHasItsSetsOfStates() {
    Exhibit exhibit =
        exhibit(ENDS_IN_AB, "| state | a | b |\n| -> P | P, Q | P |\n| Q | | R |\n| R | | |");

    assertThat(steps(exhibit)).containsExactly("P", "a {P, Q}", "b {P, R}");
    assertThat(exhibit.caption()).startsWith("It ends in `{P, R}`, of which none accepts");
  }

  @Test
  void aRunOverLongLettersSaysWhereItIsStuck() {
    Exhibit exhibit =
        exhibit(
            "tasks: [{kind: dfa, letters: [id, dot], regex: id (dot id)*}]",
            "| state | id | dot |\n| -> P | Q | |\n| * Q | | |");

    assertThat(steps(exhibit)).containsExactly("P", "id Q");
    assertThat(exhibit.caption())
        .startsWith("It is stuck in `Q`, with no move on `dot` (letter 2)");
  }

  @Test
  void anAutomatonTooLargeToDrawStillHasItsSteps() {
    String idle =
        IntStream.range(0, 60)
            .mapToObj(row -> "\n| s" + row + " | | | |")
            .collect(Collectors.joining());

    Exhibit exhibit = exhibit(ENDS_IN_AB, TOO_MUCH + idle);

    assertThat(exhibit.tooLarge()).isTrue();
    assertThat(steps(exhibit)).containsExactly("P", "a Q", "ε R");
  }

  @Test
  void aPushdownAutomatonShowsItsStacks() {
    assertThat(steps(exhibit(MATCHED, UNMATCHED)))
        .containsExactly("p Z", "a p A Z", "a p A A Z", "b f A Z");

    Exhibit emptied =
        exhibit(MATCHED.replace("pda", "pda, accept: empty"), "start p\np, a, Z -> p, ε");
    assertThat(steps(emptied)).containsExactly("p Z", "a p ε");
    assertThat(emptied.caption()).startsWith("It ends with an empty stack");
  }

  @Test
  void theSearchForARunGivesUpOnAStackThatGrowsForEver() {
    Figure.Pushdown endless =
        new Figure.Pushdown(
            List.of("a"),
            true,
            "Z",
            List.of(new Figure.State("p", true, false, "")),
            Stream.of("A", "B")
                .map(top -> new Figure.Move("p", "p", List.of(), List.of(), List.of(top)))
                .toList());

    assertThat(Machine.of(endless).accepting(List.of("a"))).isEmpty();
  }

  @Test
  void aGrammarShowsTheTreeOfAWordOnlyIfItIsItsOwn() {
    assertThat(trees(exhibit(DISAMBIGUATE, "E -> n R | ε\nR -> + n R | ε")))
        .containsExactly("[E ε]");
    assertThat(
            trees(exhibit("tasks: [{kind: regular-grammar, regex: ab}]", "S -> a B\nB -> b | a")))
        .containsExactly("[S a [B a]]");
    assertThat(exhibits(DISAMBIGUATE, "E -> n", Feedback.FULL)).isEmpty();
  }

  @Test
  void anAmbiguityHasTwoTrees() {
    assertThat(trees(exhibit(DISAMBIGUATE, "E -> E + E | n")))
        .containsExactly("[E [E E + E] + E]", "[E E + [E E + E]]");
    assertThat(trees(exhibit(DISAMBIGUATE, "E -> E + n | n | E"))).containsExactly("E", "[E E]");
    assertThat(
            trees(
                exhibit(
                    SUMS + "tasks: [{kind: ambiguity}]", "one = [E n]\ntwo = [E [E n] + [E n]]")))
        .containsExactly("[E n]", "[E [E n] + [E n]]");
  }

  @ParameterizedTest
  @EnumSource(names = {"SCORE", "CELLS"})
  void belowHintsAWrongAnswerIsDrawnAsIfItWereRight(Feedback level) {
    assertThat(exhibits(ENDS_IN_AB, TOO_MUCH, level))
        .isEqualTo(exhibits(ENDS_IN_AB.replace("*ab", "*ab?"), TOO_MUCH, Feedback.FULL))
        .singleElement()
        .satisfies(exhibit -> assertThat(exhibit.steps()).isEmpty());
    assertThat(exhibits(MATCHED, UNMATCHED, level))
        .singleElement()
        .satisfies(exhibit -> assertThat(exhibit.title()).isEqualTo("The automaton, drawn"));
    assertThat(exhibits(DISAMBIGUATE, "E -> E + E | n | ε", level)).isEmpty();
    assertThat(exhibits(DISAMBIGUATE, "E -> E + E | n | ε", Feedback.HINTS)).hasSize(2);
  }

  @Test
  void theUsualAnswersToShippedExercisesCanAllBeDrawn() throws IOException {
    List<Exhibit> all = new ArrayList<>();
    try (Stream<Path> files = Files.walk(Path.of("..", "exercises"))) {
      for (Path file : files.filter(path -> path.toString().matches(".*\\d-.*\\.yaml")).toList()) {
        Grader grader = Grader.of("x", Files.readAllBytes(file));
        for (Paper.Task task : grader.paper().tasks()) {
          Stream.concat(
                  Stream.of(task.problem().solution()),
                  task.problem().mistakenAnswers().stream().limit(2))
              .map(lines -> ("## " + task.id() + "\n" + String.join("\n", lines)).getBytes(UTF_8))
              .forEach(
                  sheet ->
                      all.addAll(
                          Exhibits.of(
                              task.problem(),
                              grader.grade("sheet", sheet).task(task.id()).orElseThrow(),
                              grader.answers(sheet).getOrDefault(task.id(), List.of()))));
        }
      }
    }

    assertThat(all).hasSizeGreaterThan(30).noneMatch(Exhibit::tooLarge);
  }
}
