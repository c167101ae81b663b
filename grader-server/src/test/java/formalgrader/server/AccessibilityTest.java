package formalgrader.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Frame;
import com.microsoft.playwright.FrameLocator;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.Cookie;
import com.microsoft.playwright.options.FilePayload;
import formalgrader.api.CourseApi;
import formalgrader.api.LtiApi;
import formalgrader.api.Role;
import formalgrader.api.StaffApi;
import formalgrader.server.database.Sql;
import formalgrader.server.lti.platform.Course;
import formalgrader.server.lti.platform.Person;
import formalgrader.server.lti.platform.TestPlatform;
import formalgrader.server.testing.Await;
import formalgrader.server.testing.Axe;
import formalgrader.server.testing.Client;
import formalgrader.server.testing.MailRelay;
import formalgrader.server.testing.Site;
import formalgrader.server.testing.Site.Classroom;
import formalgrader.server.testing.TestClock;
import formalgrader.server.testing.Unproved;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Runs axe on every page, and checks that none is wider than a phone. {@code -Dscreenshots=DIR}
 * also keeps a picture of each.
 */
@QuarkusTest
@Tag("slow")
class AccessibilityTest extends InChromium {
  private static final String EXERCISE =
      """
      title: A bit of everything
      statement: Answer **all** parts.
      grammar: "S -> a A\\nA -> b | ε"
      feedback: hints
      tasks:
        - {kind: first, points: 4}
        - {kind: ll-table, points: 4}
        - {kind: ll-trace, input: a b}
        - {kind: parse-tree, input: a b}
        - {kind: dfa, regex: ab}
        - {kind: choice, statement: "Which?", choices: [This, That], correct: [1]}
        - {id: why, kind: text, statement: "Why?", rubric: [{for: Names the loop, points: 1}]}
      """;
  private static final String SHEET =
      "## first\n"
          + Site.HALF
          + "## ll-table\n|  | a | b |\n|---|---|---|\n| S | 1 | |\n| A | | 3 |\n## parse-tree\n[S a [A b]]\n## why\nIt loops.\n";

  /** Colours do not depend on the width, so two runs cover both of each. */
  private enum Look {
    DESKTOP_LIGHT(1280, ColorScheme.LIGHT),
    PHONE_DARK(390, ColorScheme.DARK);

    final int width;
    final ColorScheme scheme;

    Look(int width, ColorScheme scheme) {
      this.width = width;
      this.scheme = scheme;
    }
  }

  private final List<String> faults = new ArrayList<>();

  @Inject TestClock clock;
  @Inject Sql sql;

  MailRelay relay;

  @Test
  void noPageBreaksARule() throws Exception {
    Classroom course = site.course("due: 2027-02-28, attempts: 3", EXERCISE);
    course.roster("login,name,email\n%-one,Student One,one@%.example\n%-two,Student Two,\n").ok();
    signingIn();
    studying(course);
    teaching(course);
    reviewing(course.helper());
    sittingAnExam();
    keepingAnAccount(course);
    launching(course);
    complaints.removeIf(text -> text.matches(".*status of 4\\d\\d.*"));
    assertThat(faults).isEmpty();

    // The check itself must be able to fail.
    page.navigate(site.address() + "/sign-in");
    page.evaluate("document.querySelector('main').append(document.createElement('input'))");
    assertThat(Axe.violations(page.mainFrame())).singleElement().asString().startsWith("label at");
  }

  private void signingIn() {
    visit("sign-in", "/sign-in", "Sign in");
    visit("forgot", "/forgot-password", "Forgot your password?");
    page.fill("[name=login]", "nobody");
    follow("forgot-sent", "Mail me a link", "Check your mail");
    visit("sso-refused", "/sso/callback?error=access_denied", "Not signed in");
  }

  private void studying(Classroom course) {
    String base = "/c/" + course.id();
    long submission = course.handIn(course.one(), SHEET).id();
    be(course.one());
    visit("assignments", base, "Assignments");
    visit("submission", base + "/submissions/" + submission, "Attempt 1");
    page.fill("[name=message]", "Is this right?");
    press("Ask for a second look");
    visit("failure", base + "/gradebook", "Not allowed");
    visit("practice", "/practice", "epsilon-missing");
    visit("practice-problem", "/practice/first/7", "Problem 7");
    page.getByLabel("FIRST(S) =").fill("ε");
    follow("practice-marks", "Check", "Not right yet");
    visit("answer", base + "/a/a/x", "attempts used");
    page.context().clearCookies(new BrowserContext.ClearCookiesOptions().setName("grader-session"));
    follow("unsent", "Submit", "Your sign-in has ended");
  }

  private void teaching(Classroom course) {
    String base = "/c/" + course.id();
    course
        .teacher()
        .api(
            "PUT",
            course.path("extensions"),
            new StaffApi.Extend(course.two().login(), "a", 2, null, 0, "Ill"))
        .ok();
    be(course.teacher());
    visit("overview", base, "2 students");
    visit("insight", base + "/a/a/x/insight?mistake=epsilon-missing", "Students with");
    visit("solution", base + "/a/a/x/solution", "Solutions");
    visit("gradebook", base + "/gradebook", "Student One");
    visit("student", base + "/students/" + course.one().login(), "Override or excuse");
    follow("submission-staff", "Marks", "Override");
    visit("export", base + "/export", "Export grades");
    follow("export-ready", "Prepare", "Download the grades");
    visit("marking", base + "/marking", "1 to mark");
    visit("marking-pile", base + "/marking/a/x/why", "It loops.");
    visit("requests", base + "/review", "Is this right?");
    visit("extensions", base + "/extensions", "+2 days");
    visit("audit", base + "/audit", "extension");
    visit("regrade", base + "/regrades/" + course.regrade().id(), "1 submission was");
    visit("regrades", base + "/regrades", "ready");
    visit("roster", base + "/roster", "Student Two");
    page.setInputFiles(
        "[name=file]", new FilePayload("r.csv", "text/csv", "login\nnewcomer\n".getBytes(UTF_8)));
    follow("roster-preview", "Preview", "would change");
    page.navigate(site.address() + base + "/roster");
    follow("password-link", "Password link", "It works once");
    page.navigate(page.textContent("#link"));
    check("password", "Choose a password");
  }

  private void reviewing(Client helper) {
    Classroom course = site.course("", Unproved.EXERCISE);
    course.handIn(course.one(), Unproved.ANSWER);
    course
        .teacher()
        .api(
            "PUT",
            course.path("members/" + helper.login()),
            new CourseApi.Appointment(Role.ASSISTANT, null))
        .ok();
    be(helper);
    visit("courses", "/", "Your role");
    visit("review", "/c/" + course.id() + "/review", "1 answer");
  }

  private void sittingAnExam() {
    Classroom course = site.course("minutes: 30, access-code: heron, feedback: none", Site.SETS);
    String exam = "/c/" + course.id() + "/exams/a";
    be(course.one());
    visit("exam-start", exam, "30 minutes");
    page.fill("[name=code]", "heron");
    follow("exam-answer", "Start the exam", "attempts used");
    page.getByLabel("FIRST(S) =").fill("a");
    follow("receipt", "Submit", "Your work is handed in");
    visit("exam-running", exam, "Handed in");
    visit("practice-closed", "/practice", "sitting an exam");
    be(course.teacher());
    visit("exam-room", exam, "Release the marks");
  }

  private void keepingAnAccount(Classroom course) throws Exception {
    String address = "new@" + course.id() + ".example";
    signIn(course.two(), "/account");
    page.fill("[name=label]", "A script");
    follow("account", "New token", "Copy your new token");
    page.fill("[name=address]", address);
    page.locator("[action='/account/address'] [name=current]").fill(Site.PASSWORD);
    follow("address-sent", "Send a confirmation", "Check your mail");
    Await.until("the letter has come", () -> !relay.to(address).isEmpty());
    String letter = (String) relay.to(address).get(0).getContent();
    visit("address", letter.replaceFirst("(?s).*?(/address/\\S+).*", "$1"), "Confirm your address");
  }

  private void launching(Classroom course) {
    visit("lti-refused", "/lti/login", "That did not open");
    try (TestPlatform platform = new TestPlatform(TestPlatform.Manner.MOODLE, clock)) {
      String invitation =
          site.as("admin")
              .api(
                  "POST",
                  "lti/platforms/axe/invitation",
                  new LtiApi.Invite(List.of(platform.address(), platform.issuer())))
              .as(LtiApi.Invitation.class)
              .url();
      FrameLocator tool = page.frameLocator("#tool");
      page.navigate(platform.registrationPage(invitation));
      check("lti-registered", "Registered as");
      Course there = platform.course("Compilers");
      Person teacher = there.enrol(TestPlatform.Part.TEACHER, "Teacher", "", "t", "");
      there.enrol(TestPlatform.Part.STUDENT, "One", "one@" + course.id() + ".example", "u", "");
      page.navigate(there.deepLinkingPage(teacher));
      check("lti-connect", "enter this code");
      course
          .teacher()
          .api(
              "POST",
              course.path("lti/connections"),
              new LtiApi.Code(tool.locator("#code").textContent()))
          .ok();
      tool.getByText("Continue").click();
      check("lti-pick", "to add");
      page.navigate(there.page(teacher, there.link(Map.of("assignment", "a"), 10.0), true));
      check("lti-window", "Open in a new window");
      be(site.as(course.teacher().login()));
      visit("lms", "/c/" + course.id() + "/lms", "Compilers");
    } finally {
      sql.update("delete from lti_context");
      sql.update("delete from lti_platform");
    }
  }

  private void be(Client person) {
    page.context()
        .addCookies(List.of(new Cookie("grader-session", person.session()).setUrl(site.address())));
  }

  private void visit(String name, String path, String text) {
    page.navigate(site.address() + path);
    check(name, text);
  }

  private void follow(String name, String button, String text) {
    press(button);
    check(name, text);
  }

  /** The text shows that this is the page meant, and not a failure in its place. */
  private void check(String name, String text) {
    boolean framed = !page.url().startsWith(site.address());
    (framed ? page.frameLocator("#tool").locator("main") : page.locator("main"))
        .filter(new Locator.FilterOptions().setHasText(text))
        .waitFor();
    Frame frame = framed ? page.frames().get(1) : page.mainFrame();
    frame.waitForLoadState();
    frame.evaluate("document.querySelectorAll('details').forEach((each) => each.open = true)");
    for (Look look : Look.values()) {
      page.setViewportSize(look.width, 800);
      page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(look.scheme));
      Axe.violations(frame).forEach(fault -> faults.add(name + " " + look + ": " + fault));
      if (frame.evaluate("document.documentElement.scrollWidth > innerWidth").equals(true)) {
        faults.add(name + " " + look + ": wider than the screen");
      }
      if (System.getProperty("screenshots") != null) {
        page.screenshot(
            new Page.ScreenshotOptions()
                .setFullPage(true)
                .setPath(Path.of(System.getProperty("screenshots"), name + "-" + look + ".png")));
      }
    }
  }
}
