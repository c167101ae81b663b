package formalgrader.server.practice;

import formalgrader.api.Role;
import formalgrader.message.Mistake;
import formalgrader.report.TaskReport;
import formalgrader.server.access.Access;
import formalgrader.server.account.User;
import formalgrader.server.submission.Receipts;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Suggests topics from a student's named mistakes. It reads reports as the student is shown them,
 * so it can tell nothing that their feedback level or a withheld mark hides.
 */
@ApplicationScoped
public class Suggestions {
  private static final int EXERCISES_OF_A_COURSE = 12;
  private static final int MOST = 3;

  /** A topic, with the mistakes that were made in tasks of its kind, the commonest first. */
  public record Suggestion(Topic topic, List<Mistake> mistakes) {}

  @Inject Access access;
  @Inject Receipts receipts;

  /**
   * For the caller. A mistake counts once in a task, or one large table would outweigh all else.
   */
  public List<Suggestion> of(User student) {
    Map<Topic, List<Mistake>> made = new LinkedHashMap<>();
    recentTasks(student)
        .forEach(
            task ->
                Topic.named(task.kind())
                    .ifPresent(
                        topic ->
                            mistakesIn(task)
                                .forEach(
                                    mistake ->
                                        made.computeIfAbsent(topic, unused -> new ArrayList<>())
                                            .add(mistake))));
    return made.entrySet().stream()
        .sorted(Comparator.comparingInt(entry -> -entry.getValue().size()))
        .limit(MOST)
        .map(entry -> new Suggestion(entry.getKey(), commonest(entry.getValue())))
        .toList();
  }

  private Stream<TaskReport> recentTasks(User student) {
    return access.me().courses().stream()
        .filter(place -> place.role() == Role.STUDENT && !place.archived())
        .map(place -> access.seat(student, place.course(), Role.STUDENT))
        .flatMap(seat -> receipts.recent(seat, EXERCISES_OF_A_COURSE).stream())
        .flatMap(report -> report.tasks().stream());
  }

  private static Stream<Mistake> mistakesIn(TaskReport task) {
    return Stream.of(Mistake.values())
        .filter(
            mistake -> task.cells().stream().anyMatch(cell -> mistake.id().equals(cell.mistake())));
  }

  private static List<Mistake> commonest(List<Mistake> made) {
    return made.stream()
        .distinct()
        .sorted(Comparator.comparingInt(mistake -> -Collections.frequency(made, mistake)))
        .limit(MOST)
        .toList();
  }
}
