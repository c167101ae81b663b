package formalgrader.server.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import formalgrader.api.StaffApi;
import formalgrader.server.database.EmbeddedPostgres;
import formalgrader.server.testing.Client;
import formalgrader.server.testing.PackagedServer;
import formalgrader.server.testing.Queries;
import formalgrader.server.testing.Site;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One deadline night on the packaged server. It asserts counts, and nothing about time. */
class ServerBenchmark {
  private static final String HEAP = "-Xmx512m";
  private static final int CLIENTS = 32;
  private static final int WARM_UP = 60_000;
  private static final int MEASURED = 40_000;
  private static final int TURNS = 4;

  /** With 32 clients, 100 submissions a second. */
  private static final Duration PACE = Duration.ofMillis(320);

  @TempDir Path folder;

  @Test
  void deadlineNight() throws IOException {

    Path data = folder.resolve("data");
    try (PackagedServer server = new PackagedServer("serve", data, HEAP).start()) {
      Client admin = Client.signIn(server.address(), "admin", Site.PASSWORD);
      Queries database = Queries.in(data);
      LargeCourse course = new LargeCourse(admin, database);
      Load students = new Load(server.address(), course::submission);

      print("submissions, from a cold start", students.run(CLIENTS, WARM_UP));
      againstBareInserts(students);
      assertThat(database.number("select count(*) from submission")).isEqualTo(WARM_UP + MEASURED);

      pages(admin);
      regrade(admin, course, students);
      hardGrammars(server, students, database);
      assertThat(server.isReady()).as(server.log()).isTrue();
    }
  }

  /**
   * The yardstick is an insert through Panache; plain JDBC shows what the entity manager costs. The
   * loads take turns, so that all meet the same machine.
   */
  private void againstBareInserts(Load students) throws IOException {
    try (EmbeddedPostgres postgres = EmbeddedPostgres.start(folder.resolve("bare"));
        PackagedServer server =
            PackagedServer.baseline(folder, postgres.database(), HEAP).start()) {
      Load panache = inserts(server, "/panache");
      Load jdbc = inserts(server, "/jdbc");
      panache.run(CLIENTS, WARM_UP);
      jdbc.run(CLIENTS, WARM_UP);
      Map<Load, Load.Result> results = new HashMap<>();
      for (int turn = 0; turn < TURNS; turn++) {
        for (Load load : List.of(students, panache, jdbc)) {
          results.merge(load, load.run(CLIENTS, MEASURED / TURNS), Load.Result::plus);
        }
      }
      print("bare insert through Panache", results.get(panache));
      print("bare insert through JDBC", results.get(jdbc));
      print(
          "submissions, warm",
          results.get(students)
              + "; %.2f of the rate through Panache"
                  .formatted(results.get(students).rate() / results.get(panache).rate()));
      assertThat(new Queries(postgres.database()).number("select count(*) from note"))
          .isEqualTo(2L * (WARM_UP + MEASURED));
    }
  }

  private static Load inserts(PackagedServer server, String path) {
    return new Load(
        server.address(), number -> new Load.Request(path, "", ("row " + number).getBytes(UTF_8)));
  }

  private static void pages(Client admin) {
    Client staff = admin.withSession(Site.PASSWORD);
    assertThat(staff.get("/c/c/a/a0/x0/insight").ok().body())
        .contains(LargeCourse.STUDENTS + " students");
    for (String page :
        List.of(
            "/gradebook",
            "/gradebook?sort=6",
            "/gradebook?assignment=a0&sort=0",
            "/a/a0/x0/insight",
            "")) {
      long[] millis =
          IntStream.range(0, 15 + 21)
              .mapToLong(run -> millis(() -> staff.get("/c/c" + page).ok()))
              .toArray();
      Arrays.sort(millis, 15, millis.length);
      print(
          "page /c/c" + page,
          "median %d ms, slowest %d ms".formatted(millis[15 + 10], millis[millis.length - 1]));
    }
  }

  private static void regrade(Client admin, LargeCourse course, Load students) {
    course.push(5);
    AtomicBoolean done = new AtomicBoolean();
    CompletableFuture<Load.Result> meanwhile =
        CompletableFuture.supplyAsync(() -> students.run(CLIENTS, MEASURED, PACE, done::get));
    long start = System.nanoTime();
    String path =
        "courses/c/regrades/"
            + admin
                .api("POST", "courses/c/regrades", new StaffApi.Scope(null, null))
                .as(StaffApi.RegradeStatus.class)
                .id();
    while (admin.get(path).as(StaffApi.RegradeStatus.class).state() == StaffApi.RegradeState.RUNNING
        && !meanwhile.isDone()) {
      LockSupport.parkNanos(Duration.ofSeconds(1).toNanos());
    }
    double previewed = (System.nanoTime() - start) / 1e9;
    StaffApi.RegradeStatus applied =
        admin.api("POST", path + "/apply", null).as(StaffApi.RegradeStatus.class);
    double all = (System.nanoTime() - start) / 1e9;
    done.set(true);
    assertThat(applied.done()).isGreaterThanOrEqualTo(WARM_UP + MEASURED);
    assertThat(applied.failed()).isZero();
    // A sheet handed in meanwhile has the new points already, and may be its student's best.
    int unchanged = LargeCourse.STUDENTS * LargeCourse.EXERCISES - applied.shifts().size();
    assertThat(unchanged).isBetween(0, meanwhile.join().sortedNanos().length);
    print(
        "regrade",
        "%d sheets, %d grades change; preview after %.0f s, applied after %.0f s"
            .formatted(applied.done(), applied.shifts().size(), previewed, all));
    print("submissions during the regrade", meanwhile.join());
  }

  private static void hardGrammars(PackagedServer server, Load students, Queries database) {
    print("submissions at a steady pace", students.run(CLIENTS, 3_000, PACE, () -> false));
    AtomicBoolean done = new AtomicBoolean();
    Load hard = new Load(server.address(), LargeCourse::hardSubmission);
    CompletableFuture<Load.Result> slow =
        CompletableFuture.supplyAsync(() -> hard.run(8, 200, Duration.ZERO, done::get));
    print("the same, beside 8 worst cases", students.run(CLIENTS, 3_000, PACE, () -> false));
    done.set(true);
    print("those worst cases", slow.join());
    assertThat(database.number("select count(*) from submission where in_review"))
        .isEqualTo(slow.join().sortedNanos().length);
  }

  private static long millis(Runnable action) {
    long start = System.nanoTime();
    action.run();
    return (System.nanoTime() - start) / 1_000_000;
  }

  private static void print(String what, Object figures) {
    System.out.printf("%-44s %s%n", what, figures);
  }
}
