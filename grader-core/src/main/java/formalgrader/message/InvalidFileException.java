package formalgrader.message;

import static java.util.stream.Collectors.joining;

import java.util.List;

/** An exercise, course or grammar file that cannot be used. */
public final class InvalidFileException extends RuntimeException {
  private final transient List<Diagnostic> diagnostics;

  public InvalidFileException(List<Diagnostic> diagnostics) {
    super(diagnostics.stream().map(Diagnostic::message).collect(joining(" ")));
    this.diagnostics = List.copyOf(diagnostics);
  }

  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }
}
