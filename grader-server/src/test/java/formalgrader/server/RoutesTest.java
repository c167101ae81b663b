package formalgrader.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import formalgrader.api.AccountApi;
import formalgrader.api.CourseApi;
import formalgrader.api.Role;
import formalgrader.server.testing.Client;
import formalgrader.server.testing.Site;
import formalgrader.server.testing.Site.Classroom;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Tries every route as every role. A route that is not listed here fails the test. */
@QuarkusTest
class RoutesTest {
  /** Letters: anonymous, instructor of another course, classmate, owner, helper, teacher, root. */
  private static final String EVERYONE = "aicohtr";

  private static final String SIGNED_IN = "icohtr";
  private static final String MEMBERS = "cohtr";
  private static final String OWNER_AND_STAFF = "ohtr";
  private static final String STAFF = "htr";
  private static final String INSTRUCTORS = "tr";
  private static final String COURSE = "/api/v1/courses/{course}/";
  private static final String EXERCISE = COURSE + "assignments/{assignment}/exercises/{exercise}/";
  private static final String ASSIGNMENT = COURSE + "assignments/{assignment}/";
  private static final String PAGE = "/c/{course}/";
  private static final String EXAM = PAGE + "exams/{assignment}";
  private static final String QUESTION = PAGE + "marking/{assignment}/{exercise}/{task}";
  private static final String FORM = PAGE + "a/{assignment}/{exercise}";

  private static final Map<String, List<String>> ALLOWED =
      Map.of(
          EVERYONE,
          List.of(
              "POST /api/v1/tokens",
              "POST /api/v1/sign-ins",
              "POST /api/v1/sign-ins/poll",
              "GET /sign-in",
              "POST /sign-in",
              "GET /lti/jwks",
              "GET /lti/login",
              "POST /lti/login",
              "POST /lti/launch",
              "GET /lti/enter",
              "POST /lti/pick",
              "GET /sso/start",
              "GET /sso/callback",
              "GET /forgot-password",
              "POST /forgot-password",
              "GET /address/{secret}",
              "POST /address/{secret}",
              "GET /password/{secret}",
              "POST /password/{secret}"),
          SIGNED_IN,
          List.of(
              "GET /api/v1/tokens",
              "DELETE /api/v1/tokens/{id}",
              "POST /api/v1/sign-out",
              "GET /api/v1/me",
              "GET /",
              "POST /sign-out",
              "GET /practice",
              "GET /practice/{topic}",
              "GET /practice/{topic}/{number}",
              "POST /practice/{topic}/{number}",
              "POST /practice/{topic}/{number}/reading",
              "GET /account",
              "POST /account/approve",
              "POST /account/tokens",
              "POST /account/tokens/{id}/revoke",
              "POST /account/password",
              "POST /account/address",
              "POST /sso/connect",
              "GET /account/grader.jar"),
          MEMBERS,
          List.of(
              "GET " + COURSE + "status",
              "GET " + COURSE + "assignments/{assignment}/sheets",
              "POST " + EXERCISE + "submissions",
              "POST " + EXERCISE + "checks",
              "POST " + ASSIGNMENT + "start",
              "PUT " + EXERCISE + "draft",
              "GET " + EXAM,
              "GET " + EXAM + "/clock",
              "POST " + EXAM + "/start",
              "GET /c/{course}",
              "GET " + FORM,
              "POST " + FORM,
              "POST " + FORM + "/reading",
              "POST " + FORM + "/draft"),
          OWNER_AND_STAFF,
          List.of(
              "GET " + COURSE + "submissions/{id}",
              "GET " + COURSE + "submissions/{id}/sheet",
              "GET " + PAGE + "submissions/{id}",
              "GET " + PAGE + "submissions/{id}/sheet"),
          "o",
          List.of("POST " + PAGE + "submissions/{id}/second-look"),
          STAFF,
          List.of(
              "GET " + EXERCISE + "solution",
              "GET " + COURSE + "members",
              "GET " + COURSE + "lti",
              "GET " + PAGE + "lms",
              "GET " + COURSE + "grades",
              "POST " + COURSE + "exports",
              "GET " + PAGE + "export",
              "POST " + PAGE + "export",
              "GET " + COURSE + "audit",
              "PUT " + COURSE + "overrides",
              "GET " + FORM + "/solution",
              "GET " + FORM + "/insight",
              "GET " + PAGE + "students/{login}",
              "GET " + PAGE + "gradebook",
              "GET " + PAGE + "grades",
              "GET " + PAGE + "audit",
              "POST " + PAGE + "overrides",
              "GET " + PAGE + "marking",
              "GET " + QUESTION,
              "POST " + QUESTION,
              "GET " + PAGE + "review",
              "POST " + PAGE + "review/decisions",
              "POST " + PAGE + "review/requests/{id}",
              "GET " + PAGE + "roster",
              "GET " + PAGE + "extensions"),
          INSTRUCTORS,
          List.of(
              "POST /api/v1/pushes",
              "POST " + COURSE + "pushes",
              "PUT " + COURSE + "archive",
              "DELETE /api/v1/courses/{course}",
              "POST /api/v1/users/{login}/rename",
              "POST /api/v1/users/{login}/merge",
              "DELETE /api/v1/users/{login}",
              "PUT /api/v1/users/{login}/password",
              "POST /api/v1/users/{login}/link",
              "PUT " + COURSE + "members/{login}",
              "PUT " + COURSE + "roster",
              "POST " + COURSE + "invitations",
              "POST " + COURSE + "invitations/mail",
              "GET " + COURSE + "invitations/mail",
              "POST " + COURSE + "lti/connections",
              "DELETE " + COURSE + "lti/connections/{id}",
              "POST " + COURSE + "lti/sync",
              "POST " + COURSE + "lti/resend",
              "DELETE " + COURSE + "lti/ties/{login}",
              "POST " + PAGE + "lms/connections",
              "POST " + PAGE + "lms/connections/{id}/end",
              "POST " + PAGE + "lms/sync",
              "POST " + PAGE + "lms/resend",
              "PUT " + COURSE + "extensions",
              "PUT " + ASSIGNMENT + "release",
              "POST " + EXAM + "/release",
              "POST " + COURSE + "regrades",
              "GET " + COURSE + "regrades/{id}",
              "POST " + COURSE + "regrades/{id}/apply",
              "POST " + PAGE + "roster/preview",
              "POST " + PAGE + "roster",
              "POST " + PAGE + "roster/members",
              "POST " + PAGE + "roster/invitations",
              "POST " + PAGE + "roster/link",
              "POST " + PAGE + "roster/mail",
              "POST " + PAGE + "extensions",
              "GET " + PAGE + "regrades",
              "POST " + PAGE + "regrades",
              "GET " + PAGE + "regrades/{id}",
              "POST " + PAGE + "regrades/{id}/apply"),
          "r",
          List.of(
              "GET /api/v1/audit",
              "DELETE /api/v1/users/{login}/sso",
              "GET /api/v1/lti/platforms",
              "PUT /api/v1/lti/platforms/{name}",
              "DELETE /api/v1/lti/platforms/{name}",
              "POST /api/v1/lti/platforms/{name}/invitation",
              "PUT /api/v1/lti/platforms/{name}/approval",
              "POST /api/v1/lti/keys",
              "POST " + PAGE + "roster/untie"),
          // No role stands in for an invitation.
          "",
          List.of("GET /lti/register"));

  @Inject Site site;

  private static List<String> declared() {
    List<String> routes = new ArrayList<>();
    new ClassFileImporter()
        .importPath("target/classes")
        .forEach(
            type ->
                type.getMethods()
                    .forEach(
                        method ->
                            Stream.of("GET", "POST", "PUT", "DELETE", "PATCH")
                                .filter(verb -> method.isAnnotatedWith("jakarta.ws.rs." + verb))
                                .forEach(
                                    verb -> {
                                      String path =
                                          Stream.of(
                                                  type.tryGetAnnotationOfType(
                                                      jakarta.ws.rs.Path.class),
                                                  method.tryGetAnnotationOfType(
                                                      jakarta.ws.rs.Path.class))
                                              .flatMap(Optional::stream)
                                              .map(jakarta.ws.rs.Path::value)
                                              .collect(joining("/"));
                                      routes.add(verb + " " + path.replace("//", "/"));
                                    })));
    return routes;
  }

  @Test
  void everyRouteIsListed() {
    assertThat(declared())
        .containsExactlyInAnyOrderElementsOf(
            ALLOWED.values().stream().flatMap(List::stream).toList());
    assertThat(Client.anonymous(site.address()).get("/q/openapi").ok().body())
        .contains("/api/v1/pushes")
        .doesNotContain("/c/{course}");
  }

  @Test
  void everyRouteAdmitsJustItsRoles() {
    Classroom course = site.course("", Site.SETS);
    long submission = course.handIn(course.one(), Site.HALF).id();
    List<String> logins =
        List.of(
            "",
            site.course("", Site.SETS).teacher().login(),
            course.two().login(),
            course.one().login(),
            course.helper().login(),
            course.teacher().login(),
            "admin");
    Map<String, String> expected = new TreeMap<>();
    Map<String, String> admitted = new TreeMap<>();
    ALLOWED.forEach(
        (roles, routes) ->
            routes.forEach(
                route -> {
                  expected.put(route, roles);
                  admitted.put(
                      route,
                      IntStream.range(0, logins.size())
                          .filter(i -> admits(route, clientOf(logins.get(i)), course, submission))
                          .mapToObj(i -> EVERYONE.substring(i, i + 1))
                          .collect(joining()));
                }));

    assertThat(admitted).containsAllEntriesOf(expected);
  }

  private Client clientOf(String login) {
    return login.isEmpty() ? Client.anonymous(site.address()) : site.as(login);
  }

  /**
   * Past the door, a request may still be invalid, or name a token or a regrade that is not there.
   */
  private boolean admits(String route, Client client, Classroom course, long submission) {
    // An earlier request may have erased them.
    if (route.contains("{login}") || route.contains("roster/link")) {
      course
          .teacher()
          .api(
              "PUT",
              course.path("members/" + course.id() + "-target"),
              new CourseApi.Appointment(Role.STUDENT, null))
          .ok();
    }
    String method = route.substring(0, route.indexOf(' '));
    String path = pathOf(route, course, route.contains("submissions") ? submission : 0);
    Client.Reply reply;
    if (method.equals("GET")) {
      reply = client.get(path);
    } else if (path.startsWith("/api")) {
      Object body =
          path.endsWith("pushes")
              ? Classroom.files(course.id(), "", Site.SETS, false)
              : path.matches(".*(submissions|checks|draft|roster)")
                  ? "?".getBytes(UTF_8)
                  : path.endsWith("password") ? new AccountApi.NewPassword("short", null) : null;
      reply = client.api(method, path.substring("/api/v1/".length()), body);
    } else {
      reply =
          path.matches(".*(preview|export)")
              ? client.upload(path, "?")
              : client.form(path, "login=" + course.id() + "-target");
    }
    assertThat(reply.status()).as(route + " " + reply.body()).isLessThan(500);
    boolean sentToSignIn =
        reply.headers().firstValue("Location").orElse("").startsWith("/sign-in")
            && reply.headers().allValues("Set-Cookie").stream()
                .noneMatch(cookie -> cookie.startsWith("grader-session"));
    return !sentToSignIn
        && reply.status() != 403
        && !reply.body().contains("not-signed-in")
        && !(reply.status() == 404
            && reply.body().matches("(?s).*There is no (course|submission).*"));
  }

  private static String pathOf(String route, Classroom course, long id) {
    return route
        .substring(route.indexOf(' ') + 1)
        .replace("{course}", course.id())
        .replace("{assignment}", "a")
        .replace("{exercise}", "x")
        .replace("{task}", "first")
        .replace("{topic}", "first")
        .replace("{number}", "1")
        .replace("{name}", "none")
        .replace("{login}", course.id() + "-target")
        .replace("{id}", Long.toString(id))
        .replace("{secret}", "none");
  }

  @Test
  void noFormWorksWithoutItsTokenAndTheApiTakesNoCookie() {
    Classroom course = site.course("", Site.SETS);
    for (String route :
        declared().stream()
            // A platform posts to /lti/ from its own site, and those routes never act on a session.
            .filter(each -> each.startsWith("POST") && !each.matches("POST /(api|lti)/.*"))
            .toList()) {
      for (String type : List.of("application/x-www-form-urlencoded", "text/plain", "")) {
        Client.Reply reply =
            course
                .teacher()
                .send("POST", pathOf(route, course, 0), type, "login=x".getBytes(UTF_8));

        assertThat(reply.status() == 415 || reply.body().contains("form was out of date"))
            .as(route + " as " + type + ": " + reply.status())
            .isTrue();
      }
    }
    assertThat(
            new Client(site.address(), "", course.teacher().session(), course.teacher().session())
                .get("me")
                .status())
        .isEqualTo(401);
  }

  @Test
  void aSignInThroughAPlatformReachesNoRouteOfAnUnconnectedCourse() {
    Classroom course = site.course("", Site.SETS);
    long submission = course.handIn(course.one(), Site.HALF).id();
    Client confined = site.confined(course.teacher().login());
    assertThat(declared())
        .filteredOn(route -> route.contains("{course}") || route.contains("users/{login}"))
        .hasSizeGreaterThan(50)
        .noneMatch(route -> admits(route, confined, course, submission));
  }

  @Test
  void aStudentCannotAskForAClassmate() {
    Classroom course = site.course("due: 2027-01-01, reveal: due", Site.SETS);

    for (String path :
        List.of(
            course.path("status"),
            course.path("assignments/a/exercises/x/solution"),
            "/c/" + course.id() + "/a/a/x/solution")) {
      assertThat(course.one().get(path).status()).isEqualTo(200);
      assertThat(course.one().get(path + "?student=" + course.two().login()).status())
          .isEqualTo(403);
    }
  }
}
