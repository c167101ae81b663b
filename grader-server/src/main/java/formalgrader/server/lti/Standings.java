package formalgrader.server.lti;

import static java.util.stream.Collectors.joining;

import formalgrader.api.LtiApi;
import formalgrader.exercise.Assignment;
import formalgrader.server.access.Seat;
import formalgrader.server.course.CourseState;
import formalgrader.server.database.Sql;
import formalgrader.server.lti.grades.Columns;
import formalgrader.server.lti.grades.Outbox;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells staff how a course stands with its platform. */
@ApplicationScoped
public class Standings {
  private static final int MOST_NAMED = 10;

  @Inject Sql sql;
  @Inject Outbox outbox;

  public LtiApi.Status of(Seat seat) {
    CourseState course = seat.course();
    List<LtiApi.Connection> connections =
        sql.list(
            """
        select x.*, f.name, array(select assignment_id from lti_column where context_id = x.id order by id) assignments,
          array(select login from lti_place p join member m on m.id = p.member_id where p.course_id = x.course_id and p.person_id = any (x.missing) order by 1) leavers
        from lti_context x join lti_platform f on f.id = x.platform_id where course_id = ? order by x.id""",
            row ->
                new LtiApi.Connection(
                    row.getLong("id"),
                    row.getString("name"),
                    row.getString("title"),
                    Sql.optionalInstant(row, "synced").map(course::local).orElse(null),
                    Sql.texts(row, "leavers"),
                    Sql.texts(row, "assignments").stream()
                        .map(id -> Columns.current(course, id))
                        .distinct()
                        .toList(),
                    Sql.texts(row, "notes")),
            course.id());
    return new LtiApi.Status(
        connections,
        connections.isEmpty() ? List.of() : warnings(course, connections),
        outbox.list(course));
  }

  /** Whatever makes a grade stay here without being in the outbox. */
  private List<String> warnings(CourseState course, List<LtiApi.Connection> connections) {
    String enrolled =
        "exists (select from lti_place p join lti_enrolment e using (person_id) join lti_context x on x.id = e.context_id where p.member_id = m.id and x.course_id = m.course_id)";
    Function<String, List<String>> members =
        condition ->
            sql.list(
                "select login from member m where course_id = ? and " + condition + " order by 1",
                row -> row.getString(1),
                course.id());
    Set<String> linked =
        connections.stream()
            .flatMap(connection -> connection.assignments().stream())
            .collect(Collectors.toSet());
    return Stream.concat(
            connections.stream().map(connection -> unlinked(course, connection)),
            Stream.of(
                naming(
                    "These students are not known on the platform, so their grades are not sent. If one is on the roster twice, join the two with `grader user merge`",
                    connections.stream().allMatch(connection -> connection.synced() == null)
                        ? List.of()
                        : members.apply("role = 'STUDENT' and not dropped and not " + enrolled)),
                naming(
                    "These people are in the course on the platform, but were dropped here and cannot open it until `grader roster add` brings them back",
                    members.apply("dropped and " + enrolled)),
                naming(
                    "The platform has columns for assignments that this course lacks",
                    linked.stream()
                        .filter(id -> course.course().assignment(id).isEmpty())
                        .sorted()
                        .toList())))
        .flatMap(Optional::stream)
        .toList();
  }

  private static Optional<String> unlinked(CourseState course, LtiApi.Connection connection) {
    return naming(
        "These assignments have no column in “"
            + connection.title()
            + "”, so their grades are not sent there",
        course.course().assignments().stream()
            .filter(assignment -> course.required(assignment).signum() > 0)
            .map(Assignment::id)
            .filter(id -> !connection.assignments().contains(id))
            .toList());
  }

  private static Optional<String> naming(String warning, List<String> names) {
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(
            warning
                + ": "
                + names.stream().limit(MOST_NAMED).collect(joining(", "))
                + (names.size() > MOST_NAMED
                    ? " and " + (names.size() - MOST_NAMED) + " more."
                    : "."));
  }
}
