package formalgrader.cli.terminal;

import picocli.CommandLine.Option;

/** The {@code --format} option. */
public final class Format {
  /** What a command prints. */
  public enum Kind {
    TEXT,
    JSON
  }

  @Option(
      names = "--format",
      paramLabel = "text|json",
      description = "json prints one line for each input.")
  private Kind kind = Kind.TEXT;

  public boolean isJson() {
    return kind == Kind.JSON;
  }
}
