package formalgrader.server.lti;

import static org.assertj.core.api.Assertions.assertThat;

import formalgrader.api.AccountApi;
import formalgrader.api.LtiApi;
import formalgrader.api.Role;
import formalgrader.server.lti.platform.Course;
import formalgrader.server.lti.platform.Launch;
import formalgrader.server.lti.platform.Link;
import formalgrader.server.lti.platform.Person;
import formalgrader.server.lti.platform.TestPlatform;
import formalgrader.server.lti.platform.TestPlatform.Manner;
import formalgrader.server.lti.platform.TestPlatform.Part;
import formalgrader.server.lti.platform.TestPlatform.Service;
import formalgrader.server.testing.Client;
import formalgrader.server.testing.Site;
import formalgrader.server.testing.Site.Classroom;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Who gets in through a platform, to where, and who does not. */
@QuarkusTest
class LaunchingTest extends WithAPlatform {
  @ParameterizedTest
  @EnumSource(Manner.class)
  void aLaunchOpensTheAssignmentAsThePersonOnTheRoster(Manner manner) {
    connected(manner, "");
    Tab tab = tab();
    assertThat(Tab.location(tab.open(there.launch(one, link))))
        .isEqualTo("/c/" + here.id() + "/a/a/x");
    assertThat(tab.client().login()).isEqualTo(here.one().login());
    assertThat(enter(teacher).login()).isEqualTo(here.teacher().login());
    assertThat(Tab.location(tab().open(there.launch(teacher, link))))
        .endsWith("/gradebook?assignment=a");
    assertThat(Tab.location(tab().open(there.launch(one, there.link(Map.of(), null)))))
        .isEqualTo("/c/" + here.id());
    refused(there.launch(one, there.link(Map.of("assignment", "later"), null)), 403, "opens on");
    refused(there.launch(one, there.link(Map.of("assignment", "<i>"), null)), 404, "&lt;i&gt;");
  }

  @Test
  void onlyRolesInTheCourseCount() {
    connected(Manner.CANVAS, "");
    assertThat(roleOf(there.enrol(Part.ASSISTANT, "Assistant", "", "ta", "")))
        .isEqualTo(Role.ASSISTANT);
    assertThat(roleOf(there.enrol(Part.TEACHER, "Second Teacher", "", "t2", "")))
        .isEqualTo(Role.INSTRUCTOR);
    assertThat(roleOf(there.enrol(Part.TEST_STUDENT, "Test Student", "", "test", "")))
        .isEqualTo(Role.STUDENT);
    refused(
        there.launch(there.enrol(Part.OBSERVER, "Observer", "", "o", ""), link), 403, "no role");
    refused(
        there
            .launch(one, link)
            .claims(
                claims ->
                    claims.put(
                        CLAIM + "roles",
                        List.of(
                            "http://purl.imsglobal.org/vocab/lis/v2/institution/person#Instructor"))),
        403,
        "no role");
    there.change(one, Part.ASSISTANT);
    assertThat(roleOf(one)).isEqualTo(Role.ASSISTANT);
    there.change(one, Part.STUDENT);
    assertThat(roleOf(one)).isEqualTo(Role.STUDENT);
    there.change(teacher, Part.STUDENT);
    assertThat(roleOf(teacher)).isEqualTo(Role.STUDENT);
  }

  private Role roleOf(Person person) {
    return enter(person).get("me").as(AccountApi.Me.class).courses().get(0).role();
  }

  private void refused(Launch launch, int status, String cause) {
    Tab tab = tab();
    Client.Reply reply = tab.open(launch);
    assertThat(reply.body()).contains(cause);
    assertThat(reply.status()).as(cause).isEqualTo(status);
    assertThat(tab.hasSession()).isFalse();
  }

  private void refusedWith(String claim, Object value, int status, String cause) {
    refused(
        there.launch(one, link).claims(claims -> claims.compute(claim, (name, old) -> value)),
        status,
        cause);
  }

  @Test
  void aFaultyLaunchIsRefusedWithItsCause() {
    connected(Manner.CANVAS, "");
    long now = clock.instant().getEpochSecond();
    refused(there.launch(one, link).unsigned(), 401, "not a signed token");
    refused(there.launch(one, link).signedByAStranger(), 401, "signature");
    refused(there.launch(one, link).signedWithPublicKeyAsSecret(), 401, "RSA");
    refusedWith("exp", now - 120, 401, "expired");
    refusedWith("exp", null, 401, "when it expires");
    refusedWith("iat", now + 600, 401, "future");
    refusedWith("iss", "https://other.example.edu", 401, "issuer");
    refusedWith("aud", "another", 401, "another tool");
    refusedWith("azp", "another", 401, "another tool");
    refusedWith("nonce", "another", 401, "nonce");
    refusedWith(
        CLAIM + "target_link_uri", "https://other.example.edu/lti/launch", 401, "another site");
    refusedWith("sub", null, 400, "who you are");
    refusedWith(CLAIM + "version", "1.1", 400, "version");
    refusedWith(CLAIM + "message_type", "Other", 400, "type");
    refusedWith(CLAIM + "context", null, 400, "no course");
    refusedWith(CLAIM + "deployment_id", null, 400, "deployment");
    refusedWith(CLAIM + "deployment_id", "another", 403, "not connected");
    assertThat(
            tab()
                .open(
                    there
                        .launch(one, link)
                        .claims(
                            claims -> claims.put("aud", List.of("another", platform.clientId()))))
                .status())
        .isEqualTo(303);

    assertThat(tab().post("/lti/launch", "").status()).isEqualTo(400);
    assertThat(tab().post("/lti/launch", "id_token=%zz&state=x").status()).isEqualTo(400);
    assertThat(tab().post("/lti/launch", "error=login_required").body()).contains("login_required");
    assertThat(tab().get("/lti/login?iss=https://other.example.edu&login_hint=x").status())
        .isEqualTo(403);

    TestPlatform narrow = register(Manner.MOODLE, "only-this");
    Course course = narrow.course("Other");
    refused(
        course.launch(course.enrol(Part.TEACHER, "T", "", "t", ""), course.link(Map.of(), null)),
        403,
        "deployment");
  }

  @Test
  void aLaunchWorksOnceAndOnlyInItsOwnBrowser() {
    connected(Manner.MOODLE, "");
    Tab tab = tab();
    Map<String, String> form = tab.begin(there.launch(one, link));
    Map<String, String> second = tab.begin(there.launch(one, link));
    assertThat(
            tab.post(
                    "/lti/launch",
                    Map.of("id_token", form.get("id_token"), "state", second.get("state")))
                .body())
        .contains("nonce");
    Client.Reply checked = tab.post("/lti/launch", form);
    assertThat(tab.post("/lti/launch", form).status()).isEqualTo(401);

    Tab victim = tab();
    assertThat(victim.follow(checked).status()).isEqualTo(403);
    assertThat(victim.hasSession()).isFalse();
    assertThat(tab.follow(checked).status()).isEqualTo(303);
    assertThat(tab.follow(checked).status()).isEqualTo(401);

    clock.advance(Duration.ofMinutes(31));
    assertThat(tab.post("/lti/launch", second).body()).contains("expired");
  }

  @Test
  void newKeysOfThePlatformAreFetchedButNotForEveryForgery() {
    connected(Manner.CANVAS, "");
    platform.rotateKeys();
    clock.advance(Duration.ofSeconds(3));
    assertThat(enter(one).login()).isEqualTo(here.one().login());
    int calls = platform.calls(Service.KEYS);
    refused(there.launch(one, link).signedByAStranger(), 401, "signature");
    assertThat(platform.calls(Service.KEYS)).isEqualTo(calls);
  }

  @Test
  void aPlatformSpeaksOnlyForItsOwnCourses() {
    connected(Manner.MOODLE, "");
    Classroom other = site.course("", Site.SETS);
    TestPlatform rogue = register(Manner.MOODLE);
    Course theirs = rogue.course("Other");
    Link theirLink = theirs.link(Map.of("assignment", "a"), null);
    Person theirTeacher = theirs.enrol(Part.TEACHER, "T", "", "t", "");
    assertThat(connect(here, theirs.launch(theirTeacher, theirLink)).status()).isEqualTo(409);
    refused(
        theirs
            .launch(theirs.enrol(Part.STUDENT, "S", "", "s", ""), theirLink)
            .claims(
                claims -> {
                  claims.put("sub", one.subject());
                  claims.put(CLAIM + "context", Map.of("id", there.id()));
                  claims.put(CLAIM + "deployment_id", platform.deploymentId());
                }),
        403,
        "not connected");

    // Its instructor enrols the first course's instructor and the site admin, and launches as each.
    other.roster("login,role\n" + here.teacher().login() + ",instructor\nadmin,instructor\n").ok();
    connect(other, theirs.launch(theirTeacher, theirLink)).ok();
    Tab tab = tab();
    tab.open(
            theirs.launch(
                theirs.enrol(Part.TEACHER, "", "", here.teacher().login(), ""), theirLink))
        .ok();
    Client impostor = tab.client();
    assertThat(impostor.login()).isEqualTo(here.teacher().login());
    assertThat(impostor.get("me").as(AccountApi.Me.class).courses())
        .extracting(AccountApi.Membership::course)
        .containsExactly(other.id());
    assertThat(impostor.get(here.path("grades")).status()).isEqualTo(403);
    assertThat(impostor.get("/c/" + here.id()).status()).isEqualTo(403);
    assertThat(impostor.api("POST", "users/" + here.one().login() + "/link", null).status())
        .isEqualTo(403);
    assertThat(
            impostor
                .api("POST", "pushes", Classroom.files(here.id(), "", Site.SETS, false))
                .status())
        .isEqualTo(403);
    assertThat(
            impostor
                .api("POST", "pushes", Classroom.files("unseen", "", Site.SETS, false))
                .status())
        .isEqualTo(403);
    assertThat(impostor.get("tokens").as(AccountApi.Tokens.class).tokens()).hasSize(1);

    AccountApi.PendingSignIn pending =
        impostor.api("POST", "sign-ins", null).as(AccountApi.PendingSignIn.class);
    impostor.form("/account/approve", "code=" + pending.code()).ok();
    String token =
        impostor
            .api("POST", "sign-ins/poll", new AccountApi.Poll(pending.secret()))
            .as(AccountApi.PollResult.class)
            .approved()
            .token();
    Client terminal = new Client(site.address(), "", token, "");
    terminal.get(other.path("grades")).ok();
    assertThat(terminal.get(here.path("grades")).status()).isEqualTo(403);

    tab.open(theirs.launch(theirs.enrol(Part.TEACHER, "", "", "admin", ""), theirLink)).ok();
    assertThat(tab.client().login()).startsWith("lti-");

    admin().api("PUT", pathOf(rogue) + "/approval", new LtiApi.Approval(false, null)).ok();
    assertThat(terminal.get(other.path("grades")).status()).isEqualTo(403);
    refused(theirs.launch(theirTeacher, theirLink), 403, "not approved");
  }

  @Test
  void oneSessionServesAllOfAPlatformsCoursesAndAFullOneIsKept() {
    connected(Manner.CANVAS, "");
    Client student = enter(there.enrol(Part.STUDENT, "New Student", "new@example.edu", "new", ""));
    Classroom other = site.course("", Site.SETS);
    Course second = platform.course("Second");
    second.enrol(Part.STUDENT, "New Student", "new@example.edu", "new", "");
    connect(
            other,
            second.launch(
                second.enrol(Part.TEACHER, "T", "", "t9", ""), second.link(Map.of(), null)))
        .ok();
    assertThat(student.get("me").as(AccountApi.Me.class).courses()).hasSize(2);

    Tab tab = tab();
    tab.use(here.one());
    tab.open(there.launch(one, link)).ok();
    assertThat(tab.client().session()).isEqualTo(here.one().session());
    tab.open(there.launch(two, link)).ok();
    assertThat(tab.client().login()).isEqualTo(here.two().login());
  }

  @ParameterizedTest
  @EnumSource(Manner.class)
  void anInstructorPicksAssignmentsWhoseGradesArriveUnopened(Manner manner) {
    prepare(manner, "title: Sets <1>", Site.SETS.replace("points: 10", "points: 7.5"));
    double points = manner == Manner.MOODLE ? 100 : 7.5;
    refused(there.deepLinking(one), 403, "staff");
    connect(here, there.deepLinking(teacher)).ok();
    Tab tab = tab();
    String picker = tab.open(there.deepLinking(teacher)).body();
    assertThat(picker).contains("Sets &lt;1&gt;");
    String form =
        "ticket="
            + Tab.found(picker, "name=\"ticket\" value=\"([^\"]+)")
            + "&assignment=a&assignment=later";
    String reply = tab.post("/lti/pick", form).ok().body();
    tab.post(
            Tab.found(reply, "action=\"([^\"]+)"),
            Map.of("JWT", Tab.found(reply, "name=\"JWT\" value=\"([^\"]+)")))
        .ok();
    assertThat(tab.post("/lti/pick", form).status()).isEqualTo(401);
    assertThat(tab.hasSession()).isFalse();

    Link picked = there.links().get(1);
    assertThat(there.links()).hasSize(3);
    assertThat(picked.title()).isEqualTo("Sets <1>");
    assertThat(picked.points()).isEqualTo(points);
    platform.pageSize(1);
    assertThat(sync(false).assignments()).containsExactly("a", "later");
    here.handIn(here.one(), Site.RIGHT);
    settle();
    assertThat(picked.grade(one)).contains(points);
    assertThat(Tab.location(tab.open(there.launch(one, picked)))).endsWith("/a/a/x");

    String ticket =
        Tab.location(tab.post("/lti/launch", tab.begin(there.launch(teacher, link))))
            .replaceFirst(".*=", "");
    assertThat(tab.post("/lti/pick", "ticket=" + ticket).status()).isEqualTo(400);
  }
}
