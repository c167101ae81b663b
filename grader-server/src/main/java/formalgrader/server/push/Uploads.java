package formalgrader.server.push;

import formalgrader.api.CourseApi.Change;
import formalgrader.exercise.Exercise;
import formalgrader.grading.Repository;
import formalgrader.message.Plural;
import formalgrader.server.audit.AuditLog;
import formalgrader.server.course.Courses;
import formalgrader.server.course.ExerciseVersion;
import formalgrader.server.course.Variants;
import formalgrader.server.course.Version;
import formalgrader.server.database.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Works out which exercises of a push get a new version, and stores those. */
@ApplicationScoped
class Uploads {
  /**
   * A new version, the variants that it calls back, the attempts that it gives back, and how it is
   * shown to whoever pushes.
   */
  record Upload(
      Repository.Source source,
      int number,
      List<Long> retired,
      List<Long> returned,
      Change change) {
    AuditLog.Event event() {
      return new AuditLog.Event(
          "push",
          change.subject(),
          number == 1 ? "" : "version " + (number - 1),
          "version " + number,
          retired.isEmpty() ? "" : Plural.of(retired.size(), "sheet") + " called back");
    }
  }

  /** A submission that uses up an attempt, with the version that it was written for. */
  private record Work(long id, long seen, boolean calledBack) {}

  @Inject Courses courses;
  @Inject Sql sql;
  @Inject Clock clock;
  @Inject Variants variants;

  Optional<Upload> of(
      String course, Optional<Version> earlier, Repository.Source source, byte[] file) {
    Exercise exercise = source.exercise();
    String subject = "exercise " + exercise.id();
    if (earlier.isEmpty()) {
      return Optional.of(
          new Upload(source, 1, List.of(), List.of(), new Change(subject, "new", null)));
    }
    Version old = earlier.get();
    if (old.text().equals(Courses.text(file))
        && old.exercise().id().equals(exercise.id())
        && old.exercise().settings().equals(exercise.settings())) {
      return Optional.empty();
    }
    List<Long> retired = variants.outgrownBy(course, old, exercise);
    List<Work> work =
        sql.list(
            "select s.id, (select version_id from result where submission_id = s.id order by id limit 1), r.variant_id = any (?) from submission s join result r on r.id = s.result_id where course_id = ? and exercise_id = ? and not returned",
            row -> new Work(row.getLong(1), row.getLong(2), row.getBoolean(3)),
            retired.toArray(Long[]::new),
            course,
            exercise.id());
    Set<Long> lostNames =
        work.stream()
            .map(Work::seen)
            .distinct()
            .filter(
                seen -> exercise.paper().replacesATaskOf(courses.version(seen).exercise().paper()))
            .collect(Collectors.toSet());
    Predicate<Work> isUndercut = each -> each.calledBack || lostNames.contains(each.seen);
    long undercut = work.stream().filter(isUndercut).count();
    long marked = work.size();
    boolean grown = marked > undercut && exercise.paper().addsATaskTo(old.exercise().paper());
    int number = old.number() + 1;
    String points =
        old.exercise().points().compareTo(exercise.points()) == 0
            ? ""
            : "; points "
                + old.exercise().points()
                + " → "
                + exercise.points()
                + ", and overrides are not rescaled";
    String change =
        "version "
            + number
            + points
            + (retired.isEmpty()
                ? ""
                : "; "
                    + Plural.of(retired.size(), "sheet")
                    + " already handed out must be fetched again")
            + (undercut == 0
                ? ""
                : "; "
                    + Plural.of(
                        undercut,
                        "submission answers the old question, keeps its marks and no longer uses up an attempt",
                        "submissions answer the old question, keep their marks and no longer use up an attempt"))
            + (marked == undercut || exercise.onlyRetitles(old.exercise())
                ? ""
                : "; "
                    + Plural.of(marked - undercut, "submission keeps its", "submissions keep their")
                    + " marks until you regrade"
                    + (exercise.paper().tasks().stream()
                            .anyMatch(task -> task.problem().rubric().isPresent())
                        ? " (marks of free text follow at once)"
                        : "")
                    + (grown
                        ? ", and no longer "
                            + (marked - undercut == 1 ? "uses" : "use")
                            + " up an attempt"
                        : ""));
    String danger =
        undercut > 0
            ? "the grammar, an input or a task changes under "
                + Plural.of(undercut, "submission")
                + "; a task that is only renamed needs `was`, with all its earlier ids"
            : grown && required(exercise).compareTo(required(old.exercise())) > 0
                ? Plural.of(marked, "submission has", "submissions have")
                    + " no answer to a new task"
                : null;
    return Optional.of(
        new Upload(
            source,
            number,
            retired,
            work.stream().filter(each -> grown || isUndercut.test(each)).map(Work::id).toList(),
            new Change(subject, change, danger)));
  }

  private static BigDecimal required(Exercise exercise) {
    return exercise.points().subtract(exercise.bonus());
  }

  void store(String course, Upload upload, byte[] file, byte[] courseFile) {
    new ExerciseVersion(
            course, upload.source.exercise().id(), upload.number, file, courseFile, clock.instant())
        .persist();
    sql.update(
        "update variant set retired = true where id = any (?)",
        (Object) upload.retired.toArray(Long[]::new));
    sql.update(
        "update submission set returned = true where id = any (?)",
        (Object) upload.returned.toArray(Long[]::new));
  }
}
