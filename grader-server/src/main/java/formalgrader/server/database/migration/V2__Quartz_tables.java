package formalgrader.server.database.migration;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.sql.SQLException;
import java.sql.Statement;
import org.flywaydb.core.api.migration.BaseJavaMigration;
import org.flywaydb.core.api.migration.Context;

/**
 * Creates the scheduler's tables from the script that Quartz ships. The checksum is that of the
 * script, so a Quartz with another schema cannot slip in without a migration of its own.
 */
public class V2__Quartz_tables extends BaseJavaMigration {
  private static String script() {
    try (InputStream script =
        requireNonNull(
            org.quartz.Scheduler.class.getResourceAsStream(
                "/org/quartz/impl/jdbcjobstore/tables_postgres.sql"))) {
      return new String(script.readAllBytes(), UTF_8)
          .replaceAll("(?im)^\\s*(?:--|DROP TABLE|COMMIT).*", "")
          .replaceAll("\\s+", " ");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public Integer getChecksum() {
    return script().hashCode();
  }

  @Override
  public void migrate(Context context) throws SQLException {
    try (Statement statement = context.getConnection().createStatement()) {
      statement.execute(script());
    }
  }
}
