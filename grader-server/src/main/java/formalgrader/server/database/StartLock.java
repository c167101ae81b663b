package formalgrader.server.database;

import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Lets the servers of one database start one at a time. Quarkus looks for each scheduled job and
 * then stores it, so of two servers that do that together, one fails.
 */
public final class StartLock {
  private static final AtomicReference<@Nullable Connection> HELD = new AtomicReference<>();

  /** Waits a minute at most, as the other server may hang or be in a long migration. */
  public static void take(Database database) {
    try {
      Connection connection = database.connect();
      HELD.set(connection);
      connection.setAutoCommit(false);
      try (Statement statement = connection.createStatement()) {
        statement.execute("set local lock_timeout = '1min'; select pg_advisory_xact_lock(3, 0)");
      }
    } catch (SQLException e) {
      // The start goes on without it, and says what is wrong with the database, if anything.
      release();
    }
  }

  @SuppressWarnings("unused") // Quarkus calls it.
  void started(@Observes @Priority(Integer.MAX_VALUE) StartupEvent event) {
    release();
  }

  private static void release() {
    Connection connection = HELD.getAndSet(null);
    try {
      if (connection != null) {
        connection.close();
      }
    } catch (SQLException e) {
      // A lost connection holds no lock either.
    }
  }
}
