package formalgrader.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import formalgrader.analysis.ll.LlTable;
import formalgrader.grading.Grader;
import formalgrader.grading.Repository;
import formalgrader.grammar.Grammar;
import formalgrader.grammar.Nonterminal;
import formalgrader.grammar.Rule;
import formalgrader.grammar.Symbol;
import formalgrader.grammar.Terminal;
import formalgrader.testing.Exercises;
import formalgrader.testing.Grammars;
import formalgrader.testing.Textbook;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.SortedMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Times the warm engine with JMH. It asserts nothing about time. */
@Fork(
    value = 2,
    jvmArgs = {"-Xms512m", "-Xmx512m", "-XX:+AlwaysPreTouch"})
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class EngineBenchmark {
  /** 2,000 random rules over 200 nonterminals and 100 terminals; a tenth of them vanish. */
  @State(Scope.Benchmark)
  public static class Large {
    final List<Rule> rules = new ArrayList<>();

    @Setup
    public void draw() {
      Random random = new Random(1);
      for (int rule = 0; rule < 2_000; rule++) {
        List<Symbol> body = new ArrayList<>();
        for (int length = rule % 100 == 0 ? 0 : 1 + random.nextInt(5); length > 0; length--) {
          body.add(
              random.nextBoolean()
                  ? new Nonterminal("N" + random.nextInt(200))
                  : new Terminal("t" + random.nextInt(100)));
        }
        rules.add(new Rule(new Nonterminal("N" + rule / 10), body));
      }
    }
  }

  /** Sets that flow through every nonterminal in turn. */
  @State(Scope.Benchmark)
  public static class Chain {
    @Param({"2000", "20000"})
    public int ruleCount;

    List<Rule> rules;

    @Setup
    public void link() {
      rules = Grammars.parse(Grammars.chain(ruleCount / 2 - 1)).rules();
    }
  }

  /** The solution, the known mistakes and the samples of every shipped to-ll1 exercise, in turn. */
  @State(Scope.Thread)
  public static class Rewrites {
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Answer(Grader grader, byte[] sheet) {}

    private final List<Answer> answers = new ArrayList<>();
    private int next;

    @Setup
    public void read() {
      SortedMap<String, byte[]> files = Exercises.shippedFiles();
      files.forEach(
          (path, file) ->
              Repository.idOf(path)
                  .map(id -> Grader.of(id, file))
                  .filter(
                      grader ->
                          grader.paper().tasks().stream()
                              .allMatch(task -> task.kind().name().equals("to-ll1")))
                  .ifPresent(grader -> add(grader, files)));
    }

    private void add(Grader grader, SortedMap<String, byte[]> files) {
      answers.add(new Answer(grader, grader.solvedSheet().getBytes(UTF_8)));
      grader
          .paper()
          .tasks()
          .get(0)
          .problem()
          .mistakenAnswers()
          .forEach(
              lines -> answers.add(new Answer(grader, String.join("\n", lines).getBytes(UTF_8))));
      files.forEach(
          (path, sheet) ->
              Repository.sampleOf(path)
                  .filter(grader.paper().exercise().id()::equals)
                  .ifPresent(unused -> answers.add(new Answer(grader, sheet))));
    }
  }

  @Benchmark
  public Object setsAndTable(Large large) {
    return rowsOf(large.rules);
  }

  @Benchmark
  public Object textbookFixpoint(Large large) {
    Textbook sets = new Textbook(new Grammar(large.rules));
    Map<Symbol, Map<String, List<Rule>>> table = new HashMap<>();
    for (Rule rule : large.rules) {
      Map<String, List<Rule>> row = table.computeIfAbsent(rule.head(), unused -> new HashMap<>());
      sets.predict(rule)
          .forEach(
              lookahead -> row.computeIfAbsent(lookahead, unused -> new ArrayList<>()).add(rule));
    }
    return table;
  }

  @Benchmark
  public Object chain(Chain chain) {
    return rowsOf(chain.rules);
  }

  @Benchmark
  @BenchmarkMode(Mode.SampleTime)
  @Warmup(iterations = 5, time = 3)
  @Measurement(iterations = 5, time = 3)
  public Object toLl1(Rewrites rewrites) {
    Rewrites.Answer answer = rewrites.answers.get(rewrites.next++ % rewrites.answers.size());
    return answer.grader.grade("sheet", answer.sheet);
  }

  /** From a list of rules to every filled cell. */
  private static List<SortedMap<Integer, List<Integer>>> rowsOf(List<Rule> rules) {
    LlTable table = LlTable.of(new Grammar(rules));
    return IntStream.range(0, table.grammar().nonterminalCount()).mapToObj(table::row).toList();
  }

  @Test
  void measure() throws RunnerException {
    Rewrites rewrites = new Rewrites();
    rewrites.read();
    Collection<RunResult> results =
        new Runner(
                new OptionsBuilder()
                    .include(EngineBenchmark.class.getName())
                    .shouldFailOnError(true)
                    .output("target/jmh.txt")
                    .build())
            .run();
    assertThat(results).hasSize(5);
    for (RunResult run : results) {
      var result = run.getPrimaryResult();
      String figures =
          run.getParams().getMode() == Mode.SampleTime
              ? "median %.2f ms, slowest %.0f ms, over %d answers"
                  .formatted(
                      result.getStatistics().getPercentile(50),
                      result.getStatistics().getMax(),
                      rewrites.answers.size())
              : "%.2f ± %.2f ms".formatted(result.getScore(), result.getScoreError());
      System.out.printf(
          "%-44s %s%n",
          result.getLabel() + " " + Objects.toString(run.getParams().getParam("ruleCount"), ""),
          figures);
    }
  }
}
