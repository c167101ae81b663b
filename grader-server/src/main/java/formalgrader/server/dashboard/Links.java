package formalgrader.server.dashboard;

import static java.nio.charset.StandardCharsets.UTF_8;

import formalgrader.exercise.Assignment;
import formalgrader.server.access.Seat;
import formalgrader.server.course.Slot;
import jakarta.ws.rs.core.Response;
import java.net.URLEncoder;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Addresses of pages. Whatever users named goes in escaped. */
public final class Links {
  private Links() {}

  public static String escape(String text) {
    return URLEncoder.encode(text, UTF_8).replace("+", "%20");
  }

  public static String course(Seat seat) {
    return "/c/" + escape(seat.courseId());
  }

  public static String exercise(Seat seat, Slot slot) {
    return course(seat) + "/a/" + escape(slot.assignmentId()) + "/" + escape(slot.exerciseId());
  }

  public static String exam(Seat seat, Assignment assignment) {
    return course(seat) + "/exams/" + escape(assignment.id());
  }

  /** A query string from names and values. Absent and empty values are left out. */
  public static String query(@Nullable String... namesAndValues) {
    StringJoiner query = new StringJoiner("&", "?", "");
    for (int i = 0; i < namesAndValues.length; i += 2) {
      String value = namesAndValues[i + 1];
      if (value != null && !value.isEmpty()) {
        query.add(namesAndValues[i] + "=" + escape(value));
      }
    }
    return query.toString();
  }

  /** The address stays relative, so that it holds behind any proxy. */
  public static Response redirect(String path) {
    return Response.status(Response.Status.SEE_OTHER).header("Location", path).build();
  }

  /** Leads to a page that says that the change was made. */
  public static Response saved(String path) {
    return redirect(path + "#saved");
  }
}
