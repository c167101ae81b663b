package formalgrader.server.database;

/** The server cannot start, for a reason that its operator can mend. */
public final class StartFailure extends RuntimeException {
  public StartFailure(String message) {
    super(message);
  }

  public StartFailure(String message, Throwable cause) {
    super(message, cause);
  }
}
