package formalgrader.server.database;

import formalgrader.server.testing.Await;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Does to an embedded PostgreSQL what a failing machine would. */
public final class Crashes {
  private Crashes() {}

  /** Kills every process of the database in a folder at once. */
  public static void kill(Path data) throws IOException {
    ProcessHandle postmaster = EmbeddedPostgres.postmaster(data.toRealPath()).orElseThrow();
    List<ProcessHandle> backends = postmaster.descendants().toList();
    postmaster.destroyForcibly();
    backends.forEach(ProcessHandle::destroyForcibly);
    Await.until("the database is dead", () -> postmaster.info().command().isEmpty());
  }

  /** Starts it again on the same port, as a server does for its own. */
  public static void recover(EmbeddedPostgres postgres) {
    postgres.revive();
  }
}
