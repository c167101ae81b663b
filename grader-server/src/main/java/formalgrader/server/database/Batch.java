package formalgrader.server.database;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/**
 * Statements that travel to the database together, since a round trip costs more than a look-up by
 * key. All are sent, as one transaction, when the rows of any are first asked for.
 */
public final class Batch {
  private record Part<T>(Sql.RowReader<T> reader, List<T> rows) {
    void fill(ResultSet result) throws SQLException {
      rows.addAll(Sql.rows(result, reader));
    }
  }

  private final DataSource source;
  private final List<String> queries = new ArrayList<>();
  private final List<@Nullable Object> values = new ArrayList<>();
  private final List<Part<?>> parts = new ArrayList<>();

  Batch(DataSource source) {
    this.source = source;
  }

  public <T> Supplier<List<T>> list(
      String query, Sql.RowReader<T> reader, @Nullable Object... own) {
    Part<T> part = new Part<>(reader, new ArrayList<>());
    queries.add(query);
    Collections.addAll(values, own);
    parts.add(part);
    return () -> {
      if (!parts.isEmpty()) {
        send();
      }
      return part.rows;
    };
  }

  public <T> Supplier<Optional<T>> first(
      String query, Sql.RowReader<T> reader, @Nullable Object... own) {
    Supplier<List<T>> rows = list(query, reader, own);
    return () -> rows.get().stream().findFirst();
  }

  private void send() {
    try (Connection connection = source.getConnection();
        PreparedStatement statement = connection.prepareStatement(String.join(";", queries))) {
      Sql.bind(statement, values.toArray());
      statement.execute();
      for (Part<?> part : parts) {
        part.fill(statement.getResultSet());
        statement.getMoreResults();
      }
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
    queries.clear();
    values.clear();
    parts.clear();
  }
}
