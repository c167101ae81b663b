package formalgrader.dist;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

/** The two ways to get the grader, each in a path with spaces outside this checkout. */
class InstallIT {
  private static final String PLACE = "course tools/my grader";

  @TempDir Path folder;

  @Test
  void theArchiveGradesAndServes() throws IOException {
    Shell shell = Shell.in(folder);
    Path grader = shell.install(PLACE);
    List<Path> installed = filesBeside(grader);

    gradesAndServes(shell, grader);

    assertThat(filesBeside(grader)).isEqualTo(installed);
    assertThat(grader.resolveSibling("grader.cmd")).content().startsWith("@echo off\r\n");
  }

  @Test
  @EnabledIfEnvironmentVariable(
      named = "GRADER_TEST_CLONE",
      matches = "1",
      disabledReason = "it builds the last commit again; GRADER_TEST_CLONE=1 asks for that")
  void aFreshCloneDoesTheSame() throws IOException {
    Shell shell = Shell.in(folder);
    shell.run("git", "clone", "--quiet", Path.of("..").toRealPath(), PLACE).ok();

    gradesAndServes(shell, folder.resolve(PLACE).resolve("grader"));

    assertThat(shell.run("git", "-C", PLACE, "status", "--porcelain").ok()).isEmpty();
  }

  @Test
  void theShellCompletesCommandsAndOptions() throws IOException {
    Shell shell = Shell.in(folder);
    Path script = shell.install(PLACE).resolveSibling("completion/grader.bash");
    String complete =
        """
        source "$0"
        COMP_WORDS=(grader "$@") COMP_CWORD=$# COMP_LINE="grader $*"
        _complete_grader
        echo "${COMPREPLY[@]}"
        """;

    assertThat(shell.run("bash", "-c", complete, script, "ver").ok()).isEqualTo("verify\n");
    assertThat(shell.run("bash", "-c", complete, script, "grade", "--fee").ok())
        .isEqualTo("--feedback\n");
    assertThat(shell.run("bash", "-c", complete, script, "serve", "--po").ok())
        .isEqualTo("--port\n");
  }

  private void gradesAndServes(Shell shell, Path launcher) throws IOException {
    Path grader = Files.createSymbolicLink(folder.resolve("grader"), launcher);
    Path exercises = launcher.resolveSibling("exercises");
    Files.copy(exercises.resolve("samples/expressions/slips.md"), folder.resolve("my sheet.md"));
    assertThat(
            shell.run(grader, "grade", exercises.resolve("expressions.yaml"), "my sheet.md").ok())
        .contains("✗")
        .endsWith("Score: 8.93 / 10\n");

    shell.run(grader, "init", "my course").ok();
    Process server =
        shell
            .with("GRADER_ADMIN_PASSWORD", "a long password")
            .with("GRADER_JAVA_OPTS", "-XX:TieredStopAtLevel=1")
            .prepare(grader, "serve", "--data", "my data", "--port", 0)
            .redirectErrorStream(true)
            .start();
    try {
      String site = awaitAddress(server);
      shell
          .run(
              "sh",
              "-c",
              "echo 'a long password' | \"$0\" login \"$1\" --user admin --password-stdin",
              grader,
              site)
          .ok();
      assertThat(shell.run(grader, "course", "push", "my course").ok())
          .contains("Pushed my-course.");
      assertThat(shell.run(grader, "backup", "--data", "my data", "my backup.zip").ok())
          .contains("courses: 1");
    } finally {
      server.toHandle().destroy();
      server.onExit().join();
    }
    assertThat(folder.resolve("my data/cluster"))
        .isDirectoryNotContaining("glob:**/postmaster.pid");
  }

  private static String awaitAddress(Process server) throws IOException {
    String greeting = "Formal Grader is at ";
    BufferedReader lines = server.inputReader(UTF_8);
    List<String> said = new ArrayList<>();
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      if (line.startsWith(greeting)) {
        return line.substring(greeting.length());
      }
      said.add(line);
    }
    throw new AssertionError("the server ended: " + said);
  }

  private static List<Path> filesBeside(Path launcher) throws IOException {
    try (Stream<Path> files = Files.walk(launcher.getParent())) {
      return files.sorted().toList();
    }
  }
}
