package formalgrader.server.exam;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import formalgrader.api.CourseApi;
import formalgrader.api.StaffApi;
import formalgrader.api.WorkApi;
import formalgrader.server.testing.Client;
import formalgrader.server.testing.Site;
import formalgrader.server.testing.TestClock;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class WithheldMarksTest {
  @Inject Site site;
  @Inject TestClock clock;

  /** All that a student can ask for, without what tells two students apart. */
  private static List<String> seenBy(Site.Classroom course, Client student, long id) {
    return Stream.of(
            course.path("status"),
            course.path("submissions/" + id),
            course.path("assignments/a/exercises/x/solution"),
            "/c/" + course.id(),
            "/c/" + course.id() + "/a/a/x",
            "/c/" + course.id() + "/a/a/x/solution",
            "/c/" + course.id() + "/exams/a")
        .map(
            path ->
                student
                    .get(path)
                    .body()
                    .replace(student.login(), "LOGIN")
                    .replaceAll("(submissions/|\"id\":|\"latest\":)\\d+", "ID")
                    .replaceAll("name=\"(csrf-token|shown-to)\" value=\"[^\"]*", ""))
        .toList();
  }

  @Test
  void rightAndWrongWorkLookAlikeUntilTheRelease() {
    Site.Classroom course =
        site.course(
            "feedback: none, counts: best, minutes: 30, closes: 2027-03-01 14:00, reveal: closes",
            Site.SETS);
    course.start(course.one(), null).ok();
    course.start(course.two(), null).ok();
    course.handIn(course.one(), Site.HALF);
    course.handIn(course.two(), Site.HALF);
    WorkApi.Receipt right = course.handIn(course.one(), Site.RIGHT);
    WorkApi.Receipt wrong = course.handIn(course.two(), "FIRST(S) = {b}");
    course.override(course.two(), "x", "3");
    assertThat(right.withheld()).isTrue();
    assertThat(right.report()).isEqualTo(wrong.report());
    assertThat(course.handIn(course.one(), Site.RIGHT).report()).isEqualTo(right.report());
    clock.advance(Duration.ofDays(1));

    assertThat(seenBy(course, course.one(), right.id()))
        .isEqualTo(seenBy(course, course.two(), wrong.id()));
    String page = "/c/" + course.id() + "/submissions/" + wrong.id();
    assertThat(course.two().get(page).ok().body())
        .contains("FIRST(S) = { b }")
        .doesNotContain("wrong", "/ 10", "why", "ε");
    assertThat(course.two().form(page + "/second-look", "message=x").status()).isEqualTo(403);
    assertThat(course.helper().get(page).body()).contains("wrong");
    assertThat(
            course
                .teacher()
                .api(
                    "POST",
                    course.path("exports"),
                    new StaffApi.Export(null, null, null, null, null, null))
                .as(StaffApi.Exported.class)
                .warnings())
        .anyMatch(warning -> warning.contains("have not been shown"));

    assertThat(course.release(true).warnings()).isEmpty();
    assertThat(List.of(course.grade(course.one()), course.grade(course.two())))
        .containsExactly("10", "3");
    course.one().get(course.path("assignments/a/exercises/x/solution")).ok();
    course.release(true);
    course.release(false);
    assertThat(course.grade(course.one())).isEqualTo("–");
    assertThat(course.audit("release"))
        .extracting(StaffApi.AuditEntry::after)
        .containsExactly("withheld", "released");
  }

  @Test
  void aWarningThatComesOfMarkingIsWithheldToo() {
    String exercise =
        "grammar: S -> a S | b\ntasks: [{id: one, kind: parse-tree, input: a b}, {id: two, kind: parse-tree, input: a a b}]";
    String sheet = "## one\n[S a [S a [S b]]]\n## two\n[S a [S b]]";
    Site.Classroom course = site.course("feedback: none", exercise);
    Function<Client, String> told =
        who ->
            who.api("POST", course.path("assignments/a/exercises/x/checks"), sheet.getBytes(UTF_8))
                    .ok()
                    .body()
                + course.submit(who, sheet).ok().body()
                + course.submit(who, sheet + "\n[[").body();
    assertThat(told.apply(course.helper())).contains("other-tasks-answer");
    assertThat(told.apply(course.one())).doesNotContain("other-tasks-answer");
  }

  @Test
  void whoeverSitsAfterTheReleaseWaitsForTheirOwnEnd() {
    Site.Classroom course = site.course("feedback: none, minutes: 30", Site.SETS);
    assertThat(course.release(true).warnings())
        .singleElement()
        .asString()
        .startsWith("2 students can still");
    course.start(course.one(), null).ok();
    assertThat(course.handIn(course.one(), Site.RIGHT).withheld()).isTrue();
    course.handIn(course.one(), Site.HALF);
    clock.advance(Duration.ofMinutes(31));
    assertThat(course.grade(course.one())).isEqualTo("5");
  }

  @Test
  void aPushSaysWhatItUncoversAndNeverTheCode() {
    Site.Classroom course = site.course("feedback: none, access-code: first-code", Site.SETS);
    CourseApi.Pushed changed =
        course.push("feedback: none, access-code: second-code", Site.SETS, false);
    assertThat(changed.changes()).extracting(CourseApi.Change::change).containsExactly("changed");
    assertThat(course.start(course.one(), "first-code").code()).isEqualTo("wrong-code");
    assertThat(course.push("", Site.SETS, false).effects().solutions())
        .containsExactly(
            "The marks of a open now to the class.", "The questions of a open now to the class.");
    assertThat(
            course
                .pushFiles(
                    false,
                    "course.yaml",
                    "id: c\nassignments: [{id: a, exercises: [x]}, {id: b, exercises: [x], minutes: 5}]",
                    "x.yaml",
                    Site.SETS)
                .as(CourseApi.Pushed.class)
                .effects()
                .warnings())
        .contains("b keeps x or its marks hidden, but a has the same exercise.");
  }
}
