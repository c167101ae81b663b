package formalgrader.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import formalgrader.api.CourseApi;
import formalgrader.exercise.Paper;
import formalgrader.grading.Grader;
import formalgrader.grading.SheetWriter;
import formalgrader.server.dashboard.Links;
import formalgrader.server.database.Database;
import formalgrader.server.testing.Client;
import formalgrader.server.testing.PackagedServer;
import formalgrader.server.testing.Site;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Times the heaviest pages of a large course. It asserts nothing about time; see docs/speed.md. */
class PageBenchmark {
  private static final int STUDENTS = 2_000;
  private static final int SUBMISSIONS = 100_000;
  private static final int EXERCISES = 20;
  private static final int WARM_UP = 15;
  private static final int RUNS = 21;

  @TempDir Path folder;

  @Test
  void pages() throws IOException, SQLException {
    Path data = folder.resolve("data");
    try (PackagedServer server =
        new PackagedServer("serve", data, "-Xmx512m", "-Dgrader.sheets-per-minute=100000")
            .start()) {
      Client admin = Client.signIn(server.address(), "admin", Site.PASSWORD);
      seed(admin, data);
      String cookies =
          String.join(
              ";",
              admin
                  .form("/sign-in", "login=admin&password=" + Links.escape(Site.PASSWORD))
                  .headers()
                  .allValues("Set-Cookie"));
      Client staff =
          new Client(
              server.address(),
              "admin",
              "",
              cookies.replaceFirst(".*grader-session=([^;]+).*", "$1"));
      assertThat(staff.get("/c/c/a/a0/x0/insight").ok().body()).contains(STUDENTS + " students");
      for (String page :
          List.of(
              "/gradebook",
              "/gradebook?sort=5",
              "/gradebook?assignment=a0&sort=0",
              "/a/a0/x0/insight",
              "")) {
        long[] millis =
            IntStream.range(0, WARM_UP + RUNS)
                .mapToLong(run -> time(() -> staff.get("/c/c" + page).ok()))
                .toArray();
        Arrays.sort(millis, WARM_UP, millis.length);
        System.out.printf(
            "%-40s median %4d ms, slowest %4d ms%n",
            "/c/c" + page, millis[WARM_UP + RUNS / 2], millis[millis.length - 1]);
      }
    }
  }

  private static long time(Runnable action) {
    long start = System.nanoTime();
    action.run();
    return (System.nanoTime() - start) / 1_000_000;
  }

  /** A few sheets are really marked, and their rows then copied for every student. */
  private static void seed(Client admin, Path data) throws IOException, SQLException {
    Base64.Encoder base64 = Base64.getEncoder();
    byte[] exercise = Files.readAllBytes(Path.of("../exercises/expressions.yaml"));
    Map<String, String> files = new HashMap<>();
    IntStream.range(0, EXERCISES)
        .forEach(i -> files.put("x" + i + ".yaml", base64.encodeToString(exercise)));
    files.put(
        "course.yaml",
        base64.encodeToString(
            ("id: c\nassignments:\n"
                    + IntStream.range(0, EXERCISES / 4)
                        .mapToObj(
                            i ->
                                "- {id: a%d, exercises: [x%d, x%d, x%d, x%d], due: 2020-01-10, late: 10}\n"
                                    .formatted(i, 4 * i, 4 * i + 1, 4 * i + 2, 4 * i + 3))
                        .collect(joining()))
                .getBytes(UTF_8)));
    admin.api("POST", "pushes", new CourseApi.Push(files, false, false)).ok();
    admin
        .api(
            "PUT",
            "courses/c/roster",
            ("login\n" + IntStream.range(0, STUDENTS).mapToObj(i -> "s" + i).collect(joining("\n")))
                .getBytes(UTF_8))
        .ok();
    Paper paper = Grader.of("x", exercise).paper();
    Random random = new Random(1);
    for (int i = 0; i < 100; i++) {
      String sheet =
          SheetWriter.write(
              paper,
              List.of("> " + i),
              task ->
                  task.problem()
                      .mistakenAnswers()
                      .get(random.nextInt(task.problem().mistakenAnswers().size())));
      admin
          .api(
              "POST",
              "courses/c/assignments/a0/exercises/x0/submissions?force=true",
              sheet.getBytes(UTF_8))
          .ok();
    }
    String url =
        "jdbc:postgresql://127.0.0.1:"
            + Files.readAllLines(data.resolve("cluster/postmaster.pid")).get(3)
            + "/postgres";
    try (Connection connection =
            new Database(url, "grader", Files.readString(data.resolve("database-password")))
                .connect();
        Statement statement = connection.createStatement()) {
      statement.execute(
          """
          insert into variant (member_id, exercise_id, content) select m.id, 'x' || e, (select min(content) from variant)
            from member m, generate_series(0, %2$d - 1) e where m.role = 'STUDENT';
          with s as (insert into submission (member_id, course_id, assignment_id, exercise_id, attempt, submitted, result_id, score, in_review)
              select m.id, 'c', 'a' || n %% %2$d / 4, 'x' || n %% %2$d, 1 + n / %2$d, '2020-01-01'::timestamptz + random() * interval '11 days', nextval('result_id_seq'), (10 * random())::numeric, false
              from member m, generate_series(0, %1$d - 1) n where m.role = 'STUDENT' order by n, m.id returning *)
          insert into result select s.result_id, s.id, r.version_id, r.variant_id, null, s.score, false, r.faults, '', s.submitted from s join result r on r.id = 1 + s.id * 7 %% 100"""
              .formatted(SUBMISSIONS / STUDENTS, EXERCISES));
      statement.execute("vacuum analyze");
    }
  }
}
