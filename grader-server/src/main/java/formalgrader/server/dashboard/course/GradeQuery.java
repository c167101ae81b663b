package formalgrader.server.dashboard.course;

import formalgrader.server.dashboard.Links;
import formalgrader.server.gradebook.Learner;
import jakarta.ws.rs.DefaultValue;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import org.jboss.resteasy.reactive.RestQuery;

/** What the gradebook is narrowed to and sorted by. */
public class GradeQuery {
  /** An assignment's id shows its exercises in place of all assignments. */
  @RestQuery
  @DefaultValue("")
  public String assignment = "";

  @RestQuery
  @DefaultValue("")
  public String search = "";

  @RestQuery
  @DefaultValue("")
  public String section = "";

  /**
   * {@code yes} or {@code no} keeps those who have started what is shown, or those who have not.
   */
  @RestQuery
  @DefaultValue("")
  public String started = "";

  /** A column's number, counted from 0; any other number sorts by name. */
  @RestQuery
  @DefaultValue("-1")
  public int sort = -1;

  @RestQuery public boolean descending;

  @RestQuery
  @DefaultValue("1")
  public int page = 1;

  boolean admits(Learner learner) {
    return (section.isEmpty() || List.of(learner.section().split(", ", -1)).contains(section))
        && (search.isBlank()
            || folded(learner.name() + " " + learner.login() + " " + learner.studentId())
                .contains(folded(search.strip())));
  }

  static String folded(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFD)
        .replaceAll("\\p{M}", "")
        .toLowerCase(Locale.ROOT);
  }

  String link(int column, boolean down, int number) {
    return Links.query(
        "assignment",
        assignment,
        "search",
        search,
        "section",
        section,
        "started",
        started,
        "sort",
        Integer.toString(column),
        "descending",
        down ? "true" : "",
        "page",
        Integer.toString(number));
  }
}
