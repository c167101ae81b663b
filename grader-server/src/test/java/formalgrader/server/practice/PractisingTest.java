package formalgrader.server.practice;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import formalgrader.api.StaffApi;
import formalgrader.exercise.Practice;
import formalgrader.grading.Grader;
import formalgrader.notation.blocks.SheetHeader;
import formalgrader.server.dashboard.Links;
import formalgrader.server.testing.Client;
import formalgrader.server.testing.Site;
import formalgrader.server.testing.Site.Classroom;
import formalgrader.server.testing.TestClock;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

@QuarkusTest
class PractisingTest {
  private static final String PROBLEM = "/practice/first/7";
  private static final String ONE_SET = Links.escape("first  S") + "=" + Links.escape("ε");

  @Inject Site site;
  @Inject TestClock clock;

  private static Document page(Client.Reply reply) {
    return Jsoup.parse(reply.ok().body());
  }

  private static String text(String task, String answer, Document form) {
    assertThat(form.selectFirst("textarea").attr("name")).startsWith(task);
    return Links.escape(form.selectFirst("textarea").attr("name")) + "=" + Links.escape(answer);
  }

  private static List<String> suggested(Client student) {
    return page(student.get("/practice")).select("#suggestions a").eachAttr("href");
  }

  @Test
  void everyTopicLeadsToAFreshProblemThatAReloadKeeps() {
    Client student = site.course("", Site.SETS).one();
    List<String> topics = page(student.get("/practice")).select(".chapters a").eachAttr("href");
    assertThat(topics)
        .startsWith("/practice/first")
        .containsExactlyInAnyOrderElementsOf(
            Practice.kinds().stream().map(kind -> "/practice/" + kind).toList());

    for (String topic : topics) {
      String problem = student.get(topic).headers().firstValue("Location").orElseThrow();
      assertThat(problem).matches(topic + "/\\d+");
      Document shown = page(student.get(problem));
      assertThat(shown.select("#solution pre").text()).as(problem).isNotBlank();
      assertThat(page(student.get(problem)).select("#answer").text())
          .isEqualTo(shown.select("#answer").text());
    }
    assertThat(page(student.get(PROBLEM)).select(".given").text())
        .isNotEqualTo(page(student.get("/practice/first/8")).select(".given").text());
    assertThat(List.of("text", "text/1", "first/0", "first/07", "first/1000000", "first/-1"))
        .allMatch(path -> student.get("/practice/" + path).status() == 404);
  }

  @Test
  void aWrongAnswerIsExplainedAndStaysAndNoGradeMoves() {
    Classroom course = site.course("attempts: 1, feedback: score", Site.SETS);
    Client student = course.one();
    String right =
        page(student.get(PROBLEM))
            .selectFirst("#solution pre")
            .wholeText()
            .lines()
            .map(line -> line.replaceFirst("FIRST\\((\\w+)\\) = \\{(.*)}", "first  $1=$2"))
            .map(field -> Links.escape(field).replace("%3D", "="))
            .collect(Collectors.joining("&"));

    Document wrong = page(student.form(PROBLEM, ONE_SET));
    assertThat(wrong.select("#marks").text()).contains("Not right yet", "Reference");
    assertThat(wrong.select("#marks .reasons dd")).isNotEmpty();
    assertThat(wrong.select("input[name='first  S']").val()).isEqualTo("ε");
    assertThat(page(student.form(PROBLEM, right)).select("#marks").text())
        .contains("That is right", "10 / 10");
    assertThat(course.status(student).attempts()).isZero();
    assertThat(course.grade(student)).isEqualTo("–");
  }

  @Test
  void anAnswerThatIsNotCheckedSaysWhyAndStays() {
    Client student = site.course("", Site.SETS).one();
    String problem = "/practice/to-ll1/3";
    Document form = page(student.get(problem));
    String solution = form.selectFirst("#solution pre").wholeText();
    record Case(String answer, String more, String says) {}

    for (Case each :
        List.of(
            new Case("", "", "no answer to check"),
            new Case("S -> a\n-> -> </textarea><b>", "", "could not be read"),
            new Case("S -> a\n".repeat(6_000) + "S -> b", "", "too long"),
            new Case(solution, "&edition=old", "has changed"))) {
      Document reply = page(student.form(problem, text("to-ll1", each.answer, form) + each.more));
      assertThat(reply.select("[role=alert]").text()).contains(each.says);
      assertThat(reply.select("#marks")).isEmpty();
      assertThat(reply.selectFirst("textarea").val()).isEqualTo(each.answer);
    }
    assertThat(page(student.form(problem, text("to-ll1", solution, form))).select("#marks").text())
        .contains("That is right");
  }

  @Test
  void theSeedOfAGradedVariantOpensNoProblem() {
    Classroom course = site.course("", Practice.exerciseFile("first", ""));
    String seed =
        SheetHeader.find(course.sheet(course.one()).getBytes(UTF_8), SheetHeader.SEED)
            .orElseThrow();
    assertThat(course.one().get("/practice/first/" + seed).status()).isEqualTo(404);

    // A course that is marked offline may use numbers, such as student ids, as its seeds.
    Grader graded = Grader.of("x", Practice.exerciseFile("nullable", "7").getBytes(UTF_8));
    assertThat(page(course.one().get("/practice/nullable/7")).select("[name=edition]").val())
        .isNotEmpty()
        .isNotEqualTo(graded.withSeed("7").paper().edition());
  }

  @Test
  void suggestionsFollowTheStudentsOwnLatestMistakes() {
    Classroom course = site.course("feedback: hints", Site.SETS);
    course.handIn(course.one(), Site.HALF);

    assertThat(suggested(course.one())).containsExactly("/practice/first");
    assertThat(course.one().get("/practice").body()).contains("epsilon-missing");
    assertThat(suggested(course.two())).isEmpty();
    assertThat(suggested(site.confined(course.one().login()))).isEmpty();
    course.handIn(course.one(), Site.RIGHT);
    assertThat(suggested(course.one())).isEmpty();
  }

  @Test
  void aMistakeThatIsHiddenSuggestsNothingUntilItIsShown() {
    Classroom low = site.course("feedback: cells, due: 2027-03-02, reveal: due", Site.SETS);
    Classroom withheld = site.course("feedback: none", Site.SETS + "feedback: hints");
    low.handIn(low.one(), Site.HALF);
    withheld.handIn(withheld.one(), Site.HALF);
    assertThat(suggested(low.one())).isEmpty();
    assertThat(suggested(withheld.one())).isEmpty();

    withheld.release(true);
    assertThat(suggested(withheld.one())).containsExactly("/practice/first");
    clock.advance(Duration.ofDays(2));
    assertThat(suggested(site.as(low.one().login()))).containsExactly("/practice/first");
  }

  @Test
  void anExamClosesPracticeForItsWholeTime() {
    Classroom course = site.course("minutes: 30", Site.SETS);
    Client student = course.one();
    student.get(PROBLEM).ok();
    course.start(student, "").ok();
    course
        .teacher()
        .api(
            "PUT",
            course.path("extensions"),
            new StaffApi.Extend(student.login(), "a", 0, null, 0, 10, null))
        .ok();
    clock.advance(Duration.ofMinutes(35));

    assertThat(
            List.of(
                student.get("/practice"),
                student.get("/practice/first"),
                student.get(PROBLEM),
                student.form(PROBLEM, ONE_SET),
                site.confined(student.login()).get(PROBLEM)))
        .allMatch(reply -> reply.status() == 403 && reply.body().contains("sitting an exam"));
    assertThat(course.two().get(PROBLEM).status()).isEqualTo(200);
    clock.advance(Duration.ofMinutes(6));
    assertThat(student.get(PROBLEM).status()).isEqualTo(200);
  }

  @Test
  void anExamWithoutAnEndClosesPracticeForADay() {
    Classroom course = site.course("access-code: heron", Site.SETS);
    course.start(course.one(), "heron").ok();

    clock.advance(Duration.ofHours(23));
    assertThat(site.as(course.one().login()).get(PROBLEM).status()).isEqualTo(403);
    clock.advance(Duration.ofHours(2));
    assertThat(site.as(course.one().login()).get(PROBLEM).status()).isEqualTo(200);
  }

  @Test
  void practiceHasItsOwnRateAndLeavesSubmittingAlone() {
    Classroom course = site.course("", Site.SETS);
    Client student = course.one();
    IntStream.range(0, Problems.PER_MINUTE)
        .forEach(i -> student.form("/practice/first/" + (900 + i), ONE_SET).ok());

    assertThat(student.get("/practice/first/999").status()).isEqualTo(429);
    Document refused = page(student.form("/practice/first/900", ONE_SET));
    assertThat(refused.select("[role=alert]").text()).contains("Too many answers");
    assertThat(refused.select("input[name='first  S']").val()).isEqualTo("ε");
    assertThat(course.handIn(student, Site.RIGHT).attempt()).isOne();
  }

  @Test
  void anAnswerOutlastsTheSignIn() {
    Client.Reply reply = Client.anonymous(site.address()).form(PROBLEM, "shown-to=1&" + ONE_SET);

    assertThat(reply.status()).isEqualTo(401);
    assertThat(Jsoup.parse(reply.body()).select("input[name='first  S']").val()).isEqualTo("ε");
  }
}
