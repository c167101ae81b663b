package formalgrader.report;

import formalgrader.message.Diagnostic;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The marks of one sheet.
 *
 * @param format the version of the JSON form
 * @param seed the variant's seed, if the exercise varies
 */
public record Report(
    int format,
    String exercise,
    String sheet,
    @Nullable String seed,
    BigDecimal score,
    BigDecimal maxScore,
    List<TaskReport> tasks,
    List<Diagnostic> diagnostics) {
  public static final int FORMAT = 1;

  public Report {
    score = Points.plain(score);
    maxScore = Points.plain(maxScore);
    tasks = List.copyOf(tasks);
    diagnostics = List.copyOf(diagnostics);
  }

  public static Report of(
      String exercise,
      String sheet,
      @Nullable String seed,
      List<TaskReport> tasks,
      List<Diagnostic> diagnostics) {
    return new Report(
        FORMAT,
        exercise,
        sheet,
        seed,
        Points.sum(tasks.stream().map(TaskReport::score)),
        Points.sum(tasks.stream().map(TaskReport::maxScore)),
        tasks,
        diagnostics);
  }

  /** This report with other tasks, and the totals of those. */
  public Report withTasks(List<TaskReport> others) {
    return of(exercise, sheet, seed, others, diagnostics);
  }

  public boolean hasErrors() {
    return diagnostics.stream().anyMatch(Diagnostic::isError);
  }

  public Optional<TaskReport> task(String id) {
    return tasks.stream().filter(task -> task.id().equals(id)).findFirst();
  }
}
