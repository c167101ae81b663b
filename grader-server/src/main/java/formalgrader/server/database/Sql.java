package formalgrader.server.database;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;

/**
 * Plain statements, for the paths where entities would cost too much: each submission, and reading
 * a whole course. They join the current transaction if there is one.
 */
@ApplicationScoped
public class Sql {
  /** Turns the current row into a value. */
  @FunctionalInterface
  public interface RowReader<T> {
    T read(ResultSet row) throws SQLException;
  }

  private static final Duration UNHURRIED = Duration.ofMinutes(4);

  @Inject DataSource source;

  @Inject
  @io.quarkus.agroal.DataSource("brief")
  DataSource brief;

  public <T> List<T> list(String query, RowReader<T> reader, @Nullable Object... values) {
    try (Connection connection = source.getConnection()) {
      return list(connection, query, reader, values);
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }

  /** As above, on a connection of the caller's. */
  public static <T> List<T> list(
      Connection connection, String query, RowReader<T> reader, @Nullable Object... values)
      throws SQLException {
    try (PreparedStatement statement = connection.prepareStatement(query)) {
      bind(statement, values);
      return rows(statement.executeQuery(), reader);
    }
  }

  static <T> List<T> rows(ResultSet rows, RowReader<T> reader) throws SQLException {
    try (rows) {
      List<T> read = new ArrayList<>();
      while (rows.next()) {
        read.add(reader.read(rows));
      }
      return read;
    }
  }

  /**
   * For statements that end at once. Outside a transaction they take a small pool of their own:
   * long pages and pushes cannot use it up, and a few busy connections are faster than many.
   */
  public Batch batch() {
    return new Batch(
        QuarkusTransaction.getStatus() == jakarta.transaction.Status.STATUS_NO_TRANSACTION
            ? brief
            : source);
  }

  public <T> Optional<T> first(String query, RowReader<T> reader, @Nullable Object... values) {
    return list(query, reader, values).stream().findFirst();
  }

  public long number(String query, @Nullable Object... values) {
    return first(query, row -> row.getLong(1), values).orElseThrow();
  }

  /** Returns the number of rows changed. */
  public int update(String command, @Nullable Object... values) {
    return updateEach(command, Collections.singletonList(values));
  }

  public int updateEach(String command, List<@Nullable Object[]> rows) {
    try (Connection connection = source.getConnection();
        PreparedStatement statement = connection.prepareStatement(command)) {
      for (@Nullable Object[] values : rows) {
        bind(statement, values);
        statement.addBatch();
      }
      return Arrays.stream(statement.executeBatch()).sum();
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }

  static void bind(PreparedStatement statement, @Nullable Object[] values) throws SQLException {
    for (int i = 0; i < values.length; i++) {
      statement.setObject(
          i + 1, values[i] instanceof Instant time ? time.atOffset(ZoneOffset.UTC) : values[i]);
    }
  }

  /**
   * Lifts the usual time limits for some work in the current transaction, such as a change to a
   * whole course.
   */
  public <T> T unhurried(Supplier<T> work) {
    try (Connection connection = source.getConnection()) {
      int usual = connection.getNetworkTimeout();
      list(
          connection,
          "select set_config('statement_timeout', ?, true)",
          row -> true,
          Long.toString(UNHURRIED.toMillis()));
      Connection driver = (Connection) connection.unwrap(PGConnection.class);
      driver.setNetworkTimeout(Runnable::run, (int) UNHURRIED.plusSeconds(5).toMillis());
      try {
        return work.get();
      } finally {
        if (!driver.isClosed()) {
          driver.setNetworkTimeout(Runnable::run, usual);
        }
      }
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }

  /**
   * Does some work unless another thread or server is doing that of the same name, and says whether
   * it did. The lock ends with its connection, so a killed server holds nobody up. Call it outside
   * any transaction; the work commits its own statements.
   */
  public boolean alone(String name, Runnable work) {
    try (Connection connection = source.getConnection()) {
      connection.setAutoCommit(false);
      try {
        boolean free =
            list(
                    connection,
                    "select pg_try_advisory_xact_lock(2, hashtext(?))",
                    row -> row.getBoolean(1),
                    name)
                .get(0);
        if (free) {
          work.run();
        }
        return free;
      } finally {
        connection.rollback();
      }
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }

  public static List<String> texts(ResultSet row, String column) throws SQLException {
    return List.of((String[]) row.getArray(column).getArray());
  }

  public static Optional<Instant> optionalInstant(ResultSet row, String column)
      throws SQLException {
    return Optional.ofNullable(row.getObject(column, OffsetDateTime.class))
        .map(OffsetDateTime::toInstant);
  }

  public static Instant instant(ResultSet row, String column) throws SQLException {
    return row.getObject(column, OffsetDateTime.class).toInstant();
  }
}
