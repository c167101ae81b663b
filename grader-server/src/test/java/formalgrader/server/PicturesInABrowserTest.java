package formalgrader.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.ColorScheme;
import formalgrader.server.testing.Axe;
import formalgrader.server.testing.Site;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;

@QuarkusTest
class PicturesInABrowserTest extends InChromium {
  private static final String EXERCISE =
      """
      grammar: E -> E + E | n
      tasks:
        - {kind: dfa, regex: (a|b)*abb}
        - {kind: disambiguate, solution: E -> E + n | n}
        - {kind: pda, grammar: S -> a S b | a b}
        - {kind: lr-items, grammar: S -> a S | b}
      """;
  private static final String SHEET =
      """
      ## dfa
      | state | a | b |
      | -> none | saw_a | none |
      | saw_a | saw_a | saw_ab |
      | saw_ab | saw_a | a<b&c |
      | * a<b&c | saw_a | a<b&c |
      ## disambiguate
      E -> E + E | n | n n
      ## pda
      start p
      final f
      p, a, Z -> p, A Z
      p, a, A -> p, A A
      p, b, A -> f, ε
      f, b, A -> f, ε
      ## lr-items
      I0:
        S' -> . S
        S -> . a S
        S -> . b
        on b go to I1
      I1:
        S -> b .
      """;

  private String submission(Site.Classroom course) {
    return "/c/" + course.id() + "/submissions/" + course.handIn(course.one(), SHEET).id();
  }

  private double strokeOf(String selector) {
    String script = "(shape) => getComputedStyle(shape).strokeWidth";
    return Double.parseDouble(
        page.locator(selector).first().evaluate(script).toString().replace("px", ""));
  }

  @Test
  void aCounterexampleIsShownInTheAnswerOnAnyScreen() {
    Site.Classroom course = site.course("", EXERCISE);
    signIn(course.one(), submission(course));
    shows("The run on abbb");

    Locator run = page.locator(".exhibit").first();
    assertThat(run.locator("tr").last().locator("td").allTextContents())
        .containsExactly("none", "saw_a", "saw_ab", "a<b&c", "a<b&c");
    assertThat(run.locator(".arrow.taken").count()).isEqualTo(4);
    assertThat(run.locator(".halo").count()).isEqualTo(1);
    assertThat(strokeOf(".arrow.taken path"))
        .isGreaterThan(2 * strokeOf(".arrow:not(.taken) path"));
    BoundingBox one = page.locator(".tree").nth(0).boundingBox();
    BoundingBox other = page.locator(".tree").nth(1).boundingBox();
    assertThat(other.y).isEqualTo(one.y);
    assertThat(other.x).isGreaterThan(one.x + one.width);
    assertThat(page.locator(".box .item").allTextContents()).contains("S → b •");
    Axe.assertClean(page);

    page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK));
    page.setViewportSize(390, 800);
    Axe.assertClean(page);
    assertThat(page.evaluate("document.documentElement.scrollWidth")).isEqualTo(390);
    run.locator(".picture").press("ArrowRight");
    page.waitForCondition(
        () -> run.locator(".picture").evaluate("(box) => box.scrollLeft > 0").equals(true));
  }

  @Test
  void noLineBreaksInsideAnArrow() {
    Site.Classroom course = site.course("", EXERCISE);
    signIn(course.one(), submission(course));
    shows("Mark the start with ->");

    Object pieces =
        page.locator(".instruction code")
            .first()
            .evaluate(
                """
                (arrow) => Math.max(...Array.from({ length: 400 }, (_, more) => {
                  arrow.parentElement.style.width = `${200 + more}px`;
                  return arrow.getClientRects().length;
                }))""");

    assertThat(pieces).isEqualTo(1);
  }

  @Test
  void belowHintsOnlyStaffSeeTheCounterexample() {
    Site.Classroom course = site.course("", "feedback: cells\n" + EXERCISE);
    String path = submission(course);

    assertThat(course.one().get(path).ok().body())
        .contains("The automaton, drawn")
        .doesNotContain("The run on", " taken\"", "halo", "class=\"tree\"");
    assertThat(course.helper().get(path).ok().body()).contains("The run on", " taken\"");
  }
}
