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
