package formalgrader.server.testing;

import formalgrader.server.database.Database;
import formalgrader.server.database.EmbeddedPostgres;
import formalgrader.server.database.Sql;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;

/** Looks into a packaged server's database, behind its back. */
public record Queries(Database database) {
  public static Queries in(Path data) {
    return new Queries(EmbeddedPostgres.runningIn(data).orElseThrow());
  }

  public void run(String commands) {
    try (Connection connection = database.connect();
        Statement statement = connection.createStatement()) {
      statement.execute(commands);
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The first column of each row. */
  public List<String> texts(String query) {
    try (Connection connection = database.connect()) {
      return Sql.list(connection, query, row -> row.getString(1));
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }

  public long number(String query) {
    return Long.parseLong(texts(query).get(0));
  }
}
