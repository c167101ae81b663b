package formalgrader.server.testing;

import formalgrader.server.database.Database;
import formalgrader.server.database.EmbeddedPostgres;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.stream.Stream;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.postgresql.PostgreSQLContainer;

/** Real PostgreSQL: in a container where Docker answers, embedded otherwise. */
public class TestDatabase implements QuarkusTestResourceLifecycleManager {
  private Runnable stopping = () -> {};

  @Override
  public Map<String, String> start() {
    Database database =
        DockerClientFactory.instance().isDockerAvailable() ? inContainer() : embedded();
    return Map.of(
        "quarkus.datasource.jdbc.url",
        database.url(),
        "quarkus.datasource.username",
        database.user(),
        "quarkus.datasource.password",
        database.password(),
        "grader.admin-password",
        Site.PASSWORD);
  }

  private Database inContainer() {
    PostgreSQLContainer container = new PostgreSQLContainer("postgres:17");
    container.start();
    stopping = container::stop;
    return new Database(container.getJdbcUrl(), container.getUsername(), container.getPassword());
  }

  private Database embedded() {
    File folder = org.assertj.core.util.Files.newTemporaryFolder();
    EmbeddedPostgres postgres = EmbeddedPostgres.start(folder.toPath());
    stopping =
        () -> {
          postgres.close();
          try (Stream<Path> paths = Files.walk(folder.toPath())) {
            paths.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        };
    return postgres.database();
  }

  @Override
  public void stop() {
    stopping.run();
  }
}
