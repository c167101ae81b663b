package formalgrader.server.lti;

import static org.assertj.core.api.Assertions.assertThat;

import formalgrader.api.LtiApi;
import formalgrader.api.StaffApi;
import formalgrader.server.lti.grades.Columns;
import formalgrader.server.lti.platform.Link;
import formalgrader.server.lti.platform.TestPlatform;
import formalgrader.server.lti.platform.TestPlatform.Manner;
import formalgrader.server.lti.platform.TestPlatform.Part;
import formalgrader.server.lti.platform.TestPlatform.Service;
import formalgrader.server.testing.Await;
import formalgrader.server.testing.Site;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What reaches the platform's gradebook, and what must not. */
@QuarkusTest
class SendingGradesTest extends WithAPlatform {
  private static final String NOTHING_RIGHT = "FIRST(S) = {b}\nFIRST(A) = {a}\n";

  private LtiApi.Grade entry() {
    return status().grades().stream()
        .filter(grade -> grade.login().equals(here.one().login()))
        .findFirst()
        .orElseThrow();
  }

  private void stands(LtiApi.State state, String reason) {
    assertThat(entry().reason()).contains(reason);
    assertThat(entry().state()).isEqualTo(state);
  }

  private double ownGrade() {
    return Double.parseDouble(here.grade(here.one()));
  }

  @ParameterizedTest
  @EnumSource(Manner.class)
  void everyChangeOfAGradeArrivesAndNothingElse(Manner manner) {
    connected(manner, "");
    link.attempts(1);
    here.handIn(here.teacher(), Site.RIGHT);
    here.handIn(here.one(), NOTHING_RIGHT);
    settle();
    assertThat(link.grade(one)).contains(0.0);
    here.handIn(here.one(), Site.RIGHT);
    after(Duration.ZERO);
    settle();
    assertThat(link.grade(one)).contains(10.0);
    here.override(here.one(), null, "7.25");
    settle();
    assertThat(link.grade(one)).contains(7.25);
    stands(LtiApi.State.SENT, "");

    here.handIn(here.one(), Site.HALF);
    after(Duration.ofHours(2));
    assertThat(link.scores(one)).hasSize(3);
    assertThat(link.scores(two)).isEmpty();
    assertThat(platform.refusals()).isEmpty();
    here.teacher().api("POST", here.path("lti/resend"), new LtiApi.Resend(true)).ok();
    settle();
    assertThat(link.scores(one)).hasSize(4);
  }

  @Test
  void penaltiesExtensionsRegradesAndRenamingsFollow() {
    connected(Manner.CANVAS, "due: 2027-03-01T10:00, late: {per-day: 10}");
    here.handIn(here.one(), Site.RIGHT);
    settle();
    assertThat(link.grade(one)).contains(9.0);
    here.push("due: 2027-03-02T10:00", Site.SETS, true);
    settle();
    assertThat(link.grade(one)).contains(10.0);

    here.pushFiles(
            true,
            "course.yaml",
            "id: x\nassignments: [{id: b, was: a, exercises: [x]}]\n",
            "x.yaml",
            Site.SETS.replace("points: 10", "points: 20"))
        .ok();
    here.apply(here.regrade());
    Await.until(
        "the regrade has arrived",
        () -> {
          settle();
          return entry().state() == LtiApi.State.SENT && entry().score().intValue() == 20;
        });
    assertThat(entry().assignment()).isEqualTo("b");
    assertThat(link.grade(one)).contains(10.0);
    assertThat(link.column().orElseThrow().attemptsUsed(one)).isZero();
    assertThat(Tab.location(tab().open(there.launch(one, link)))).endsWith("/a/b/x");
  }

  @Test
  void marksWaitForTheirRelease() {
    connected(Manner.MOODLE, "feedback: none");
    here.handIn(here.one(), Site.RIGHT);
    settle();
    stands(LtiApi.State.HELD, "not released");
    here.teacher().api("POST", here.path("lti/resend"), new LtiApi.Resend(true)).ok();

    platform.fail(Service.SCORES, 503, 0, 1_000);
    here.release(true);
    settle();
    stands(LtiApi.State.WAITING, "503");
    here.release(false);
    platform.heal();
    after(Duration.ofHours(1));
    assertThat(link.scores(one)).isEmpty();

    here.release(true);
    settle();
    assertThat(link.grade(one)).contains(10.0);
  }

  @Test
  void aGradeThatWaitsForStaffIsNotSentUntilItIsSettled() {
    prepare(
        Manner.CANVAS,
        "",
        "title: Why\ntasks: [{kind: text, id: why, statement: Explain., points: 10}]\n");
    connect();
    long submission = here.handIn(here.one(), "Because it is so.\n").id();
    settle();
    stands(LtiApi.State.HELD, "review");
    assertThat(link.scores(one)).isEmpty();
    String question = "/c/" + here.id() + "/marking/a/x/why";
    String seen =
        Tab.found(
            here.helper().get(question + "?answer=" + submission).body(),
            "name=\"seen\" value=\"(\\w*)");
    here.helper().form(question, "answer=" + submission + "&seen=" + seen + "&number=6").ok();
    settle();
    assertThat(link.grade(one)).contains(6.0);
  }

  @Test
  void nothingIsSentThatWouldClearAGrade() {
    connected(Manner.CANVAS, "");
    here.override(here.one(), null, "8");
    settle();
    here.override(here.one(), null, null);
    settle();
    stands(LtiApi.State.HELD, "excused");
    here.teacher()
        .api(
            "PUT",
            here.path("overrides"),
            new StaffApi.SetGrade(here.one().login(), "a", null, null, false, "why"))
        .ok();
    settle();
    stands(LtiApi.State.HELD, "never clears");
    assertThat(entry().sentScore()).isEqualByComparingTo("8");
    assertThat(link.grade(one)).contains(8.0);
    assertThat(link.scores(one)).hasSize(1);
  }

  @ParameterizedTest
  @EnumSource(Manner.class)
  void afterAnOutageTheLatestGradeArrives(Manner manner) {
    connected(manner, "counts: last");
    platform.fail(Service.SCORES, 429, 0, 1_000);
    here.handIn(here.one(), Site.RIGHT);
    here.handIn(here.two(), Site.RIGHT);
    for (int i = 0; i < 3; i++) {
      after(Duration.ofMinutes(6));
    }
    int calls = platform.calls(Service.SCORES);
    settle();
    assertThat(platform.calls(Service.SCORES)).isEqualTo(calls);
    assertThat(here.helper().get("/c/" + here.id()).body()).contains("2 of the grades");
    here.handIn(here.one(), Site.HALF);
    platform.heal();
    platform.revokeTokens();
    after(Duration.ofMinutes(6));
    assertThat(link.scores(one)).hasSize(1);
    assertThat(link.grade(one)).contains(ownGrade());
    assertThat(link.grade(two)).contains(10.0);

    // The platform takes a score and its reply is lost; then the grade returns to the earlier one.
    platform.fail(Service.SCORES, 0, 0, 1);
    here.handIn(here.one(), Site.RIGHT);
    settle();
    assertThat(link.grade(one)).contains(10.0);
    here.handIn(here.one(), Site.HALF);
    after(Duration.ofMinutes(1));
    assertThat(link.grade(one)).contains(ownGrade());
  }

  @Test
  void aRefusalIsShownAndHoldsNobodyElseUp() {
    connected(Manner.CANVAS, "");
    there.remove(one);
    here.handIn(here.one(), Site.RIGHT);
    here.handIn(here.two(), Site.RIGHT);
    settle();
    stands(LtiApi.State.REFUSED, "422");
    assertThat(link.grade(two)).contains(10.0);
    assertThat(here.helper().get("/c/" + here.id() + "/lms?state=refused").body())
        .contains("422", here.one().login(), "Compilers &lt;b&gt;")
        .doesNotContain(here.two().login());

    there.enrol(Part.STUDENT, "Student One", "", "u1", "");
    after(Duration.ofMinutes(16));
    assertThat(link.grade(one)).contains(10.0);

    link.delete();
    here.override(here.one(), null, "5");
    settle();
    stands(LtiApi.State.REFUSED, "404");
    assertThat(sync(false).assignments()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(Manner.class)
  void aGradeThatThePlatformShowsOtherwiseIsReportedAndNotReplacedUnasked(Manner manner) {
    connected(manner, "");
    here.override(here.one(), null, "3.33");
    here.handIn(here.two(), NOTHING_RIGHT);
    settle();
    platform.pageSize(1);
    assertThat(sync(false).notes()).isEmpty();
    assertThat(status().in(LtiApi.State.SENT)).hasSize(2);

    link.column().orElseThrow().type(one, 9.0);
    link.column().orElseThrow().type(two, null);
    sync(false);
    after(Duration.ofDays(2));
    stands(LtiApi.State.DIFFERS, "shows 9 / 10");
    assertThat(link.grade(one)).contains(9.0);
    assertThat(here.helper().get("/c/" + here.id()).body()).contains("2 of the grades");

    here.teacher().api("POST", here.path("lti/resend"), new LtiApi.Resend(false)).ok();
    settle();
    sync(false);
    assertThat(link.grade(two)).contains(0.0);
    assertThat(status().in(LtiApi.State.SENT)).hasSize(2);
  }

  @Test
  void aColumnFollowsWhatIsPickedForItAndACopyGetsNothing() {
    connected(Manner.MOODLE, "");
    link.column().orElseThrow().pick(Columns.TAG, "a");
    Link copy = there.link(Map.of("assignment", "a"), 10.0);
    copy.column().orElseThrow().pick(Columns.TAG, "a");
    sync(false);
    here.handIn(here.one(), Site.RIGHT);
    settle();
    assertThat(link.grade(one)).contains(10.0);
    assertThat(copy.grade(one)).isEmpty();

    link.column().orElseThrow().pick(Columns.TAG, "later");
    sync(false);
    here.handIn(here.two(), Site.RIGHT);
    settle();
    assertThat(link.grade(two)).isEmpty();
    assertThat(copy.grade(two)).contains(10.0);
  }

  @Test
  void aLockedGradeHoldsNobodyElseUp() {
    connected(Manner.MOODLE, "");
    platform.fail(Service.SCORES, 500, 0, 1);
    here.handIn(here.one(), Site.RIGHT);
    settle();
    stands(LtiApi.State.WAITING, "locked");
    here.handIn(here.two(), Site.RIGHT);
    after(Duration.ZERO);
    assertThat(link.grade(two)).contains(10.0);
  }

  @Test
  void noGradeGoesToAnAddressThatIsNotApproved() {
    connected(Manner.MOODLE, "");
    TestPlatform stranger = start(Manner.MOODLE);
    tab()
        .open(
            there
                .launch(one, link)
                .claims(
                    claims ->
                        claims.put(
                            "https://purl.imsglobal.org/spec/lti-ags/claim/endpoint",
                            Map.of("lineitem", stranger.address() + "/column"))))
        .ok();
    here.handIn(here.one(), Site.RIGHT);
    settle();
    stands(LtiApi.State.REFUSED, stranger.address() + " is not approved");
    assertThat(link.grade(one)).contains(10.0);

    admin().api("PUT", pathOf(platform) + "/approval", new LtiApi.Approval(false, null)).ok();
    here.handIn(here.two(), Site.RIGHT);
    settle();
    assertThat(link.scores(two)).isEmpty();
    admin().api("PUT", pathOf(platform) + "/approval", new LtiApi.Approval(true, null)).ok();
    after(Duration.ofMinutes(6));
    assertThat(link.grade(two)).contains(10.0);
  }
}
