package formalgrader.server.lti;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.FrameLocator;
import formalgrader.server.InChromium;
import formalgrader.server.lti.platform.Course;
import formalgrader.server.lti.platform.Link;
import formalgrader.server.lti.platform.Person;
import formalgrader.server.lti.platform.TestPlatform;
import formalgrader.server.testing.Await;
import formalgrader.server.testing.Client;
import formalgrader.server.testing.PackagedCli;
import formalgrader.server.testing.PackagedServer;
import formalgrader.server.testing.Site;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The packaged server and command line, a real browser, and a platform on another site, whose
 * frames get none of the server's cookies.
 */
@Tag("faults")
class FromLaunchToGradeIT extends InChromium {
  @TempDir Path folder;

  private String grader(String command) throws IOException {
    return new PackagedCli(folder, "grader.jar", "admin").run(0, Site.PASSWORD + "\n", command);
  }

  @Test
  void aGradeArrivesThoughTheServerIsKilled() throws IOException {
    Files.createDirectories(folder.resolve("repo"));
    Files.writeString(
        folder.resolve("repo/course.yaml"),
        "id: c\nassignments: [{id: a, title: Homework 1, exercises: [x]}]");
    Files.writeString(folder.resolve("repo/x.yaml"), Site.SETS);
    try (TestPlatform platform = new TestPlatform(TestPlatform.Manner.CANVAS, Clock.systemUTC());
        PackagedServer server =
            new PackagedServer("serve", folder.resolve("data"), PackagedServer.QUICK).start()) {
      String keys = Client.anonymous(server.address()).get("/lti/jwks").ok().body();
      grader("login " + server.address() + " --user admin --password-stdin");
      grader("course push repo");
      String invitation =
          grader("lti invite canvas --at " + platform.address() + " --at " + platform.issuer())
              .lines()
              .filter(line -> line.startsWith("http"))
              .findFirst()
              .orElseThrow();
      FrameLocator frame = page.frameLocator("#tool");
      page.navigate(platform.registrationPage(invitation));

      frame.getByText("Finish").click();
      page.getByText("Registration closed").waitFor();
      assertThat(grader("lti list"))
          .contains("canvas is not approved", server.address() + "/lti/login");
      assertThat(grader("lti approve canvas")).contains("canvas is approved");

      Course course = platform.course("Compilers");
      Person teacher =
          course.enrol(
              TestPlatform.Part.TEACHER,
              "Placeholder Teacher",
              "teacher@example.edu",
              "teacher",
              "");
      Person student =
          course.enrol(
              TestPlatform.Part.STUDENT, "Placeholder Student", "s1@example.edu", "s1", "");
      page.navigate(course.deepLinkingPage(teacher));
      assertThat(grader("lti connect c " + frame.locator("#code").textContent()))
          .contains("Compilers on canvas");

      frame.getByText("Continue").click();
      frame.getByLabel("Homework 1").check();

      frame.locator("button.primary").click();
      frame.getByText("Links added: 1").waitFor();
      Link link = course.links().get(0);

      platform.fail(TestPlatform.Service.SCORES, 503, 0, 1_000);
      page.navigate(course.page(student, link, true));

      page = page.waitForPopup(() -> frame.getByText("Open in a new window").click());
      page.getByLabel("FIRST(S) =").fill("a");
      page.getByLabel("FIRST(A) =").fill("b, ε");
      press("Submit");
      shows("10 / 10");
      server.kill();
      assertThat(link.grade(student)).isEmpty();

      platform.heal();
      server.start();
      Await.until("the grade has arrived", () -> link.grade(student).isPresent());
      assertThat(link.grade(student)).contains(10.0);
      assertThat(Client.anonymous(server.address()).get("/lti/jwks").body()).isEqualTo(keys);
      page.navigate(course.page(teacher, link, false));
      press("LMS");
      shows("s1@example.edu");

      assertThat(grader("lti status c --all")).contains("1 sent", "10/10");
      // The kill may have come while the platform was fetching the keys.
      assertThat(platform.violations())
          .filteredOn(text -> !text.contains("out of reach"))
          .isEmpty();
      assertThat(server.log()).doesNotContain("eyJ", "ERROR");
      // The platform's pages have no icon.
      complaints.removeIf(text -> text.contains("404"));
    }
  }
}
