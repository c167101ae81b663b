package formalgrader.server.testing;

import formalgrader.cli.Main;
import formalgrader.cli.terminal.Terminal;
import java.io.BufferedReader;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Map;

/** The command line in this process, with its sign-in kept in a folder. */
public final class Shell {
  private final Path home;
  private final StringWriter printed = new StringWriter();

  public Shell(Path home) {
    this.home = home;
  }

  /** Returns the exit code. Standard input holds the usual password. */
  public int run(String... arguments) {
    printed.getBuffer().setLength(0);
    return Main.run(
        new Terminal(
            new BufferedReader(new StringReader(Site.PASSWORD)),
            new PrintWriter(printed),
            new PrintWriter(printed),
            Map.of("GRADER_HOME", home.toString()),
            home,
            false,
            false),
        arguments);
  }

  /** Both outputs of the latest command, so far. */
  public String printed() {
    return printed.toString();
  }
}
