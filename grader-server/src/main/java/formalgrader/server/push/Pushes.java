package formalgrader.server.push;

import static java.util.Objects.requireNonNull;

import formalgrader.api.CourseApi;
import formalgrader.api.CourseApi.Change;
import formalgrader.api.CourseApi.Outcome;
import formalgrader.api.Role;
import formalgrader.exercise.Assignment;
import formalgrader.exercise.Course;
import formalgrader.exercise.CourseFile;
import formalgrader.exercise.Defaults;
import formalgrader.exercise.Exercise;
import formalgrader.exercise.FileFormat;
import formalgrader.grading.Repository;
import formalgrader.message.Plural;
import formalgrader.report.Points;
import formalgrader.server.access.Access;
import formalgrader.server.account.User;
import formalgrader.server.audit.AuditLog;
import formalgrader.server.course.CourseLock;
import formalgrader.server.course.CourseState;
import formalgrader.server.course.Courses;
import formalgrader.server.course.Version;
import formalgrader.server.database.Sql;
import formalgrader.server.gradebook.Gradebook;
import formalgrader.server.gradebook.Ledger;
import formalgrader.server.marking.RubricChanges;
import formalgrader.server.roster.Member;
import formalgrader.server.web.Refusal;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.time.Clock;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes a repository: verifies it, works out what changes, and applies all of that or nothing. */
@ApplicationScoped
public class Pushes {
  /** What to do with the changes. */
  public enum Mode {
    PREVIEW,
    APPLY,
    /** Also those that touch submitted work. */
    FORCE
  }

  @Inject Sql sql;
  @Inject Clock clock;
  @Inject Access access;
  @Inject Courses courses;
  @Inject Gradebook gradebook;
  @Inject Renames renames;
  @Inject Uploads uploads;
  @Inject RubricChanges rubrics;
  @Inject AuditLog audit;

  /** {@code id} replaces that of the course file. */
  public CourseApi.Pushed push(
      User user, SortedMap<String, byte[]> files, Optional<String> id, Mode mode) {
    if (!files.containsKey(CourseFile.NAME)) {
      throw Refusal.invalid("The folder has no " + CourseFile.NAME + ", so it is not a course.");
    }
    if (id.filter(given -> !FileFormat.isId(given)).isPresent()) {
      throw Refusal.invalid("The course's id must be " + FileFormat.expectedId() + ".");
    }
    Repository repository = Repository.verify(files, Defaults.USUAL);
    List<CourseApi.FileFindings> findings =
        repository.checked().stream()
            .filter(file -> !file.diagnostics().isEmpty())
            .map(file -> new CourseApi.FileFindings(file.path(), file.diagnostics()))
            .toList();
    Optional<Course> course = repository.course().map(read -> read.withId(id.orElse(read.id())));
    if (repository.hasErrors()) {
      return new CourseApi.Pushed(
          course.map(Course::id).orElse(null),
          Outcome.INVALID,
          List.of(),
          CourseApi.Effects.NONE,
          findings);
    }
    // Work is moved before its effect is known, so a push that does not go through is rolled back.
    boolean applied = false;
    QuarkusTransaction.begin();
    try {
      CourseApi.Pushed pushed =
          sql.unhurried(
              () -> new Attempt(user, course.orElseThrow(), repository, files).run(mode, findings));
      applied = pushed.outcome() == Outcome.APPLIED;
      return pushed;
    } finally {
      if (applied) {
        QuarkusTransaction.commit();
      } else {
        QuarkusTransaction.rollback();
      }
    }
  }

  /** One push, inside its transaction. */
  private final class Attempt {
    private final User user;
    private final Course course;
    private final List<Repository.Source> assigned;
    private final SortedMap<String, byte[]> files;
    private final Optional<CourseState> old;
    private final List<Change> changes = new ArrayList<>();
    private final List<AuditLog.Event> events = new ArrayList<>();

    Attempt(User user, Course course, Repository repository, SortedMap<String, byte[]> files) {
      this.user = user;
      this.course = course;
      this.files = files;
      assigned =
          course.assignments().stream()
              .flatMap(assignment -> assignment.exercises().stream())
              .distinct()
              .map(id -> requireNonNull(repository.exercises().get(id)))
              .toList();
      CourseLock.take(sql, course.id());
      old = courses.current(course.id());
      old.ifPresent(unused -> Access.requireOpen(access.seat(user, course.id(), Role.INSTRUCTOR)));
      if (old.isEmpty()) {
        Access.requireUnconfined(user);
      }
    }

    CourseApi.Pushed run(Mode mode, List<CourseApi.FileFindings> findings) {
      old.map(CourseState::course).ifPresent(this::refuseJoining);
      Optional<Ledger> before = old.map(gradebook::ofCourse);
      if (mode != Mode.PREVIEW && before.isPresent() && renamesSomething()) {
        CourseLock.haltSubmissions(sql, course.id());
      }
      old.ifPresent(this::moveWork);
      compareCourses();
      List<Uploads.Upload> fresh =
          assigned.stream()
              .flatMap(
                  source ->
                      uploads
                          .of(course.id(), earlier(source.exercise()), source, file(source.path()))
                          .stream())
              .toList();
      fresh.forEach(
          upload -> {
            changes.add(upload.change());
            events.add(upload.event());
            Exercise exercise = upload.source().exercise();
            changes.addAll(
                rubrics.apply(
                    course.id(), user.login(), earlier(exercise).map(Version::exercise), exercise));
          });
      Ledger after =
          gradebook.ofCourse(
              new CourseState(
                  course,
                  0,
                  false,
                  assigned.stream()
                      .map(Repository.Source::exercise)
                      .collect(
                          Collectors.toMap(
                              Exercise::id, exercise -> new Version(0, 0, "", exercise))),
                  released()));
      CourseApi.Effects effects =
          new Consequences(
                  gradebook.learners(course.id()), before.orElse(after), after, clock.instant())
              .effects();
      Outcome outcome =
          changes.isEmpty()
              ? Outcome.UNCHANGED
              : mode == Mode.PREVIEW
                  ? Outcome.PREVIEWED
                  : mode != Mode.FORCE
                          && changes.stream().anyMatch(change -> change.needsForce() != null)
                      ? Outcome.BLOCKED
                      : Outcome.APPLIED;
      if (outcome == Outcome.APPLIED) {
        apply(fresh, effects);
      }
      return new CourseApi.Pushed(course.id(), outcome, changes, effects, findings);
    }

    private Set<String> released() {
      return old.stream()
          .flatMap(state -> state.released().stream())
          .flatMap(id -> course.successorOf(id).stream())
          .map(Assignment::id)
          .collect(Collectors.toSet());
    }

    private byte[] file(String path) {
      return requireNonNull(files.get(path));
    }

    private Optional<Version> earlier(Exercise exercise) {
      return old.flatMap(
          state ->
              Stream.concat(Stream.of(exercise.id()), exercise.was().stream())
                  .map(state.versions()::get)
                  .filter(Objects::nonNull)
                  .findFirst());
    }

    private String newIdOf(String exercise) {
      return assigned.stream()
          .map(Repository.Source::exercise)
          .filter(each -> each.was().contains(exercise))
          .map(Exercise::id)
          .findFirst()
          .orElse(exercise);
    }

    /** The overrides and excuses of one would lie over the work of the other. */
    private void refuseJoining(Course earlier) {
      Stream.of(
              earlier.assignments().stream()
                  .map(each -> course.successorOf(each.id()).orElse(each).id()),
              earlier.assignments().stream()
                  .flatMap(each -> each.exercises().stream())
                  .distinct()
                  .map(this::newIdOf))
          .forEach(
              ids -> {
                Set<String> seen = new HashSet<>();
                ids.filter(id -> !seen.add(id))
                    .findFirst()
                    .ifPresent(
                        id -> {
                          throw Refusal.invalid(
                              "The `was` of `"
                                  + id
                                  + "` would make one of two that the course has now. It can only rename.");
                        });
              });
    }

    private boolean renamesSomething() {
      return old.orElseThrow().slots().stream()
          .anyMatch(
              slot ->
                  !newIdOf(slot.exerciseId()).equals(slot.exerciseId())
                      || course
                          .successorOf(slot.assignmentId())
                          .filter(next -> !next.id().equals(slot.assignmentId()))
                          .isPresent());
    }

    private void moveWork(CourseState state) {
      for (Assignment assignment : course.assignments()) {
        assignment
            .was()
            .forEach(
                id ->
                    noteMove(
                        "assignment " + assignment.id(),
                        id,
                        renames.assignment(course.id(), id, assignment.id())));
      }
      for (Repository.Source source : assigned) {
        Exercise exercise = source.exercise();
        String continued = earlier(exercise).map(version -> version.exercise().id()).orElse("");
        exercise.was().stream()
            .filter(state.versions()::containsKey)
            .forEach(
                id ->
                    noteMove(
                        "exercise " + exercise.id(),
                        id,
                        renames.exercise(course.id(), id, exercise.id(), id.equals(continued))));
        exercise
            .paper()
            .tasks()
            .forEach(
                task ->
                    exercise
                        .formerIdsOf(task.id())
                        .forEach(id -> renames.task(course.id(), exercise.id(), id, task.id())));
      }
    }

    private void noteMove(String subject, String from, int submissions) {
      if (submissions > 0) {
        changes.add(
            new Change(
                subject,
                "takes over " + Plural.of(submissions, "submission") + " from " + from,
                null));
        events.add(
            new AuditLog.Event(
                "push", subject, from, Plural.of(submissions, "submission") + " taken over", ""));
      }
    }

    private void compareCourses() {
      for (CourseDiff.Difference difference :
          CourseDiff.between(
              old.map(CourseState::course), course, this::newIdOf, clock.instant())) {
        changes.add(
            new Change(
                difference.subject(),
                difference.describe(),
                difference
                    .removed()
                    .map(this::submittedTo)
                    .filter(count -> count > 0)
                    .map(
                        count ->
                            Plural.of(count, "submission or override", "submissions and overrides")
                                + " would no longer count; what is only renamed needs `was`")
                    .or(difference::danger)
                    .orElse(null)));
        events.add(
            new AuditLog.Event(
                "push", difference.subject(), difference.before(), difference.after(), ""));
      }
    }

    private long submittedTo(CourseDiff.Removed slot) {
      return slot.exercises().isEmpty()
          ? 0
          : sql.number(
              "select count(*) from (select course_id, assignment_id, exercise_id from submission union all select course_id, assignment_id, exercise_id from grade_override) work where course_id = ? and assignment_id = ? and (exercise_id = '' or exercise_id = any (?))",
              course.id(),
              slot.assignment(),
              slot.exercises().toArray(String[]::new));
    }

    private void apply(List<Uploads.Upload> fresh, CourseApi.Effects effects) {
      if (fresh.stream().anyMatch(upload -> !upload.retired().isEmpty())) {
        CourseLock.haltSubmissions(sql, course.id());
      }
      sql.update(
          "insert into course (id, title, source, revision) values (?, ?, ?, 1 + coalesce((select revision from deleted_course where id = ?), 0)) on conflict (id) do update set title = excluded.title, source = excluded.source, revision = course.revision + 1",
          course.id(),
          course.title(),
          file(CourseFile.NAME),
          course.id());
      if (old.isEmpty()) {
        new Member(course.id(), user.id(), user.login(), Role.INSTRUCTOR).persist();
      }
      fresh.forEach(
          upload ->
              uploads.store(
                  course.id(), upload, file(upload.source().path()), file(CourseFile.NAME)));
      effects
          .grades()
          .forEach(
              grade ->
                  events.add(
                      new AuditLog.Event(
                          "push",
                          grade.login() + ", " + grade.assignment(),
                          text(grade.before()),
                          text(grade.after()),
                          "")));
      audit.record(course.id(), user.login(), events);
    }
  }

  private static String text(@Nullable BigDecimal score) {
    return score == null ? "nothing" : Points.text(score);
  }
}
