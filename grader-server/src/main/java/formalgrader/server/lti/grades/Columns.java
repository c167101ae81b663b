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
import java.util.ArrayList;
import java.util.List;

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

  /** A launch tells best, as a link can be pointed at another assignment after it was made. */
  public void launched(Context context, String url, Assignment assignment) {
    sql.update(
        "insert into lti_column as c (context_id, url, assignment_id) values (?, ?, ?) on conflict (context_id, url) do update set assignment_id = excluded.assignment_id where c.assignment_id <> excluded.assignment_id",
        context.id(),
        url,
        assignment.id());
  }

  /** Finds the columns of links that nobody has opened, and forgets those that were deleted. */
  public void discover(Platform platform, Context context) {
    if (context.columnsUrl().isEmpty()) {
      throw CallFailure.refused(
          "The platform offers no list of its columns, so grades go only to links that someone has opened.");
    }
    List<String> listed = new ArrayList<>();
    for (JsonNode page : services.pages(platform, Services.Service.COLUMNS, context.columnsUrl())) {
      if (!page.isArray()) {
        throw CallFailure.passing("The platform's reply is no list.");
      }
      for (JsonNode column : page) {
        String url = column.path("id").asText("");
        String assignment = column.path("resourceId").asText("");
        if (Origins.of(url).isPresent()) {
          listed.add(url);
          if (column.path("tag").asText("").equals(TAG) && FileFormat.isId(assignment)) {
            sql.update(
                "insert into lti_column (context_id, url, assignment_id) values (?, ?, ?) on conflict do nothing",
                context.id(),
                url,
                assignment);
          }
        }
      }
    }
    // The list alone may be incomplete, so the platform must also have refused a grade.
    sql.update(
        "delete from lti_column c where context_id = ? and url <> all (?) and exists (select from lti_score where column_id = c.id and state = 'REFUSED')",
        context.id(),
        listed.toArray(String[]::new));
  }
}
