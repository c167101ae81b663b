package formalgrader.server.push;

import formalgrader.api.CourseApi;
import formalgrader.api.WorkApi;
import formalgrader.exercise.Assignment;
import formalgrader.exercise.Course;
import formalgrader.exercise.Exercise;
import formalgrader.exercise.Paper;
import formalgrader.message.Plural;
import formalgrader.report.Points;
import formalgrader.server.course.Slot;
import formalgrader.server.gradebook.AssignmentGrade;
import formalgrader.server.gradebook.Learner;
import formalgrader.server.gradebook.Ledger;
import formalgrader.server.policy.Exposures;
import formalgrader.server.policy.Terms;
import formalgrader.task.Question;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** What a push means for the students who are in the course. */
record Consequences(List<Learner> learners, Ledger before, Ledger after, Instant now) {
  CourseApi.Effects effects() {
    List<Long> enrolled =
        learners.stream().filter(learner -> !learner.dropped()).map(Learner::id).toList();
    return new CourseApi.Effects(
        grades(),
        solutions(enrolled),
        Stream.concat(
                underWay(enrolled).stream(),
                new Exposures(
                        after.course(),
                        enrolled.stream()
                            .flatMap(id -> after.extensions().getOrDefault(id, List.of()).stream())
                            .toList(),
                        now)
                    .all().stream())
            .toList());
  }

  /** Exams whose questions change in front of students. */
  private List<String> underWay(List<Long> enrolled) {
    List<String> warnings = new ArrayList<>();
    for (Assignment exam : before.course().course().assignments()) {
      long sitting =
          !exam.isExam()
              ? 0
              : enrolled.stream()
                  .filter(member -> before.terms(member, exam).phase(now) == WorkApi.Phase.RUNNING)
                  .count();
      if (sitting > 0) {
        after
            .course()
            .course()
            .successorOf(exam.id())
            .filter(next -> !questions(before, exam).equals(questions(after, next)))
            .ifPresent(
                next ->
                    warnings.add(
                        "This changes the questions of "
                            + next.id()
                            + ", which "
                            + Plural.of(sitting, "student is", "students are")
                            + " sitting now. Tell them to reload the page or fetch the sheet again."));
      }
    }
    return warnings;
  }

  private static List<Object> questions(Ledger ledger, Assignment exam) {
    List<Object> shown = new ArrayList<>();
    for (Slot slot : ledger.course().slots(exam)) {
      Exercise exercise = slot.version().exercise();
      shown.add(List.of(exercise.statement(), exercise.basis()));
      for (Paper.Task task : exercise.paper().tasks()) {
        Question question = task.problem().question();
        shown.add(List.of(task.statement(), task.shown(), question.instruction(), question.form()));
      }
    }
    return shown;
  }

  private List<CourseApi.GradeChange> grades() {
    List<CourseApi.GradeChange> changes = new ArrayList<>();
    Course next = after.course().course();
    for (Learner learner : learners) {
      Map<String, BigDecimal> old = new LinkedHashMap<>();
      before
          .grades(learner.id())
          .forEach(
              grade ->
                  note(
                      old,
                      next.successorOf(grade.assignment().id()).orElse(grade.assignment()),
                      grade));
      Map<String, BigDecimal> fresh = new LinkedHashMap<>();
      after.grades(learner.id()).forEach(grade -> note(fresh, grade.assignment(), grade));
      Stream.concat(fresh.keySet().stream(), old.keySet().stream())
          .distinct()
          .filter(
              id ->
                  Objects.compare(
                          old.get(id),
                          fresh.get(id),
                          Comparator.nullsFirst(Comparator.<BigDecimal>naturalOrder()))
                      != 0)
          .forEach(
              id ->
                  changes.add(
                      new CourseApi.GradeChange(learner.login(), id, old.get(id), fresh.get(id))));
    }
    return changes;
  }

  private static void note(
      Map<String, BigDecimal> scores, Assignment assignment, AssignmentGrade grade) {
    Optional.ofNullable(grade.standing().score())
        .ifPresent(
            score ->
                scores.merge(assignment.id(), score, (one, other) -> Points.plain(one.add(other))));
  }

  private List<String> solutions(List<Long> enrolled) {
    List<String> changes = new ArrayList<>();
    Course next = after.course().course();
    for (Assignment assignment : next.assignments()) {
      List<Assignment> earlier =
          before.course().course().assignments().stream()
              .filter(old -> next.successorOf(old.id()).equals(Optional.of(assignment)))
              .toList();
      if (!enrolled.isEmpty() && assignment.opens().filter(now::isBefore).isEmpty()) {
        if (earlier.stream().anyMatch(before.course()::withholds)
            && !after.course().withholds(assignment)) {
          changes.add("The marks of " + assignment.id() + " open now to the class.");
        }
        if (earlier.stream().anyMatch(Assignment::isExam) && !assignment.isExam()) {
          changes.add("The questions of " + assignment.id() + " open now to the class.");
        }
      }
      int opening = 0;
      int closing = 0;
      for (long member : enrolled) {
        boolean was = earlier.stream().anyMatch(old -> isShown(before.terms(member, old)));
        boolean is = isShown(after.terms(member, assignment));
        opening += is && !was ? 1 : 0;
        closing += was && !is ? 1 : 0;
      }
      if (opening > 0) {
        changes.add(
            "The solutions of "
                + assignment.id()
                + " open now to "
                + Plural.of(opening, "student")
                + ".");
      }
      if (closing > 0) {
        changes.add(
            "The solutions of "
                + assignment.id()
                + " close to "
                + Plural.of(closing, "student")
                + ", who may have seen them.");
      }
    }
    return changes;
  }

  private boolean isShown(Terms terms) {
    return terms.isRevealed(now) && terms.assignment().opens().filter(now::isBefore).isEmpty();
  }
}
