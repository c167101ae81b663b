package formalgrader.cli.terminal;

import static java.util.stream.Collectors.joining;

import formalgrader.message.InvalidFileException;
import java.nio.file.Path;

/** Ends a command with a message for its user and an exit code. */
public final class Failure extends RuntimeException {
  public static final int REFUSED = 1;
  public static final int USAGE = 2;
  public static final int UNREACHABLE = 3;
  public static final int INTERNAL = 70;

  private final int exitCode;

  public Failure(int exitCode, String message) {
    super(message);
    this.exitCode = exitCode;
  }

  public static Failure usage(String message) {
    return new Failure(USAGE, message);
  }

  public static Failure invalid(Path file, InvalidFileException cause) {
    return usage(
        cause.diagnostics().stream()
            .map(diagnostic -> diagnostic.describe(file.toString()))
            .collect(joining("\n")));
  }

  public int exitCode() {
    return exitCode;
  }
}
