package formalgrader.server.database;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;

/** PostgreSQL's programs, unpacked from the server's own jars into the data folder. */
record PostgresBinaries(Path home) {
  /** Part of the folder's name, so that a newer server unpacks its own. */
  private static final String VERSION = "17.9";

  static PostgresBinaries in(Path data) throws IOException {
    Path home = data.resolve("postgresql-" + VERSION);
    if (!Files.isDirectory(home)) {
      Path unfinished = Files.createTempDirectory(data, "unpacking");
      unpack(unfinished);
      Files.move(unfinished, home);
    }
    return new PostgresBinaries(home);
  }

  private static void unpack(Path into) throws IOException {
    String system =
        System.getProperty("os.name").startsWith("Mac")
            ? "darwin"
            : System.getProperty("os.name").toLowerCase(Locale.ROOT);
    String processor =
        System.getProperty("os.arch").replace("amd64", "x86_64").replace("aarch64", "arm_64");
    InputStream packed =
        Thread.currentThread()
            .getContextClassLoader()
            .getResourceAsStream("postgres-" + system + "-" + processor + ".txz");
    if (packed == null) {
      throw new StartFailure(
          "This build has no embedded PostgreSQL for "
              + system
              + " on "
              + processor
              + ". Set GRADER_DB_URL to a PostgreSQL database.");
    }
    try (packed;
        TarArchiveInputStream tar =
            new TarArchiveInputStream(
                new XZCompressorInputStream(new java.io.BufferedInputStream(packed)))) {
      for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
        Path path = entry.resolveIn(into);
        Files.createDirectories(entry.isDirectory() ? path : requireNonNull(path.getParent()));
        if (entry.isSymbolicLink()) {
          Files.createSymbolicLink(path, Path.of(entry.getLinkName()));
        } else if (entry.isFile()) {
          Files.copy(tar, path);
          Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rwx------"));
        }
      }
    }
  }

  /** Runs one of the programs to its end. Returns what it printed if it failed. */
  Optional<String> run(String program, String... arguments) throws IOException {
    List<String> command = new ArrayList<>();
    // PostgreSQL refuses to run as root. In a user namespace of its own, it is not.
    if (System.getProperty("user.name").equals("root")) {
      command.addAll(List.of("unshare", "--user"));
    }
    command.add(home.resolve("bin").resolve(program).toString());
    command.addAll(List.of(arguments));
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(home.toFile()).redirectErrorStream(true);
    builder
        .environment()
        .keySet()
        .removeIf(name -> name.startsWith("PG") || name.startsWith("GRADER_"));
    builder.environment().put("LC_ALL", "C");
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    return process.onExit().join().exitValue() == 0
        ? Optional.empty()
        : Optional.of(output.strip());
  }
}
