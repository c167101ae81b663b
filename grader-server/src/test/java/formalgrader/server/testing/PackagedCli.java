package formalgrader.server.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import formalgrader.notation.Tokens;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A packaged command line, run in a folder that also holds the sign-in of {@code who}. */
public record PackagedCli(Path folder, String jar, String who) {
  /** Returns what it printed. */
  public String run(int exit, String input, String command) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(
                Stream.concat(
                        Stream.of(
                            PackagedServer.JAVA,
                            PackagedServer.QUICK,
                            "-jar",
                            Path.of("../grader-cli/target", jar).toAbsolutePath().toString()),
                        Tokens.words(command).stream())
                    .toList())
            .directory(folder.toFile())
            .redirectErrorStream(true);
    builder.environment().put("GRADER_HOME", folder.resolve(who).toString());
    Process process = builder.start();
    try (OutputStream in = process.getOutputStream()) {
      in.write(input.getBytes(UTF_8));
    }
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.onExit().join().exitValue()).as(command + "\n" + output).isEqualTo(exit);
    return output;
  }
}
