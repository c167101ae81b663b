package formalgrader.server;

import formalgrader.server.database.StartFailure;
import io.quarkus.runtime.annotations.QuarkusMain;
import picocli.CommandLine;

/** Starts the commands that need the server's jars. */
@QuarkusMain
@CommandLine.Command(
    name = "grader",
    subcommands = {
      ServeCommand.Serve.class,
      ServeCommand.Demo.class,
      BackupCommand.Save.class,
      BackupCommand.Load.class
    })
public final class ServerMain {
  @CommandLine.Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = CommandLine.ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  private ServerMain() {}

  public static void main(String[] args) {
    CommandLine line = new CommandLine(new ServerMain()).setExpandAtFiles(false);
    line.setExecutionExceptionHandler(
        (exception, command, parsed) -> {
          if (!(exception instanceof StartFailure)) {
            throw exception;
          }
          command.getErr().println(exception.getMessage());
          return CommandLine.ExitCode.USAGE;
        });
    System.exit(line.execute(args));
  }
}
