package formalgrader.server;

import static org.assertj.core.api.Assertions.assertThat;

import formalgrader.api.StaffApi;
import formalgrader.server.database.EmbeddedPostgres;
import formalgrader.server.testing.Await;
import formalgrader.server.testing.Client;
import formalgrader.server.testing.PackagedServer;
import formalgrader.server.testing.Site;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two packaged servers on one outside PostgreSQL. */
class SharedDatabaseIT {
  private static final String[] OPTIONS = {
    "-XX:TieredStopAtLevel=1", "-Dgrader.sheets-per-minute=100000"
  };
  private static final int SUBMISSIONS = 600;

  @TempDir Path folder;

  @Test
  void aTokenWorksOnBothAndOneFinishesTheOthersRegrade() throws IOException, SQLException {
    try (EmbeddedPostgres postgres = EmbeddedPostgres.start(folder.resolve("database"));
        PackagedServer one =
            new PackagedServer("serve", folder.resolve("one"), OPTIONS)
                .using(postgres.database())
                .start();
        PackagedServer two =
            new PackagedServer("serve", folder.resolve("two"), OPTIONS)
                .using(postgres.database())) {
      Client first = Client.signIn(one.address(), "admin", Site.PASSWORD);
      Client second = new Client(two.address(), "admin", first.token(), "");
      Site.Classroom course = new Site.Classroom("c", first, first, first, first);
      course.push("", Site.SETS, false);
      IntStream.range(0, SUBMISSIONS).forEach(i -> course.handIn(first, Site.HALF + "> " + i));
      course.push("", Site.SETS + "notation: {epsilon-in-first: false}", false);

      String regrade;
      try (Connection connection = postgres.database().connect();
          Statement statement = connection.createStatement()) {
        // A lock on a late submission holds the job in its last batch, so that the kill lands
        // there.
        connection.setAutoCommit(false);
        statement.execute("select from submission where id = " + SUBMISSIONS + " for update");
        regrade =
            course.path(
                "regrades/"
                    + first
                        .api("POST", course.path("regrades"), new StaffApi.Scope(null, null))
                        .as(StaffApi.RegradeStatus.class)
                        .id());
        Await.until(
            "some batches are done",
            () -> first.get(regrade).as(StaffApi.RegradeStatus.class).done() >= 500);
        two.start();
        assertThat(second.get(regrade).as(StaffApi.RegradeStatus.class).state())
            .isEqualTo(StaffApi.RegradeState.RUNNING);
        one.kill();
      }

      Await.until(
          "the other server has finished it",
          () ->
              second.get(regrade).as(StaffApi.RegradeStatus.class).state()
                  == StaffApi.RegradeState.READY);
      assertThat(
              second.api("POST", regrade + "/apply", null).as(StaffApi.RegradeStatus.class).done())
          .isEqualTo(SUBMISSIONS);
      assertThat(course.grade(second)).isEqualTo("10");
      assertThat(course.handIn(second, Site.HALF + "> " + (SUBMISSIONS - 1)).repeated()).isTrue();
      assertThat(folder.resolve("two")).doesNotExist();
    }
  }
}
