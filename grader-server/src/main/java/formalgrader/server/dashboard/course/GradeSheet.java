package formalgrader.server.dashboard.course;

import static java.util.Objects.requireNonNull;

import formalgrader.api.WorkApi;
import formalgrader.exercise.Assignment;
import formalgrader.report.Points;
import formalgrader.server.access.Seat;
import formalgrader.server.course.CourseState;
import formalgrader.server.gradebook.AssignmentGrade;
import formalgrader.server.gradebook.ClassGrades;
import formalgrader.server.gradebook.Gradebook;
import formalgrader.server.gradebook.Learner;
import formalgrader.server.gradebook.Ledger;
import formalgrader.server.gradebook.Try;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One page of the gradebook. The last column is the total. */
public record GradeSheet(
    GradeQuery query,
    List<Assignment> assignments,
    List<String> sections,
    Heading nameHeading,
    List<Heading> headings,
    List<StudentRow> rows,
    int matching,
    int page,
    int pages) {
  private static final int PAGE = 100;

  /** {@code order} is the value of {@code aria-sort}. */
  public record Heading(String title, String points, String link, String order) {}

  /** A grade, with the submission that gives it if there is just one. */
  public record Grade(WorkApi.Standing standing, @Nullable Long submission) {}

  /** One student. */
  public record StudentRow(Learner learner, List<Grade> grades) {}

  static GradeSheet of(Seat seat, GradeQuery query, Gradebook gradebook, ClassGrades classGrades) {
    CourseState course = seat.course();
    Optional<Assignment> assignment = course.course().assignment(query.assignment);
    List<Learner> all = gradebook.learners(seat);
    Map<Long, String> names =
        all.stream()
            .collect(Collectors.toMap(Learner::id, learner -> GradeQuery.folded(learner.name())));
    Comparator<Learner> byName =
        Comparator.comparing(learner -> names.getOrDefault(learner.id(), ""));
    Set<Long> starters =
        query.started.isEmpty() ? Set.of() : starters(gradebook.started(seat), assignment);
    List<Learner> learners =
        all.stream()
            .filter(query::admits)
            .filter(
                learner ->
                    query.started.isEmpty()
                        || (!learner.dropped()
                            && starters.contains(learner.id()) == query.started.equals("yes")))
            .sorted(query.descending && query.sort < 0 ? byName.reversed() : byName)
            .toList();
    List<Heading> headings = headings(course, assignment, query);
    int pages = Math.max(1, (learners.size() + PAGE - 1) / PAGE);
    int page = Math.max(1, Math.min(pages, query.page));
    List<StudentRow> rows;
    if (query.sort < 0 || query.sort >= headings.size()) {
      List<Learner> shown = pageOf(learners, page);
      rows =
          rows(
              shown,
              gradebook.ofMembers(seat, shown.stream().map(Learner::id).toList())::grades,
              assignment);
    } else {
      Comparator<StudentRow> byScore =
          Comparator.comparing(
              row ->
                  Objects.requireNonNullElse(
                      row.grades.get(query.sort).standing.score(), BigDecimal.ONE.negate()));
      Map<Long, List<AssignmentGrade>> grades = classGrades.of(seat.course(), learners);
      rows =
          pageOf(
              rows(learners, member -> requireNonNull(grades.get(member)), assignment).stream()
                  .sorted(query.descending ? byScore.reversed() : byScore)
                  .toList(),
              page);
    }
    List<String> sections =
        all.stream()
            .flatMap(learner -> Stream.of(learner.section().split(", ", -1)))
            .filter(section -> !section.isEmpty())
            .distinct()
            .sorted()
            .toList();
    return new GradeSheet(
        query,
        course.course().assignments(),
        sections,
        heading("Student", "", -1, query),
        headings,
        rows,
        learners.size(),
        page,
        pages);
  }

  private static Set<Long> starters(
      Map<String, Set<Long>> started, Optional<Assignment> assignment) {
    return assignment
        .map(one -> started.getOrDefault(one.id(), Set.of()))
        .orElseGet(
            () -> started.values().stream().flatMap(Set::stream).collect(Collectors.toSet()));
  }

  private static <T> List<T> pageOf(List<T> all, int page) {
    return all.subList((page - 1) * PAGE, Math.min(all.size(), page * PAGE));
  }

  private static List<Heading> headings(
      CourseState course, Optional<Assignment> assignment, GradeQuery query) {
    List<Map.Entry<String, BigDecimal>> columns =
        assignment
            .map(
                one ->
                    course.slots(one).stream()
                        .map(slot -> Map.entry(slot.version().exercise().title(), slot.required()))
                        .toList())
            .orElseGet(
                () ->
                    course.course().assignments().stream()
                        .map(each -> Map.entry(each.title(), course.required(each)))
                        .toList());
    List<Heading> headings = new ArrayList<>();
    columns.forEach(
        column ->
            headings.add(
                heading(column.getKey(), Points.text(column.getValue()), headings.size(), query)));
    headings.add(
        heading(
            "Total",
            Points.text(Points.sum(columns.stream().map(Map.Entry::getValue))),
            headings.size(),
            query));
    return headings;
  }

  private static Heading heading(String title, String points, int column, GradeQuery query) {
    boolean current = query.sort == column;
    return new Heading(
        title,
        points,
        query.link(column, current && !query.descending, 1),
        !current ? "none" : query.descending ? "descending" : "ascending");
  }

  private static List<StudentRow> rows(
      List<Learner> learners,
      Function<Long, List<AssignmentGrade>> ofMember,
      Optional<Assignment> assignment) {
    return learners.stream()
        .map(
            learner -> {
              List<Grade> grades = new ArrayList<>();
              List<AssignmentGrade> own = ofMember.apply(learner.id());
              if (assignment.isPresent()) {
                AssignmentGrade grade =
                    own.stream()
                        .filter(each -> each.assignment().id().equals(assignment.get().id()))
                        .findFirst()
                        .orElseThrow();
                grade
                    .exercises()
                    .forEach(
                        exercise ->
                            grades.add(
                                new Grade(
                                    exercise.standing(),
                                    exercise.counted().map(Try::id).orElse(null))));
                grades.add(new Grade(grade.standing(), null));
              } else {

                own.forEach(grade -> grades.add(new Grade(grade.standing(), null)));
                grades.add(new Grade(Ledger.total(own), null));
              }
              return new StudentRow(learner, grades);
            })
        .toList();
  }

  /** What a student's total is out of, where an excuse makes that less than the heading says. */
  public String ownPoints(StudentRow row) {
    WorkApi.Standing total = row.grades.get(row.grades.size() - 1).standing;
    return total.excused()
            || Points.text(total.maxScore()).equals(headings.get(headings.size() - 1).points)
        ? ""
        : Points.text(total.maxScore());
  }

  public String previous() {
    return page == 1 ? "" : query.link(query.sort, query.descending, page - 1);
  }

  public String next() {
    return page == pages ? "" : query.link(query.sort, query.descending, page + 1);
  }
}
