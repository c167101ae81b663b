package formalgrader.server.insight;

import formalgrader.report.Report;
import formalgrader.server.insight.Insights.Work;
import formalgrader.server.submission.Faults.Fault;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Sums up a class's attempts, in the names of the exercise as written. */
public record ClassInsight(Report solution, List<Work> works) {
  /** What a set of faults has in common. A part that is absent matches anything. */
  public record Trait(
      @Nullable String task,
      @Nullable String row,
      @Nullable String column,
      @Nullable String given,
      @Nullable String mistake) {
    boolean matches(Fault fault) {
      return agrees(task, fault.task())
          && agrees(row, fault.row())
          && agrees(column, fault.column())
          && agrees(given, givenText(fault))
          && agrees(mistake, fault.mistake());
    }

    private static boolean agrees(@Nullable String wanted, @Nullable String actual) {
      return wanted == null || wanted.equals(actual);
    }

    public boolean isAnything() {
      return task == null && mistake == null;
    }
  }

  /** How many students have a fault with the trait. */
  public record Count(Trait trait, int students) {}

  private static String givenText(Fault fault) {
    return "=" + String.join(", ", fault.given());
  }

  public int answered(String task) {
    return (int) works.stream().filter(work -> work.faults().answered().contains(task)).count();
  }

  public List<Count> cells() {
    return count(
        fault ->
            fault.row() == null
                ? null
                : new Trait(fault.task(), fault.row(), fault.column(), null, null));
  }

  public List<Count> mistakes() {
    return count(
        fault ->
            fault.mistake() == null ? null : new Trait(null, null, null, null, fault.mistake()));
  }

  /** The value in each trait starts with "=", so that an empty one can be told from none. */
  public List<Count> wrongAnswers() {
    return count(
        fault ->
            fault.row() == null
                ? null
                : new Trait(fault.task(), fault.row(), fault.column(), givenText(fault), null));
  }

  public List<Work> having(Trait trait) {
    return works.stream()
        .filter(work -> work.faults().cells().stream().anyMatch(trait::matches))
        .toList();
  }

  /** The commonest first; each student counts once. */
  private List<Count> count(Function<Fault, @Nullable Trait> traitOf) {
    Map<Trait, Integer> counts = new LinkedHashMap<>();
    works.forEach(
        work ->
            work.faults().cells().stream()
                .map(traitOf)
                .filter(Objects::nonNull)
                .distinct()
                .forEach(trait -> counts.merge(trait, 1, Integer::sum)));
    return counts.entrySet().stream()
        .map(entry -> new Count(entry.getKey(), entry.getValue()))
        .sorted(Comparator.comparingInt(count -> -count.students))
        .toList();
  }
}
