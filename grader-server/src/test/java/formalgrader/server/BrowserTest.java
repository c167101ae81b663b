package formalgrader.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import formalgrader.api.AccountApi;
import formalgrader.api.CourseApi;
import formalgrader.api.Role;
import formalgrader.api.WorkApi;
import formalgrader.server.testing.Client;
import formalgrader.server.testing.Site;
import formalgrader.server.testing.Site.Classroom;
import formalgrader.server.testing.Unproved;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

@QuarkusTest
class BrowserTest extends InChromium {
  private static final String TABLE =
      "title: A <expr> table\nstatement: \"**Bold** <script>alert(1)</script> [x](javascript:alert(1))\"\ngrammar: <expr> -> a <expr> | ε\ntasks: [{kind: first, points: 4}, {kind: ll-table, points: 6}]";

  @Test
  void staffFillInThePlatformsOwnGradebook() throws IOException {
    Classroom course = site.course("", Site.SETS);
    course.handIn(course.one(), Site.HALF);
    String file =
        "Student,ID,SIS Login ID,Section,a (5),later (6)\r\nSample,1,"
            + course.one().login()
            + ",A,,2\r\n";
    signIn(course.helper(), "/c/" + course.id() + "/gradebook");
    press("For Canvas or Moodle");
    page.setInputFiles(
        "[name=file]",
        new com.microsoft.playwright.options.FilePayload(
            "canvas.csv", "text/csv", file.getBytes(UTF_8)));
    press("Prepare");
    shows("match no row");
    assertThat(Files.readString(page.waitForDownload(() -> press("Download the grades")).path()))
        .isEqualTo(file.replace("A,,2", "A,5,2"));
  }

  @Test
  void aStudentAnswersKeepsADraftAndAsksForASecondLook() {
    Classroom course = site.course("attempts: 2", TABLE);
    signIn(course.one(), "/");
    press("A <expr> table");
    shows("<script>alert(1)</script>");
    assertThat(page.locator(".statement a").getAttribute("href")).isEmpty();
    page.getByLabel("[<expr>, a]").fill("9");
    page.getByLabel("FIRST(<expr>) =").fill("a, ");
    press("ε");
    page.keyboard().press("Enter");
    shows("Draft saved");
    page.reload();

    assertThat(page.getByLabel("FIRST(<expr>) =").inputValue()).isEqualTo("a, ε");
    press("Submit");
    shows("is not a rule of the grammar");
    page.getByLabel("[<expr>, a]").fill("1");
    press("Submit");
    shows("Attempt 1");
    shows("epsilon-rule-not-under-follow");
    assertThat(page.textContent("#score")).isEqualTo("7 / 10");
    page.fill("[name=message]", "Is <b>this</b> right?");
    press("Ask for a second look");
    shows("Staff have not answered yet");

    AccountApi.PendingSignIn pending =
        Client.anonymous(site.address())
            .api("POST", "sign-ins", null)
            .as(AccountApi.PendingSignIn.class);
    page.navigate(site.address() + pending.path());
    page.fill("[name=code]", pending.code().toLowerCase(Locale.ROOT));
    press("Approve");
    page.waitForURL("**#saved");
    assertThat(
            Client.anonymous(site.address())
                .api("POST", "sign-ins/poll", new AccountApi.Poll(pending.secret()))
                .as(AccountApi.PollResult.class)
                .approved()
                .login())
        .isEqualTo(course.one().login());
    press("Sign out");
    shows("Ask your instructor for a link");

    signIn(course.helper(), "/c/" + course.id() + "/review");
    shows("Is <b>this</b> right?");
    page.fill("[name=reply]", "See FOLLOW.");
    press("Send reply");
    shows("Nothing waits");
  }

  @Test
  void aTabOutlastsItsSignInAndNeverWritesIntoTheNextPersonsAccount() {
    Site.Classroom course = site.course("", Site.SETS);
    signIn(course.one(), "/c/" + course.id() + "/a/a/x");
    Page left = page;
    page = left.context().newPage();
    page.navigate(site.address() + "/account");
    press("Sign out");
    left.getByLabel("FIRST(S) =").fill("a");
    left.getByLabel("FIRST(A) =").fill("b, ε");
    left.getByText("sign in as before").waitFor();

    Consumer<Client> signInBeside =
        who -> {
          site.as("admin")
              .api(
                  "PUT",
                  "users/" + who.login() + "/password",
                  new AccountApi.NewPassword(Site.PASSWORD, null))
              .ok();
          page.navigate(site.address() + "/sign-in");
          page.fill("[name=login]", who.login());
          page.fill("[name=password]", Site.PASSWORD);
          press("Sign in");
          shows("Assignments");
        };
    signInBeside.accept(course.two());
    left.locator("button:text-is('Submit')").click();
    left.getByText("opened by someone else").waitFor();
    assertThat(course.status(site.as(course.two().login())).attempts()).isZero();
    page.navigate(site.address() + "/c/" + course.id() + "/a/a/x");
    assertThat(page.getByLabel("FIRST(S) =").inputValue()).isEmpty();

    signInBeside.accept(course.one());
    page = left;
    String place = course.path("members/" + course.one().login());
    course.teacher().api("PUT", place, new CourseApi.Appointment(null, null)).ok();
    press("Send it again");
    shows("no longer on the roster");
    course.teacher().api("PUT", place, new CourseApi.Appointment(Role.STUDENT, null)).ok();
    press("Send it again");
    shows("10 / 10");
    complaints.removeIf(text -> text.contains("401") || text.contains("403"));
  }

  @Test
  void staffSettleAGroupAndOverride() {
    Classroom course = site.course("", Unproved.EXERCISE);
    long submission = course.handIn(course.one(), Unproved.ANSWER).id();
    course.handIn(course.two(), Unproved.ANSWER.replace("S", "Z").replace("P", "Y"));
    signIn(course.helper(), "/");
    press("Review");
    shows("2 answers, the same up to renaming");
    page.fill("[name=score]", "4,5");
    press("Settle all 2");
    shows("Nothing waits");
    assertThat(List.of(course.grade(course.one()), course.grade(course.two()))).containsOnly("4.5");

    page.navigate(site.address() + "/c/" + course.id() + "/submissions/" + submission);
    press("Next student →");
    shows("Z -> X b a X");
    page.fill("[name=score]", "8");
    page.fill("[name=reason]", "Argued well");
    press("Set grade");
    shows("Staff set the grade to 8");
    press("Gradebook");
    page.waitForLoadState();
    page.fill("[name=search]", "two");
    page.getByText("1 student", new Page.GetByTextOptions().setExact(true)).waitFor();
    assertThat(page.textContent("#grades")).containsIgnoringWhitespaces("set 8");
    assertThat(course.two().get("/c/" + course.id()).body()).contains("Argued well");
  }

  @Test
  void anInstructorImportsARosterFindsAMistakeAndRegrades() {
    String shuffled = Site.SETS + "variants: shuffle\n";
    Classroom course = site.course("", shuffled);
    for (Client student : List.of(course.one(), course.two())) {
      course.handIn(
          student,
          course
              .teacher()
              .get(course.path("assignments/a/exercises/x/solution?student=" + student.login()))
              .as(WorkApi.Sheet.class)
              .text()
              .replace(", ε }", " }"));
    }
    signIn(course.teacher(), "/");
    press("Sets of <expr>");
    page.locator(".heat tr:has-text('FIRST(A)') a:has-text('100%')").click();
    shows("Students with FIRST(A)");
    shows("FIRST(A) = { b }");
    assertThat(page.locator("#students li").count()).isEqualTo(2);

    press("Roster");
    page.setInputFiles(
        "[name=file]",
        new FilePayload(
            "roster.csv",
            "text/csv",
            ("Username;Name\n" + course.one().login() + ";<i>Placeholder</i>\n").getBytes(UTF_8)));
    press("Preview");
    shows("2 would change");
    press("Import");
    shows("<i>Placeholder</i>");

    site.as("admin")
        .api(
            "POST",
            "pushes",
            Classroom.files(
                course.id(), "", shuffled + "notation: {epsilon-in-first: false}", false))
        .ok();
    press("Regrades");
    press("Start regrade");
    shows("2 computed marks would change");
    press("Apply");
    shows("Applied.");
    assertThat(course.grade(course.one())).isEqualTo("10");
  }

  @Test
  void anOpenTableGrowsAndTheAnswerIsDrawn() {
    Classroom course =
        site.course(
            "",
            "title: Drawn\ngrammar: S -> a\ntasks: [{kind: dfa, regex: aaaaaaaa}, {kind: parse-tree, input: a}]");
    signIn(course.one(), "/");
    press("Drawn");
    for (int row = 1; row <= 9; row++) {
      page.fill("[aria-label='state, row " + row + "']", (row == 9 ? "* q" : "q") + row);
      page.fill("[aria-label='a, row " + row + "']", row == 9 ? "" : "q" + (row + 1));
    }
    page.getByLabel("Answer to parse-tree").fill("[S a]");
    press("Submit");
    shows("Attempt 1");

    assertThat(page.textContent("#score")).isEqualTo("2 / 2");
    assertThat(page.locator(".diagram rect").count()).isEqualTo(10);
    assertThat(page.locator(".tree text").allTextContents()).containsExactly("a", "S");
  }
}
