package formalgrader.server.backup;

import com.fasterxml.jackson.databind.JsonNode;
import formalgrader.api.ApiJson;
import formalgrader.server.database.Database;
import formalgrader.server.database.StartFailure;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.configuration.FluentConfiguration;

/**
 * Fills an empty database from a backup, all or nothing. The schema is built as it was when the
 * backup was taken, and the next server to start migrates it like any other.
 */
public final class Restore {
  private final Path file;
  private final Manifest manifest;

  private Restore(Path file, Manifest manifest) {
    this.file = file;
    this.manifest = manifest;
  }

  /** Reads the whole file, so that a damaged one is refused before any database is touched. */
  public static Restore of(Path file) {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      JsonNode json = ApiJson.MAPPER.readTree(open(zip, Manifest.ENTRY));
      if (json.path("format").asInt() > Manifest.FORMAT) {
        throw newer(file);
      }
      Manifest manifest = ApiJson.MAPPER.treeToValue(json, Manifest.class);
      for (Manifest.Table table : manifest.tables()) {
        MessageDigest digest = Manifest.newDigest();
        try (InputStream rows =
            new DigestInputStream(open(zip, Manifest.Table.entry(table.name())), digest)) {
          rows.transferTo(OutputStream.nullOutputStream());
        }
        if (!HexFormat.of().formatHex(digest.digest()).equals(table.sha256())) {
          throw new ZipException("the table " + table.name() + " has changed since it was written");
        }
      }
      return new Restore(file, manifest);
    } catch (ZipException | EOFException | com.fasterxml.jackson.core.JacksonException e) {
      throw new StartFailure(
          file + " is damaged, or is not a backup: " + e.getMessage() + ". Nothing was restored.",
          e);
    } catch (IOException e) {
      throw new StartFailure("Cannot read " + file + ": " + StartFailure.describe(e) + ".", e);
    }
  }

  private static InputStream open(ZipFile zip, String name) throws IOException {
    ZipEntry entry = zip.getEntry(name);
    if (entry == null) {
      throw new ZipException("it has no " + name);
    }
    return zip.getInputStream(entry);
  }

  private static StartFailure newer(Path file) {
    return new StartFailure(
        file + " was written by a newer server. Restore it with that version or a later one.");
  }

  public Manifest into(Database database) {
    try (Connection connection = database.connect();
        ZipFile zip = new ZipFile(file.toFile())) {
      Schema schema = new Schema(connection);
      requireEmpty(schema);
      migrate(database);
      if (!schema.migrations().equals(manifest.migrations())) {
        throw new StartFailure(
            "The schema here is not the one that "
                + file
                + " was taken from. Restore into a new database or folder.");
      }
      connection.setAutoCommit(false);
      // A server that starts now must not slip an account in between.
      schema.run("lock table account");
      requireEmpty(schema);
      load(schema, zip);
      connection.commit();
      connection.setAutoCommit(true);
      schema.run("analyze");
      return manifest;
    } catch (IOException | SQLException | FlywayException e) {
      throw new StartFailure("Nothing was restored: " + e.getMessage(), e);
    }
  }

  private static void requireEmpty(Schema schema) throws SQLException {
    if (schema.hasRows()) {
      throw new StartFailure(
          "This database already holds data, which a restore never replaces. Give a new --data folder, or an empty database as GRADER_DB_URL.");
    }
  }

  private void migrate(Database database) {
    FluentConfiguration flyway =
        Flyway.configure(Restore.class.getClassLoader())
            .dataSource(database.url(), database.user(), database.password())
            .locations("db/migration", "formalgrader/server/database/migration");
    List<String> known =
        Stream.of(flyway.load().info().all())
            .map(migration -> migration.getVersion().getVersion())
            .toList();
    if (!manifest.migrations().stream()
        .map(Manifest.Migration::version)
        .allMatch(known::contains)) {
      throw newer(file);
    }
    flyway
        .target(manifest.migrations().get(manifest.migrations().size() - 1).version())
        .load()
        .migrate();
  }

  private void load(Schema schema, ZipFile zip) throws IOException, SQLException {
    List<Schema.Table> tables = schema.tables();
    for (Manifest.Table saved : manifest.tables()) {
      if (tables.stream().noneMatch(table -> table.name().equals(saved.name()))) {
        System.err.println(
            "The table "
                + saved.name()
                + " is not the grader's own, and stays in the backup only.");
      }
    }
    for (Schema.Table table : tables) {
      Manifest.Table saved =
          manifest.tables().stream()
              .filter(each -> each.name().equals(table.name()))
              .findFirst()
              .orElseThrow(() -> new ZipException("the backup has no table " + table.name()));
      try (InputStream rows = open(zip, Manifest.Table.entry(saved.name()))) {
        schema
            .copying()
            .copyIn("copy " + Schema.target(saved.name(), saved.columns()) + " from stdin", rows);
      }
      for (String key : table.generatedKeys()) {
        schema.run(
            "select setval(pg_get_serial_sequence('%1$s', '%2$s'), max(%2$s)) from %1$s"
                .formatted(table.name(), key));
      }
    }
  }
}
