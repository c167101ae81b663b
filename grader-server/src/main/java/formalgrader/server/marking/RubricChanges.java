package formalgrader.server.marking;

import static java.util.stream.Collectors.joining;

import formalgrader.api.ApiJson;
import formalgrader.api.CourseApi;
import formalgrader.exercise.Exercise;
import formalgrader.exercise.Paper;
import formalgrader.message.Plural;
import formalgrader.server.database.Sql;
import formalgrader.server.submission.Decision;
import formalgrader.server.submission.Ticks;
import formalgrader.task.Rubric;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Brings marks into line with the rubric and points that are being pushed, within the push's
 * transaction.
 */
@ApplicationScoped
public class RubricChanges {
  @Inject Sql sql;
  @Inject MarkWriter writer;

  /** Returns what to tell whoever pushes. */
  public List<CourseApi.Change> apply(
      String course, String actor, Optional<Exercise> earlier, Exercise exercise) {
    return exercise.paper().tasks().stream()
        .flatMap(
            task ->
                task
                    .problem()
                    .rubric()
                    .flatMap(rubric -> apply(course, actor, earlier, exercise, task, rubric))
                    .stream())
        .toList();
  }

  private Optional<CourseApi.Change> apply(
      String course,
      String actor,
      Optional<Exercise> earlier,
      Exercise exercise,
      Paper.Task task,
      Rubric rubric) {
    String[] ids = TextQuestion.ids(exercise, task);
    List<MarkWriter.Revision> revisions = new ArrayList<>();
    Map<Rubric.Item, Integer> lost = new LinkedHashMap<>();
    int rescored = 0;
    int byRubric = 0;
    for (Decision old :
        sql.list(
            "select d.* from decision d join submission s on s.id = d.submission_id join result r on r.id = s.result_id where s.course_id = ? and s.exercise_id = ? and d.task_id = any (?) and r.open_tasks ->> d.task_id <> '' order by s.id",
            Decision::read,
            course,
            exercise.id(),
            ids)) {
      Ticks before = old.ticks();
      Ticks after = before == null ? null : before.under(rubric);
      BigDecimal score =
          after == null ? old.scoreOf(task.points()) : after.score(rubric, task.points());
      boolean changed = score.compareTo(old.score()) != 0;
      boolean reticked =
          before != null && after != null && !ApiJson.write(after).equals(ApiJson.write(before));
      if (changed || reticked || old.outOf().compareTo(task.points()) != 0) {
        revisions.add(
            new MarkWriter.Revision(
                old.submission(),
                old.task(),
                Optional.of(old),
                Optional.of(
                    new Decision(
                        old.submission(),
                        old.task(),
                        score,
                        task.points(),
                        old.comment(),
                        after))));
        rescored += changed ? 1 : 0;
      }
      if (before != null && after != null) {
        byRubric += changed ? 1 : 0;
        after.gone().stream()
            .filter(before.items()::contains)
            .forEach(item -> lost.merge(item, 1, Integer::sum));
      }
    }
    writer.write(course, actor, "rubric", ids, revisions);
    String dangers =
        Stream.concat(
                byRubric > 0 && turnsRound(earlier, ids, rubric)
                    ? Stream.of(turning(byRubric, rubric))
                    : Stream.empty(),
                lost.entrySet().stream().map(item -> losing(item.getValue(), item.getKey())))
            .collect(joining(". "));
    return revisions.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new CourseApi.Change(
                "exercise "
                    + exercise.id()
                    + (rubric.items().isEmpty() ? ", marks of " : ", rubric of ")
                    + task.id(),
                Plural.of(revisions.size(), "mark follows", "marks follow")
                    + " it now, "
                    + rescored
                    + " of them with another score",
                dangers.isEmpty() ? null : dangers));
  }

  /** Whether the rubric begins or ceases to count down from full points. */
  private static boolean turnsRound(Optional<Exercise> earlier, String[] ids, Rubric rubric) {
    return earlier.stream()
        .flatMap(old -> Stream.of(ids).flatMap(id -> old.paper().task(id).stream()))
        .flatMap(task -> task.problem().rubric().stream())
        .anyMatch(old -> !old.items().isEmpty() && old.onlyDeducts() != rubric.onlyDeducts());
  }

  private static String turning(int marks, Rubric rubric) {
    return Plural.of(marks, "mark")
        + (rubric.onlyDeducts()
            ? " would start from full points and not from 0, as the rubric now only deducts"
            : " would start from 0 and not from full points, as the rubric no longer only deducts");
  }

  private static String losing(int marks, Rubric.Item item) {
    return Plural.of(marks, "mark")
        + " would lose the item “"
        + item.text()
        + "”; if it is only reworded, give it `id: "
        + ApiJson.write(item.id())
        + "`";
  }
}
