package formalgrader.exercise;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import formalgrader.grading.Grader;
import formalgrader.message.KindTitles;
import formalgrader.task.kinds.TaskKinds;
import org.junit.jupiter.api.Test;

class TaskTitlesTest {
  private static final String PLAIN =
      "variants: shuffle\ngrammar: S -> a S | b\ntasks:\n- {kind: first, of: [S, a S]}\n- {kind: ll-table, k: 2}";
  private static final String TITLED =
      "\n" + PLAIN.replace("first,", "first, title: \" What  comes\\nfirst \",");

  private static Grader grader(String file) {
    return Grader.of("x", file.getBytes(UTF_8));
  }

  private static Exercise exercise(String file) {
    return grader(file).paper().exercise();
  }

  @Test
  void everyKindHasATitleOfItsOwn() {
    assertThat(TaskKinds.names().stream().map(kind -> KindTitles.of(kind, "1")))
        .doesNotHaveDuplicates()
        .noneMatch(String::isBlank);
  }

  @Test
  void aTaskHasTheTitleOfItsFileOrElseOfItsKind() {
    assertThat(grader(TITLED).paper().tasks())
        .extracting(Paper.Task::title)
        .containsExactly("What comes first", "LL(2) table");
  }

  @Test
  void aTitleChangesNoSheetAndNoVariant() {
    Grader plain = grader(PLAIN).withSeed("ada");
    Grader titled = grader(TITLED).withSeed("ada");

    assertThat(titled.blankSheet()).isEqualTo(plain.blankSheet());
    assertThat(titled.paper().edition()).isEqualTo(plain.paper().edition());
    assertThat(exercise(TITLED).onlyRetitles(exercise(PLAIN))).isTrue();
  }

  @Test
  void anyOtherChangeIsMoreThanANewTitle() {
    assertThat(
            new String[] {
              TITLED.replace("k: 2", "k: 2, points: 3"),
              TITLED.replace("[S, a S]", "[S, b]"),
              TITLED.replace("| b", "| c"),
              TITLED + "\ncarry: 0",
              TITLED + "\nbonus: true",
              TITLED + "\n- {kind: follow}"
            })
        .noneMatch(file -> exercise(file).onlyRetitles(exercise(PLAIN)));
  }
}
