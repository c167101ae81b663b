package formalgrader.server.testing;

import java.util.concurrent.atomic.AtomicInteger;

/** Counts statements as PostgreSQL's driver logs them, be they Hibernate's or plain ones. */
public final class QueryCounter {
  private QueryCounter() {}

  /** The statements that request threads run during the action; the scheduler's do not count. */
  public static int during(Runnable action) {
    AtomicInteger count = new AtomicInteger();
    java.util.logging.Logger driver =
        java.util.logging.Logger.getLogger("org.postgresql.core.v3.QueryExecutorImpl");
    java.util.logging.Handler counter =
        new java.util.logging.StreamHandler() {
          @Override
          public synchronized void publish(java.util.logging.LogRecord entry) {
            if (entry.getMessage().contains("FE=> Bind(")
                && StackWalker.getInstance()
                    .walk(
                        frames ->
                            frames.anyMatch(
                                frame ->
                                    frame
                                        .getClassName()
                                        .startsWith("formalgrader.server.dashboard")))) {
              count.incrementAndGet();
            }
          }
        };
    driver.setUseParentHandlers(false);
    driver.addHandler(counter);
    driver.setLevel(java.util.logging.Level.FINEST);
    try {
      action.run();
    } finally {
      driver.setLevel(null);
      driver.removeHandler(counter);
    }
    return count.get();
  }
}
