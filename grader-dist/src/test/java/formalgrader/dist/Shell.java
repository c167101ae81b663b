package formalgrader.dist;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/** Runs programs in a folder, as a user whose home is that folder would. */
record Shell(Path folder, Map<String, String> environment) {
  /** What a program printed. */
  record Ran(int exit, String out, String err) {
    String ok() {
      assertThat(exit).as(out + err).isZero();
      return out;
    }
  }

  static Shell in(Path folder) {
    return new Shell(
        folder,
        Map.of(
            "XDG_CACHE_HOME",
            folder.resolve(".cache").toString(),
            "GRADER_HOME",
            folder.resolve(".config").toString()));
  }

  /** A command of the single jar, without a launcher. */
  static Object[] cli(String... arguments) {
    return Stream.concat(
            Stream.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-jar",
                Path.of("../grader-cli/target/grader.jar").toAbsolutePath().toString()),
            Stream.of(arguments))
        .toArray();
  }

  Shell with(String variable, String value) {
    Map<String, String> more = new HashMap<>(environment);
    more.put(variable, value);
    return new Shell(folder, more);
  }

  ProcessBuilder prepare(Object... command) {
    ProcessBuilder builder =
        new ProcessBuilder(Stream.of(command).map(String::valueOf).toList())
            .directory(folder.toFile());
    builder
        .environment()
        .keySet()
        .removeIf(
            name -> name.startsWith("GRADER_") || name.startsWith("LC_") || name.equals("LANG"));
    builder.environment().putAll(environment);
    return builder;
  }

  Ran run(Object... command) throws IOException {
    Process process = prepare(command).start();
    process.getOutputStream().close();
    CompletableFuture<String> err =
        CompletableFuture.supplyAsync(
            () -> text(process.getErrorStream()), work -> new Thread(work).start());
    String out = text(process.getInputStream());
    return new Ran(process.onExit().join().exitValue(), out, err.join());
  }

  private static String text(InputStream stream) {
    try (stream) {
      return new String(stream.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Path write(String file, String text) throws IOException {
    Files.createDirectories(folder.resolve(file).getParent());
    return Files.writeString(folder.resolve(file), text);
  }

  /** Unpacks the archive that this build made, and returns its launcher. */
  Path install(String into) throws IOException {
    String name = "formal-grader-" + System.getProperty("grader.version");
    unzip(Path.of("target", name + ".zip"), folder.resolve(into));
    return folder.resolve(into).resolve(name).resolve("grader");
  }

  /** Keeps the modes that the zip records, as {@code unzip} does. */
  static void unzip(Path file, Path into) throws IOException {
    try (FileSystem zip =
            FileSystems.newFileSystem(file, Map.of("enablePosixFileAttributes", true));
        Stream<Path> entries = Files.walk(zip.getPath("/"))) {
      for (Path entry : entries.filter(Files::isRegularFile).toList()) {
        Path target = into.resolve(entry.toString().substring(1));
        Files.createDirectories(target.getParent());
        Files.copy(entry, target);
        Files.setPosixFilePermissions(target, Files.getPosixFilePermissions(entry));
      }
    }
  }
}
