package formalgrader.server.backup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import formalgrader.api.ApiJson;
import formalgrader.server.database.Database;
import formalgrader.server.database.StartFailure;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes a backup from one snapshot, so that servers may go on working meanwhile. */
public final class Backup {
  private Backup() {}

  /** The file is its owner's alone, and gets its name only when it is whole and on disk. */
  public static Manifest write(Database database, Path file) {
    try (Connection connection = database.connect()) {
      connection.setAutoCommit(false);
      connection.setReadOnly(true);
      connection.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
      Schema schema = new Schema(connection);
      if (schema.migrations().isEmpty()) {
        throw new StartFailure(
            "No server has used the " + database + ", so there is nothing to back up.");
      }
      Path unfinished =
          Files.createTempFile(
              requireNonNull(file.toAbsolutePath().getParent()), ".backup", ".tmp");
      try {
        Manifest manifest = fill(unfinished, schema);
        try (FileChannel written = FileChannel.open(unfinished, StandardOpenOption.WRITE)) {
          written.force(true);
        }
        Files.move(unfinished, file);
        return manifest;
      } finally {
        Files.deleteIfExists(unfinished);
      }
    } catch (IOException e) {
      throw new StartFailure(
          "Cannot write " + file + ": " + StartFailure.describe(e) + ". No backup was made.", e);
    } catch (SQLException e) {
      throw new StartFailure("No backup was made. The database says: " + e.getMessage(), e);
    }
  }

  private static Manifest fill(Path file, Schema schema) throws IOException, SQLException {
    Instant taken = Instant.now().truncatedTo(ChronoUnit.SECONDS);
    try (ZipOutputStream zip =
        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      List<Manifest.Table> tables = new ArrayList<>();
      for (Schema.Table table : schema.tables()) {
        zip.putNextEntry(new ZipEntry(Manifest.Table.entry(table.name())));
        MessageDigest digest = Manifest.newDigest();
        long rows =
            schema
                .copying()
                .copyOut(
                    "copy " + Schema.target(table.name(), table.columns()) + " to stdout",
                    new DigestOutputStream(zip, digest));
        tables.add(
            new Manifest.Table(
                table.name(), table.columns(), rows, HexFormat.of().formatHex(digest.digest())));
      }
      Manifest manifest = new Manifest(Manifest.FORMAT, taken, schema.migrations(), tables);
      zip.putNextEntry(new ZipEntry(Manifest.ENTRY));
      zip.write(ApiJson.write(manifest).getBytes(UTF_8));
      return manifest;
    }
  }
}
