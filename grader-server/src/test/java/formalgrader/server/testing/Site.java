package formalgrader.server.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import formalgrader.api.CourseApi;
import formalgrader.api.StaffApi;
import formalgrader.api.WorkApi;
import formalgrader.server.account.Account;
import formalgrader.server.account.Credential;
import formalgrader.server.account.SignIns;
import formalgrader.server.account.User;
import formalgrader.server.dashboard.Formats;
import formalgrader.server.database.Sql;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.microprofile.config.ConfigProvider;

/** Sets up courses and people on the server under test. */
@Singleton
@io.quarkus.test.common.QuarkusTestResource(TestDatabase.class)
@io.quarkus.test.common.QuarkusTestResource(University.class)
public class Site {
  public static final String PASSWORD = "a long enough password";
  public static final String SETS =
      "title: Sets of <expr>\ngrammar: |\n  S -> a A\n  A -> b | ε\ntasks: [{kind: first, points: 10}]\n";
  public static final String METRICS_TOKEN = "for the scraper";
  public static final String RIGHT = "FIRST(S) = {a}\nFIRST(A) = {b, ε}\n";
  public static final String HALF = "FIRST(S) = {a}\nFIRST(A) = {b}\n";

  private final AtomicInteger courses = new AtomicInteger();

  @Inject SignIns signIns;
  @Inject TestClock clock;
  @Inject Sql sql;

  public String address() {
    return ConfigProvider.getConfig()
        .getValue("test.url", String.class)
        .replace("localhost", "127.0.0.1")
        .replaceFirst("/$", "");
  }

  /** Signs in without a password, which spares most tests the cost of bcrypt. */
  public Client as(String login) {
    return signedIn(user(login));
  }

  /** As if they had come from a learning platform, to which no course is connected. */
  public Client confined(String login) {
    long person =
        sql.number(
            """
        with platform as (insert into lti_platform (name, issuer, client_id, auth_url, token_url, jwks_url, origins, deployments, approved)
          values (?, ?, '', '', '', '', '{}', '{}', false) returning id)
        insert into lti_person (platform_id, subject) select id, '' from platform returning id""",
            login,
            login);
    return signedIn(new User(user(login).id(), login, false, person));
  }

  private static User user(String login) {
    return QuarkusTransaction.requiringNew().call(() -> Account.named(login).orElseThrow().user());
  }

  private Client signedIn(User user) {
    return new Client(
        address(),
        user.login(),
        signIns.issue(user, Credential.Kind.TOKEN, ""),
        signIns.issue(user, Credential.Kind.SESSION, ""));
  }

  /** A course with the assignment "a" of the exercise "x", on the given terms. */
  public Classroom course(String terms, String exercise) {
    clock.set("2027-03-01T12:00:00Z");
    String id = "c" + courses.incrementAndGet();
    Client admin = as("admin");
    admin.api("POST", "pushes", Classroom.files(id, terms, exercise, false)).ok();
    admin
        .api(
            "PUT",
            "courses/" + id + "/roster",
            "login,role\nID-teacher,instructor\nID-helper,assistant\nID-one,\nID-two,\n"
                .replace("ID", id)
                .getBytes(UTF_8))
        .ok();
    return new Classroom(
        id, as(id + "-teacher"), as(id + "-helper"), as(id + "-one"), as(id + "-two"));
  }

  /** A course with an instructor, an assistant and two students. */
  public record Classroom(String id, Client teacher, Client helper, Client one, Client two) {
    public static CourseApi.Push files(String id, String terms, String exercise, boolean force) {
      String course =
          "id: "
              + id
              + "\ntime-zone: Europe/Prague\nassignments:\n  - {id: a, exercises: [x], "
              + terms
              + "}\n  - {id: later, exercises: [x], opens: 2099-01-01}\n";
      return new CourseApi.Push(
          Map.of(
              "course.yaml",
              Base64.getEncoder().encodeToString(course.getBytes(UTF_8)),
              "x.yaml",
              Base64.getEncoder().encodeToString(exercise.getBytes(UTF_8))),
          false,
          force);
    }

    public CourseApi.Pushed push(String terms, String exercise, boolean force) {
      return teacher
          .api("POST", "pushes", files(id, terms, exercise, force))
          .as(CourseApi.Pushed.class);
    }

    /** Pushes files, given as paths and texts in turn, as this course. */
    public Client.Reply pushFiles(boolean force, String... files) {
      return pushAs(id, false, force, files);
    }

    public Client.Reply pushAs(String course, boolean dryRun, boolean force, String... files) {
      Map<String, String> encoded = new HashMap<>();
      for (int i = 0; i < files.length; i += 2) {
        encoded.put(files[i], Base64.getEncoder().encodeToString(files[i + 1].getBytes(UTF_8)));
      }
      return teacher.api(
          "POST", "courses/" + course + "/pushes", new CourseApi.Push(encoded, dryRun, force));
    }

    /** {@code %} in the text stands for the course's id. */
    public Client.Reply roster(String text) {
      return teacher.api("PUT", path("roster"), text.replace("%", id).getBytes(UTF_8));
    }

    public void override(Client student, String exercise, String score) {
      teacher
          .api(
              "PUT",
              path("overrides"),
              new StaffApi.SetGrade(
                  student.login(),
                  "a",
                  exercise,
                  score == null ? null : new BigDecimal(score),
                  score == null,
                  "why"))
          .ok();
    }

    /** The lines of an export, without the course's id in logins. */
    public List<String> grades(String query) {
      return teacher.get(path("grades" + query)).ok().body().replace(id + "-", "").lines().toList();
    }

    /** Starts a regrade, and returns its preview. */
    public StaffApi.RegradeStatus regrade() {
      String regrade =
          path(
              "regrades/"
                  + teacher
                      .api("POST", path("regrades"), new StaffApi.Scope(null, null))
                      .as(StaffApi.RegradeStatus.class)
                      .id());
      Await.until(
          "the regrade is ready",
          () ->
              teacher.get(regrade).as(StaffApi.RegradeStatus.class).state()
                  == StaffApi.RegradeState.READY);
      return teacher.get(regrade).as(StaffApi.RegradeStatus.class);
    }

    public void apply(StaffApi.RegradeStatus regrade) {
      teacher.api("POST", path("regrades/" + regrade.id() + "/apply"), null).ok();
    }

    public String path(String rest) {
      return "courses/" + id + "/" + rest;
    }

    public Client.Reply submit(Client student, String sheet, String... headers) {
      return student.api(
          "POST", path("assignments/a/exercises/x/submissions"), sheet.getBytes(UTF_8), headers);
    }

    public WorkApi.Receipt handIn(Client student, String sheet) {
      return submit(student, sheet).as(WorkApi.Receipt.class);
    }

    public Client.Reply start(Client student, String code) {
      return student.api("POST", path("assignments/a/start"), new WorkApi.Start(code));
    }

    public Client.Reply draft(Client student, String sheet) {
      return student.api("PUT", path("assignments/a/exercises/x/draft"), sheet.getBytes(UTF_8));
    }

    public StaffApi.Released release(boolean released) {
      return teacher
          .api("PUT", path("assignments/a/release"), new StaffApi.Release(released))
          .as(StaffApi.Released.class);
    }

    public WorkApi.AssignmentStatus assignment(Client student) {
      return student.get(path("status")).as(WorkApi.CourseStatus.class).assignments().get(0);
    }

    public List<StaffApi.AuditEntry> audit(String action) {
      return teacher.get(path("audit")).as(StaffApi.AuditPage.class).entries().stream()
          .filter(entry -> entry.action().equals(action))
          .toList();
    }

    public String sheet(Client student) {
      return student
          .get(path("assignments/a/sheets"))
          .as(WorkApi.Sheets.class)
          .sheets()
          .get(0)
          .text();
    }

    public WorkApi.ExerciseStatus status(Client student) {
      return assignment(student).exercises().get(0);
    }

    public String grade(Client student) {
      return Formats.points(status(student).standing());
    }
  }
}
