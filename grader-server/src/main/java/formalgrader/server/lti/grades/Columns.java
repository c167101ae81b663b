package formalgrader.server.lti.grades;

import com.fasterxml.jackson.databind.JsonNode;
import formalgrader.exercise.Assignment;
import formalgrader.exercise.FileFormat;
import formalgrader.server.course.CourseState;
import formalgrader.server.database.Sql;
import formalgrader.server.lti.client.CallFailure;
import formalgrader.server.lti.client.Services;
import formalgrader.server.lti.registry.Context;
import formalgrader.server.lti.registry.Origins;
import formalgrader.server.lti.registry.Platform;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Knows which column of a platform's gradebook belongs to which assignment. */
@ApplicationScoped
public class Columns {
  /** Marks the columns that were made by picking an assignment. */
  public static final String TAG = "formal-grader";

  @Inject Sql sql;
  @Inject Services services;

  /** An assignment may have been renamed since its link was made. */
  public static String current(CourseState course, String assignment) {
    return course.course().successorOf(assignment).map(Assignment::id).orElse(assignment);
  }

  /** A launch says what a link leads to now. Returns whether that is news. */
  public boolean launched(Context context, String url, Assignment assignment) {
    return sql.update(
            "insert into lti_column as c (context_id, url, assignment_id) values (?, ?, ?) on conflict (context_id, url) do update set assignment_id = excluded.assignment_id where c.assignment_id <> excluded.assignment_id",
            context.id(),
            url,
            assignment.id())
        > 0;
  }

  /**
   * Finds the columns of links that nobody has opened, follows those for which another assignment
   * was picked, and forgets those that were deleted.
   */
  public void discover(Platform platform, Context context) {
    if (context.columnsUrl().isEmpty()) {
      throw CallFailure.refused(
          "The platform offers no list of its columns, so grades go only to links that someone has opened.");
    }
    List<JsonNode> all =
        services.items(platform, Services.Service.COLUMNS, context.columnsUrl()).stream()
            .filter(column -> Origins.of(column.path("id").asText("")).isPresent())
            .toList();
    Object listed = all.stream().map(column -> column.path("id").asText()).toArray(String[]::new);
    Map<String, String> picked = new LinkedHashMap<>();
    all.stream()
        .filter(
            column ->
                column.path("tag").asText("").equals(TAG)
                    && FileFormat.isId(column.path("resourceId").asText("")))
        .forEach(
            column -> picked.put(column.path("id").asText(), column.path("resourceId").asText()));
    picked.forEach(
        (url, assignment) ->
            sql.update(
                "update lti_column set assignment_id = case when listed_as is null then assignment_id else ? end, listed_as = ? where context_id = ? and url = ? and listed_as is distinct from ?",
                assignment,
                assignment,
                context.id(),
                url,
                assignment));
    // A second column for an assignment is most likely a copy that is about to be changed.
    picked.forEach(
        (url, assignment) ->
            sql.update(
                """
        insert into lti_column (context_id, url, assignment_id, listed_as) select ?, ?, ?, ?
        where not exists (select from lti_column where context_id = ? and listed_as = ? and url = any (?)) on conflict do nothing""",
                context.id(),
                url,
                assignment,
                assignment,
                context.id(),
                assignment,
                listed));
    // The list alone may be incomplete, so the platform must also have refused a grade.
    sql.update(
        "delete from lti_column c where context_id = ? and url <> all (?) and exists (select from lti_score where column_id = c.id and state = 'REFUSED')",
        context.id(),
        listed);
  }
}
