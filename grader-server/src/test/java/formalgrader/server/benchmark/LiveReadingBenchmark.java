package formalgrader.server.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import formalgrader.exercise.Paper;
import formalgrader.grading.Grader;
import formalgrader.server.dashboard.Links;
import formalgrader.server.testing.Client;
import formalgrader.server.testing.PackagedServer;
import formalgrader.server.testing.Site;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How long the packaged server takes to say how an answer is read, with its picture. */
class LiveReadingBenchmark {
  private static final int WARM_UP = 300;
  private static final int MEASURED = 101;
  private static final String EXERCISE =
      """
      title: T
      grammar: |
        E -> E + T | T
        T -> T * F | F
        F -> ( E ) | id
      tasks:
        - {kind: to-ll1}
        - {kind: parse-tree, input: "id + id * ( id + id )"}
        - {kind: lr-items}
        - {kind: pda}
        - {kind: dfa, regex: (a|b)*ab}
      """;

  @TempDir Path folder;

  @Test
  void answersAsTheyAreTyped() throws IOException {
    Map<String, String> forms = new LinkedHashMap<>();
    for (Paper.Task task : Grader.of("x", EXERCISE.getBytes(UTF_8)).paper().tasks()) {
      String solution = String.join("\n", task.problem().solution());
      forms.put(
          task.id(), "task=" + task.id() + "&" + task.id() + "++text=" + Links.escape(solution));
    }
    forms.remove("dfa");
    for (int states : new int[] {5, 20, 60}) {
      forms.put("dfa of " + states + " states", remainders(states));
    }
    try (PackagedServer server =
        new PackagedServer("serve", folder.resolve("data"), "-Xmx512m").start()) {
      Client admin = Client.signIn(server.address(), "admin", Site.PASSWORD);
      admin.api("POST", "pushes", Site.Classroom.files("c", "", EXERCISE, false)).ok();
      Client browser = admin.withSession(Site.PASSWORD);
      forms.forEach(
          (name, form) -> {
            long[] nanos =
                IntStream.range(0, WARM_UP + MEASURED)
                    .mapToLong(run -> nanos(browser, form))
                    .toArray();
            Arrays.sort(nanos, WARM_UP, nanos.length);
            System.out.printf(
                "%-20s median %.1f ms, slowest %.1f ms%n",
                name, nanos[WARM_UP + MEASURED / 2] / 1e6, nanos[nanos.length - 1] / 1e6);
          });
    }
  }

  /** The automaton of a binary number's remainder, whose arrows cross a great deal. */
  private static String remainders(int states) {
    return IntStream.range(0, states)
        .mapToObj(
            state ->
                "&dfa++%1$d++0=q%2$d&dfa++%1$d++1=q%3$d&dfa++%1$d++2=q%4$d"
                    .formatted(state + 1, state, 2 * state % states, (2 * state + 1) % states))
        .collect(joining("", "task=dfa", ""));
  }

  private static long nanos(Client browser, String form) {
    long start = System.nanoTime();
    String reply = browser.form("/c/c/a/a/x/reading", form).ok().body();
    long taken = System.nanoTime() - start;
    assertThat(reply).contains("Read as");
    return taken;
  }
}
