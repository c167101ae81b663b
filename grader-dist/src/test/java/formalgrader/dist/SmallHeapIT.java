package formalgrader.dist;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Input past each limit in the manual is refused by name, with a heap of 128 MB. */
class SmallHeapIT {
  private static final String REWRITE = "grammar: S -> S a | a\ntasks: [{kind: to-ll1}]\n";

  private static final String MANY_SUBSETS = "(a|b)*a" + "(a|b)".repeat(30);

  @TempDir Path folder;

  private static String each(int count, String pattern) {
    return IntStream.range(0, count)
        .mapToObj(i -> pattern.replace("THIS", "" + i).replace("NEXT", "" + (i + 1)))
        .collect(joining());
  }

  static Stream<Arguments> pastALimit() {
    return Stream.of(
        Arguments.of("line-too-long", REWRITE, "S -> " + "a ".repeat(100_000)),
        Arguments.of("too-many-rules", REWRITE, each(15_000, "NTHIS -> NNEXT\n")),
        Arguments.of(
            "too-many-rules",
            "tasks: [{kind: first}]\ngrammar: |\n" + each(90_000, " NTHIS -> a NNEXT\n"),
            ""),
        Arguments.of(
            "100 tasks",
            "grammar: S -> a\ntasks:\n" + each(101, "- {id: tTHIS, kind: first}\n"),
            ""),
        Arguments.of(
            "100 tasks",
            "grammar: S -> a\ntasks:\n" + each(65_000, "- {id: tTHIS, kind: first}\n"),
            ""),
        Arguments.of("nested-too-deeply", "tasks: " + "[".repeat(1_000_000), ""),
        Arguments.of(
            "too-many-aliases",
            "a0: &a0 [x]\n" + each(200, "aNEXT: &aNEXT [*aTHIS, *aTHIS]\n"),
            ""),
        Arguments.of(
            "answer-too-large",
            "tasks: [{kind: first}]\ngrammar: |\n"
                + each(9_000, " NTHIS -> tTHIS | NNEXT\n")
                + " N9000 -> z\n",
            ""),
        Arguments.of(
            "answer-too-large",
            "tasks: [{kind: first, k: 4}]\ngrammar: |\n S -> A A A A\n"
                + each(200, " A -> tTHIS\n"),
            ""),
        Arguments.of(
            "answer-too-large",
            "tasks: [{kind: lr-table, method: lr0}]\ngrammar: |\n" + manyStates(24),
            ""),
        Arguments.of(
            "answer-too-large", "tasks: [{kind: dfa, regex: '" + MANY_SUBSETS + "'}]", ""));
  }

  /** Ukkonen's grammars, whose LR(0) automata grow exponentially. */
  private static String manyStates(int size) {
    StringBuilder rules = new StringBuilder(each(size, " S -> ATHIS\n"));
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        rules.append(
            i == j ? " A%d -> b%d\n".formatted(i, i) : " A%d -> a%d A%d\n".formatted(i, j, i));
      }
    }
    return rules.toString();
  }

  private Shell.Ran grade(String exercise, String sheet) throws IOException {
    return Shell.in(folder)
        .with("JAVA_TOOL_OPTIONS", "-Xmx128m")
        .run(Shell.cli("grade", exercise, sheet));
  }

  @ParameterizedTest(name = "{index}: {0}")
  @MethodSource("pastALimit")
  void isRefusedByName(String refusal, String exercise, String sheet) throws IOException {
    Shell.in(folder).write("x.yaml", exercise);
    Shell.in(folder).write("x.md", sheet);

    Shell.Ran ran = grade("x.yaml", "x.md");

    assertThat(ran.out() + ran.err()).contains(refusal);
    assertThat(ran.exit()).isEqualTo(sheet.isEmpty() ? 2 : 1);
  }

  @Test
  void aFileLargerThanTheHeapIsNotRead() throws IOException {
    Shell.in(folder).write("x.yaml", REWRITE);
    try (RandomAccessFile huge = new RandomAccessFile(folder.resolve("huge.yaml").toFile(), "rw")) {
      huge.setLength(1 << 30);
    }

    Shell.Ran asSheet = grade("x.yaml", "huge.yaml");

    assertThat(asSheet.out() + asSheet.err()).contains("larger than 256 KB");
    assertThat(grade("huge.yaml", "x.yaml").err()).contains("larger than 2048 KB");
  }

  @Test
  void anAnswerThatExplodesIsLeftForStaff() throws IOException {
    Shell.in(folder).write("x.yaml", "tasks: [{kind: regex, regex: '(a|b)*a(a|b)'}]");
    Shell.in(folder).write("x.md", MANY_SUBSETS);

    assertThat(grade("x.yaml", "x.md").ok()).contains("too large to compare");
  }
}
