package formalgrader.cli;

import formalgrader.cli.terminal.Failure;
import java.util.Map;
import java.util.TreeMap;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;

/** Stands for a command that the launcher hands to the server, so that help lists it. */
@Command
final class ServerCommand implements Runnable {
  static final Map<String, String> SUMMARIES =
      new TreeMap<>(
          Map.of(
              "serve",
              "Runs the server.",
              "demo",
              "Runs a server with the sample course and made-up students."));

  static CommandSpec named(String name) {
    CommandSpec spec = CommandSpec.forAnnotatedObject(new ServerCommand());
    spec.usageMessage().description(SUMMARIES.get(name));
    spec.parser().unmatchedArgumentsAllowed(true);
    return spec;
  }

  @Override
  public void run() {
    throw Failure.usage(
        "This jar holds only the command line. Start the server with the `grader` launcher of a checkout or of the archive.");
  }
}
