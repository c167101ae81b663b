package formalgrader.server.database;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;

/**
 * A real PostgreSQL in a private folder, with commits on disk and a generated password. Libraries
 * that embed it are made for tests, and give up both.
 */
public final class EmbeddedPostgres implements AutoCloseable {
  private static final String USER = "grader";
  private static final int START_TRIES = 5;
  private static final Duration WATCH = Duration.ofSeconds(1);

  private final Path data;
  private final Path cluster;
  private final FileChannel ownership;
  private final PostgresBinaries binaries;
  private final int port;
  private boolean closed;

  private EmbeddedPostgres(Path folder) throws IOException {
    data = Files.createDirectories(folder).toRealPath();
    cluster = data.resolve("cluster");
    Files.setPosixFilePermissions(data, PosixFilePermissions.fromString("rwx------"));
    ownership = own(data);
    binaries = PostgresBinaries.in(data);
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
  }

  public static boolean exists(Path data) {
    return Files.isDirectory(data.resolve("cluster"));
  }

  /** Starts the database in a folder, creating it if need be. */
  public static EmbeddedPostgres start(Path folder) {
    try {
      EmbeddedPostgres postgres = new EmbeddedPostgres(folder);
      postgres.createIfNew();
      // Whoever started a postmaster that still runs is gone, or we would not own the folder.
      postgres.stop();
      postgres.launch();
      return postgres;
    } catch (IOException | UnsupportedOperationException e) {
      throw new StartFailure("Cannot run the embedded database in " + folder + ": " + e, e);
    }
  }

  /** Starts the database, starts it again whenever it dies, and stops it after the server. */
  public static Database startUntilExit(Path folder) {
    EmbeddedPostgres postgres = start(folder);
    Thread watchdog = new Thread(postgres::watch, "postgres-watchdog");
    watchdog.setDaemon(true);
    watchdog.start();
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> {
                  io.quarkus.runtime.Application server =
                      io.quarkus.runtime.Application.currentApplication();
                  if (server != null && server.isStarted()) {
                    server.awaitShutdown();
                  }
                  postgres.close();
                }));
    return postgres.database();
  }

  /** The system drops this lock when its process dies, however that happens. */
  private static FileChannel own(Path data) throws IOException {
    FileChannel channel =
        FileChannel.open(
            data.resolve("server.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    if (channel.tryLock() == null) {
      channel.close();
      throw new StartFailure(
          "Another server is running on "
              + data
              + ". Stop it, or give this one a --data folder of its own.");
    }
    return channel;
  }

  public Database database() {
    try {
      return new Database(
          "jdbc:postgresql://127.0.0.1:" + port + "/postgres",
          USER,
          Files.readString(passwordFile()).strip());
    } catch (IOException e) {
      throw new StartFailure("Cannot read the database's password: " + e, e);
    }
  }

  private Path passwordFile() {
    return data.resolve("database-password");
  }

  /** The cluster gets its name only when it is whole, so a crash here leaves nothing half made. */
  private void createIfNew() throws IOException {
    if (exists(data)) {
      return;
    }
    byte[] random = new byte[24];
    new SecureRandom().nextBytes(random);
    Files.deleteIfExists(passwordFile());
    Files.createFile(
        passwordFile(),
        PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
    Files.writeString(
        passwordFile(),
        HexFormat.of().formatHex(random),
        StandardOpenOption.WRITE,
        StandardOpenOption.SYNC);
    Path unfinished = Files.createTempDirectory(data, "creating");
    Optional<String> failure =
        binaries.run(
            "initdb",
            "-D",
            unfinished.toString(),
            "-U",
            USER,
            "--pwfile",
            passwordFile().toString(),
            "--auth=scram-sha-256",
            "--encoding=UTF8",
            "--locale=C",
            "--data-checksums");
    if (failure.isPresent()) {
      throw new StartFailure(
          "Cannot create the embedded database. Run the server as an ordinary user, or set GRADER_DB_URL.\n"
              + failure.get());
    }
    Files.move(unfinished, cluster);
  }

  private void launch() throws IOException {
    String options =
        "-p "
            + port
            + " -c listen_addresses=127.0.0.1 -c unix_socket_directories= -c fsync=on -c synchronous_commit=on -c jit=off -c log_checkpoints=off";
    Optional<String> failure = Optional.empty();
    // The backends of a killed postmaster hold its shared memory for a moment longer.
    for (int tries = 0; tries < START_TRIES; tries++) {
      if (!isRunning()) {
        Files.deleteIfExists(cluster.resolve("postmaster.pid"));
      }
      failure =
          binaries.run(
              "pg_ctl",
              "start",
              "-w",
              "-t",
              "300",
              "-D",
              cluster.toString(),
              "-l",
              data.resolve("postgresql.log").toString(),
              "-o",
              options);
      if (failure.isEmpty()) {
        return;
      }
      LockSupport.parkNanos(WATCH.toNanos());
    }
    throw new StartFailure(
        "The embedded database did not start; see "
            + data.resolve("postgresql.log")
            + ".\n"
            + failure.orElse(""));
  }

  /** After a reboot, the number in the lock file may belong to any other process. */
  private boolean isRunning() throws IOException {
    Optional<String> pid;
    try {
      pid = Files.readString(cluster.resolve("postmaster.pid")).lines().findFirst();
    } catch (NoSuchFileException e) {
      return false;
    }
    return pid.filter(line -> line.matches("\\d{1,9}"))
        .flatMap(line -> ProcessHandle.of(Long.parseLong(line)))
        .flatMap(process -> process.info().command())
        .filter(command -> command.startsWith(data.toString()))
        .isPresent();
  }

  private void stop() throws IOException {
    if (isRunning()) {
      binaries
          .run("pg_ctl", "stop", "-w", "-m", "fast", "-D", cluster.toString())
          .ifPresent(System.err::println);
    }
  }

  private void watch() {
    while (revive()) {
      LockSupport.parkNanos(WATCH.toNanos());
    }
  }

  private synchronized boolean revive() {
    try {
      if (!closed && !isRunning()) {
        System.err.println("The embedded database has stopped; starting it again.");
        launch();
      }
    } catch (IOException | StartFailure e) {
      System.err.println(e.getMessage());
    }
    return !closed;
  }

  @Override
  public synchronized void close() {
    closed = true;
    try (ownership) {
      stop();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
