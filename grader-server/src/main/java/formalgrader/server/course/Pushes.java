package formalgrader.server.course;

import static java.util.Objects.requireNonNull;

import formalgrader.api.CourseApi;
import formalgrader.api.CourseApi.Change;
import formalgrader.api.CourseApi.Outcome;
import formalgrader.api.Role;
import formalgrader.exercise.Course;
import formalgrader.exercise.CourseFile;
import formalgrader.exercise.Defaults;
import formalgrader.exercise.Exercise;
import formalgrader.grading.Repository;
import formalgrader.server.access.Access;
import formalgrader.server.account.User;
import formalgrader.server.audit.AuditLog;
import formalgrader.server.database.Sql;
import formalgrader.server.roster.Member;
import formalgrader.server.web.Refusal;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.Stream;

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

  /** A new version, and the variants that it calls back. */
  private record Upload(Repository.Source source, int number, List<Long> retired) {}

  @Inject Sql sql;
  @Inject Clock clock;
  @Inject Access access;
  @Inject Courses courses;
  @Inject Variants variants;
  @Inject AuditLog audit;

  public CourseApi.Pushed push(User user, SortedMap<String, byte[]> files, Mode mode) {
    if (!files.containsKey(CourseFile.NAME)) {
      throw Refusal.invalid("The folder has no " + CourseFile.NAME + ", so it is not a course.");
    }
    Repository repository = Repository.verify(files, Defaults.USUAL);
    List<CourseApi.FileFindings> findings =
        repository.checked().stream()
            .filter(file -> !file.diagnostics().isEmpty())
            .map(file -> new CourseApi.FileFindings(file.path(), file.diagnostics()))
            .toList();
    if (repository.hasErrors()) {
      return new CourseApi.Pushed(
          repository.course().map(Course::id).orElse(null), Outcome.INVALID, List.of(), findings);
    }
    List<Change> changes = new ArrayList<>();
    Outcome outcome =
        QuarkusTransaction.requiringNew()
            .call(() -> compareAndApply(user, repository, files, mode, changes));
    return new CourseApi.Pushed(repository.course().orElseThrow().id(), outcome, changes, findings);
  }

  private Outcome compareAndApply(
      User user,
      Repository repository,
      SortedMap<String, byte[]> files,
      Mode mode,
      List<Change> changes) {
    Course course = repository.course().orElseThrow();
    CourseRow.lock(sql, course.id());
    Optional<CourseState> old = courses.current(course.id());
    old.ifPresent(unused -> access.seat(user, course.id(), Role.INSTRUCTOR));
    List<CourseDiff.Difference> differences =
        CourseDiff.between(old.map(CourseState::course), course);
    differences.forEach(
        difference ->
            changes.add(
                new Change(
                    difference.subject(),
                    difference.describe(),
                    difference
                        .removed()
                        .map(slot -> submittedTo(course.id(), slot))
                        .filter(count -> count > 0)
                        .map(count -> count + " submissions and overrides would no longer count")
                        .orElse(null))));
    List<Upload> uploads = new ArrayList<>();
    for (String id :
        course.assignments().stream()
            .flatMap(assignment -> assignment.exercises().stream())
            .distinct()
            .toList()) {
      Repository.Source source = requireNonNull(repository.exercises().get(id));
      compare(
              course.id(),
              old.map(state -> state.versions().get(id)),
              source,
              requireNonNull(files.get(source.path())),
              changes)
          .ifPresent(uploads::add);
    }
    if (changes.isEmpty()) {
      return Outcome.UNCHANGED;
    }
    if (mode == Mode.PREVIEW) {
      return Outcome.PREVIEWED;
    }
    if (mode != Mode.FORCE && changes.stream().anyMatch(change -> change.needsForce() != null)) {
      return Outcome.BLOCKED;
    }
    apply(user, course, files, uploads);
    audit.record(
        course.id(),
        user.login(),
        Stream.concat(
                differences.stream()
                    .map(
                        difference ->
                            new AuditLog.Event(
                                "push",
                                difference.subject(),
                                difference.before(),
                                difference.after(),
                                "")),
                uploads.stream()
                    .map(
                        upload ->
                            new AuditLog.Event(
                                "push",
                                "exercise " + upload.source.exercise().id(),
                                upload.number == 1 ? "" : "version " + (upload.number - 1),
                                "version " + upload.number,
                                upload.retired.isEmpty()
                                    ? ""
                                    : upload.retired.size() + " sheets called back")))
            .toList());
    return Outcome.APPLIED;
  }

  private long submittedTo(String course, CourseDiff.Removed slot) {
    return slot.exercises().isEmpty()
        ? 0
        : sql.number(
            "select count(*) from (select course_id, assignment_id, exercise_id from submission union all select course_id, assignment_id, exercise_id from grade_override) work where course_id = ? and assignment_id = ? and (exercise_id = '' or exercise_id = any (?))",
            course,
            slot.assignment(),
            slot.exercises().toArray(String[]::new));
  }

  private Optional<Upload> compare(
      String course,
      Optional<Version> old,
      Repository.Source source,
      byte[] file,
      List<Change> changes) {
    Exercise exercise = source.exercise();
    String subject = "exercise " + exercise.id();
    if (old.isEmpty()) {
      changes.add(new Change(subject, "new", null));
      return Optional.of(new Upload(source, 1, List.of()));
    }
    if (old.get().text().equals(Courses.text(file))
        && old.get().exercise().settings().equals(exercise.settings())) {
      return Optional.empty();
    }
    List<Long> retired = variants.outgrownBy(course, old.get(), exercise);
    long marked =
        sql.number(
            "select count(*) from submission where course_id = ? and exercise_id = ?",
            course,
            exercise.id());
    long undercut =
        sql.number(
            "select count(*) from submission s join variant v on v.member_id = s.member_id and v.exercise_id = s.exercise_id where v.id = any (?)",
            (Object) retired.toArray(Long[]::new));
    int number = old.get().number() + 1;
    String points =
        old.get().exercise().points().compareTo(exercise.points()) == 0
            ? ""
            : "; points "
                + old.get().exercise().points()
                + " → "
                + exercise.points()
                + ", and overrides are not rescaled";
    String change =
        "version "
            + number
            + points
            + (retired.isEmpty()
                ? ""
                : "; " + retired.size() + " sheets already handed out must be fetched again")
            + (marked == 0
                ? ""
                : "; " + marked + " submissions keep their marks until you regrade");
    changes.add(
        new Change(
            subject,
            change,
            undercut == 0
                ? null
                : "the grammar or input changes under " + undercut + " submissions"));
    return Optional.of(new Upload(source, number, retired));
  }

  private void apply(
      User user, Course course, SortedMap<String, byte[]> files, List<Upload> uploads) {
    byte[] source = requireNonNull(files.get(CourseFile.NAME));
    CourseRow row =
        CourseRow.<CourseRow>findByIdOptional(course.id())
            .orElseGet(() -> new CourseRow(course.id(), course.title(), source));
    row.title = course.title();
    row.source = source;
    row.revision++;
    row.persistAndFlush();
    if (row.revision == 1) {
      new Member(course.id(), user.id(), user.login(), Role.INSTRUCTOR).persist();
    }
    for (Upload upload : uploads) {
      new ExerciseVersion(
              course.id(),
              upload.source.exercise().id(),
              upload.number,
              requireNonNull(files.get(upload.source.path())),
              source,
              clock.instant())
          .persist();
      sql.update(
          "update variant set retired = true where id = any (?)",
          (Object) upload.retired.toArray(Long[]::new));
    }
  }
}
