package formalgrader.server.sso;

import static formalgrader.server.sso.Visitor.location;
import static formalgrader.server.sso.Visitor.verified;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.function.UnaryOperator.identity;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import formalgrader.api.AccountApi;
import formalgrader.api.CourseApi;
import formalgrader.api.StaffApi;
import formalgrader.server.account.Addresses;
import formalgrader.server.account.User;
import formalgrader.server.database.Sql;
import formalgrader.server.testing.Client;
import formalgrader.server.testing.Site;
import formalgrader.server.testing.Site.Classroom;
import formalgrader.server.web.Variables;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Who gets which account, and who gets none. */
@QuarkusTest
class SingleSignOnTest {
  private static final String ROSTER =
      "login,email,student id\n%-one,One@%.example,%1\n%-two,two@%.example,%2\n";

  @Inject Site site;
  @Inject Sql sql;
  @Inject FirstMatch firstMatch;
  @Inject Addresses addresses;

  private Classroom course;

  @BeforeEach
  void enrol() {
    course = site.course("", Site.SETS);
    course.roster(ROSTER).ok();
  }

  private String address(String name) {
    return name + "@" + course.id() + ".example";
  }

  private String subject(String name) {
    return course.id() + "-subject-" + name;
  }

  private String loginOf(String subject, Map<String, Object> claims) {
    Visitor visitor = new Visitor(site.address());
    visitor.signIn(subject(subject), claims).ok();
    return visitor.login();
  }

  private String refusalOf(String subject, Map<String, Object> claims) {
    Visitor visitor = new Visitor(site.address());
    Client.Reply reply = visitor.signIn(subject(subject), claims);
    assertThat(reply.status()).isEqualTo(403);
    assertThat(visitor.cookies).doesNotContainKey("grader-session");
    return reply.body();
  }

  private List<String> audited(String login) {
    return site.as("admin").get("audit").as(StaffApi.AuditPage.class).entries().stream()
        .filter(entry -> entry.action().equals("single sign-on") && entry.subject().equals(login))
        .map(StaffApi.AuditEntry::after)
        .toList();
  }

  @Test
  void aStudentIsTiedOnceAndKnownByTheSubjectFromThenOn() {
    Visitor visitor = new Visitor(site.address());
    String page = "/c/" + course.id() + "?a=b&c=%20d";
    assertThat(location(visitor.get("/sso/start")))
        .contains("code_challenge_method=S256", "nonce=")
        .doesNotContain("prompt=");

    assertThat(
            location(
                visitor.get(
                    visitor.atProvider(page, subject("a"), verified(address("one")), identity()))))
        .isEqualTo(page);
    assertThat(visitor.login()).isEqualTo(course.one().login());
    assertThat(visitor.cookies.keySet()).noneMatch(name -> name.startsWith("q_session"));
    assertThat(visitor.get("/account").body())
        .contains("need no password here")
        .doesNotContain("Change your password");

    visitor.form("/sign-out", "").ok();
    assertThat(visitor.login()).isEmpty();
    assertThat(location(visitor.get("/sso/start"))).endsWith("&prompt=login");

    assertThat(loginOf("a", verified(address("two")))).isEqualTo(course.one().login());
    assertThat(refusalOf("b", verified(address("one")))).contains("ask the site admin to untie");
    assertThat(audited(course.one().login())).containsExactly("tied by email");
    assertThat(
            location(
                visitor.get(
                    visitor.atProvider("//elsewhere.example", subject("a"), Map.of(), identity()))))
        .isEqualTo("/");
  }

  @Test
  void anAddressFromAnArchivedCourseOpensNothingAndGetsNoLink() {
    course.roster(ROSTER + "old@%.example,,\n").ok();
    course.teacher().api("PUT", course.path("archive"), new CourseApi.Archive(true)).ok();
    for (String name : List.of("two", "old")) {
      assertThat(refusalOf(name, Map.of("email", address(name), "email_verified", true)))
          .contains("No roster");
    }
    long account = sql.number("select id from account where login = ?", course.two().login());
    assertThat(addresses.of(new User(account, course.two().login(), false)))
        .isInstanceOf(Addresses.Nowhere.class);
  }

  @Test
  void onlyAVerifiedAddressOnARosterOpensAnAccount() {
    assertThat(refusalOf("a", Map.of("email", address("one")))).contains("has not verified");
    assertThat(
            refusalOf(
                "a", Map.of("email", address("one"), "email_verified", false, "xms_edov", true)))
        .contains("has not verified");
    assertThat(refusalOf("a", Map.of("preferred_username", course.one().login())))
        .contains("did not send");
    assertThat(refusalOf("a", verified("<b>" + address("stranger"))))
        .contains("Ask your instructor", "&lt;b&gt;stranger");
    assertThat(refusalOf("a", verified(course.one().login()))).contains("No roster has");

    assertThat(loginOf("a", Map.of("email", address("one"), "xms_edov", true)))
        .isEqualTo(course.one().login());
    assertThat(loginOf("b", Map.of("email", List.of(address("two")), "email_verified", "true")))
        .isEqualTo(course.two().login());
  }

  @Test
  void aRosterOpensNoAccountThatReachesFurtherThanItsInstructor() {
    Classroom other = site.course("", Site.SETS);
    Classroom blank = site.course("", Site.SETS);
    List<String> victims =
        List.of(course.one().login(), blank.one().login(), course.teacher().login(), "admin");
    for (String victim : victims) {
      other.roster("login,email\n" + victim + "," + address("thief-" + victim) + "\n").ok();

      assertThat(refusalOf("thief", verified(address("thief-" + victim))))
          .containsPattern("not all of that account|an account of the staff");
    }
    sql.update("delete from member where course_id = ? and login = 'admin'", other.id());
    course.roster(ROSTER + "%-helper,helper@%.example,\n").ok();
    assertThat(refusalOf("thief", verified(address("helper")))).contains("of the staff");

    other.roster("login,email\n%-twin," + address("two") + "\n").ok();
    assertThat(refusalOf("b", verified(address("two")))).contains("Several accounts");
  }

  @Test
  void rostersThatAgreeOpenAStudentsAccountAndALoginOpensAnInstructors() {
    Classroom other = site.course("", Site.SETS);
    other
        .roster(
            "login,email,role\n%s,%s,\n%s,,instructor\n"
                .formatted(course.one().login(), address("one"), address("lecturer")))
        .ok();

    assertThat(loginOf("a", verified(address("one")))).isEqualTo(course.one().login());
    assertThat(refusalOf("b", Map.of("email", address("lecturer")))).contains("has not verified");
    assertThat(loginOf("b", verified(address("lecturer")))).isEqualTo(address("lecturer"));
  }

  @Test
  void anImportWarnsOfASecondAccountForSomeoneFromAnotherCourse() {
    String id = course.id();
    course.roster("login,name,student id\n%-old,Student " + id + ",90001\n").ok();
    Classroom next = site.course("", Site.SETS);
    assertThat(
            site.as("admin")
                .api(
                    "PUT",
                    next.path("roster"),
                    ("login,name,student id\n" + id + "-new,Student " + id + ",90001\n")
                        .getBytes(UTF_8))
                .ok()
                .body())
        .contains("user merge " + id + "-old " + id + "-new");
  }

  @Test
  void theOperatorChoosesTheClaimAndWhatItStandsFor() {
    assertThat(match("login", course.teacher().login())).isEqualTo(course.teacher().login());
    assertThat(match("student-id", course.id() + "2")).isEqualTo(course.two().login());
    assertThat(match("email", address("one"))).isEqualTo(course.one().login());
    assertThatThrownBy(() -> match("login", "admin")).hasMessageContaining("No roster has");
    assertThatThrownBy(() -> match("student-id", course.teacher().login()))
        .hasMessageContaining("No roster has");
  }

  private String match(String field, String value) {
    SsoSetup setup =
        SsoSetup.read(
                Variables.of(
                    SsoSetupTest.with("GRADER_OIDC_CLAIM", "upn", "GRADER_OIDC_MATCH", field)))
            .orElseThrow();
    Identity identity = new Identity(setup.issuer(), "any", Optional.of(value), true);
    User user = QuarkusTransaction.requiringNew().call(() -> firstMatch.of(identity, setup));
    return user.login();
  }

  @Test
  void anInstructorConnectsWithTheirPasswordUnlessTheyCameFromAPlatform() {
    String login = course.teacher().login();
    site.as("admin")
        .api("PUT", "users/" + login + "/password", new AccountApi.NewPassword(Site.PASSWORD, null))
        .ok();
    String password = "current=" + Site.PASSWORD.replace(' ', '+');
    Client launched = site.confined(login);
    for (String form : List.of("/sso/connect", "/account/address", "/account/password")) {
      assertThat(launched.form(form, password + "&address=a@b.example&password=12345678").status())
          .isEqualTo(403);
    }
    var change = new AccountApi.NewPassword("12345678", Site.PASSWORD);
    assertThat(launched.api("PUT", "users/" + login + "/password", change).status()).isEqualTo(403);

    Visitor leaver = new Visitor(site.as(login));
    assertThat(leaver.form("/sso/connect", "current=wrong").status()).isEqualTo(401);
    leaver.form("/sso/connect", password).ok();
    leaver.form("/sign-out", "").ok();
    assertThat(leaver.signIn(subject("next in line"), Map.of()).status()).isEqualTo(403);

    Visitor teacher = new Visitor(site.as(login));
    teacher.form("/sso/connect", password).ok();
    teacher.signIn(subject("a"), Map.of()).ok();
    assertThat(loginOf("a", Map.of())).isEqualTo(login);
    assertThat(audited(login)).containsExactly("tied by its owner");
  }

  @Test
  void anAnswerThatIsNotThisBrowsersOwnIsRefused() {
    Map<String, Object> claims = verified(address("one"));
    Visitor visitor = new Visitor(site.address());
    for (String field : List.of("nonce=", "code_challenge=")) {
      String back =
          visitor.atProvider("/", subject("a"), claims, url -> url.replace(field, field + "x"));
      assertThat(visitor.get(back).body()).as(field).contains("could not be verified");
    }
    String back = visitor.atProvider("/", subject("a"), claims, identity());
    assertThat(new Visitor(site.address()).get(back).body()).contains("another browser");
    assertThat(visitor.get("/sso/callback?error=access_denied&error_description=Call+us").body())
        .contains("cancelled or refused (access_denied)")
        .doesNotContain("Call us");
    assertThat(visitor.login()).isEmpty();

    visitor.get(back).ok();
    assertThat(visitor.get(back).status()).isEqualTo(400);
  }

  @Test
  void aTieFollowsRenamingAndMergingAndEndsWithUntyingOrErasure() {
    Client admin = site.as("admin");
    String renamed = course.id() + "-renamed";
    String two = course.two().login();
    Visitor first = new Visitor(site.address());
    first.signIn(subject("a"), verified(address("one"))).ok();
    admin
        .api(
            "POST", "users/" + course.one().login() + "/rename", new AccountApi.OtherLogin(renamed))
        .ok();
    assertThat(loginOf("a", Map.of())).isEqualTo(renamed);
    admin.api("POST", "users/" + renamed + "/merge", new AccountApi.OtherLogin(two)).ok();
    first.signIn(subject("a"), Map.of()).ok();
    assertThat(first.login()).isEqualTo(two);
    assertThat(admin.get("/c/" + course.id() + "/roster").body()).contains("Untie");

    admin.api("DELETE", "users/" + two + "/sso", null).ok();
    assertThat(first.login()).isEmpty();
    assertThat(refusalOf("a", Map.of())).contains("did not send");
    assertThat(loginOf("b", verified(address("two")))).isEqualTo(two);
    assertThat(audited(two)).containsExactly("tied by email", "untied");

    admin.api("DELETE", "users/" + two, null).ok();
    assertThat(sql.number("select count(*) from sso_tie where subject = ?", subject("b"))).isZero();
  }
}
