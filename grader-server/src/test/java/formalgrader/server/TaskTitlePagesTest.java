package formalgrader.server;

import static org.assertj.core.api.Assertions.assertThat;

import formalgrader.api.CourseApi;
import formalgrader.server.testing.Site;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

@QuarkusTest
class TaskTitlePagesTest {
  @Inject Site site;

  private static Document page(Site.Classroom course, String path) {
    return Jsoup.parse(course.teacher().get("/c/" + course.id() + path).ok().body());
  }

  @Test
  void aNewTitleShowsOverOldWorkWithoutARegrade() {
    Site.Classroom course = site.course("", Site.SETS);
    String submission = "/submissions/" + course.handIn(course.one(), Site.HALF).id();
    String grade = course.grade(course.one());
    assertThat(page(course, submission).select("h2").eachText())
        .contains("FIRST sets first partial");

    CourseApi.Pushed pushed =
        course.push("", Site.SETS.replace("first,", "first, title: <b>Starts</b>,"), false);

    assertThat(pushed.changes())
        .singleElement()
        .asString()
        .contains("version 2")
        .doesNotContain("regrade");
    assertThat(course.grade(course.one())).isEqualTo(grade);
    assertThat(new String[] {submission, "/a/a/x/insight", "/a/a/x/solution"})
        .allSatisfy(
            path ->
                assertThat(page(course, path).select("h2").text()).contains("<b>Starts</b> first"));
  }

  @Test
  void workingLosesItsMarkAndAGivenKeepsItsSymbol() {
    Site.Classroom course =
        site.course(
            "",
            """
            grammar: S -> ">" a
            tasks:
              - {kind: parse-tree, input: "> a"}
              - {kind: choice, statement: Which, choices: [one, two], correct: [1], solution: As it is.}
              - {kind: text, statement: Why, solution: "> 0 it is"}
              - {kind: dfa, regex: a}
            """);

    Document page = page(course, "/a/a/x/solution");

    assertThat(page.select("pre .muted").eachText()).containsExactly("S\n├─ >\n└─ a", "As it is.");
    assertThat(page.select("pre").eachText()).contains("> a", "> 0 it is");
    assertThat(page.select("p code").eachText()).containsExactly("->");
  }
}
