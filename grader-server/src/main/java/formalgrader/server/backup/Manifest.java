package formalgrader.server.backup;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.util.List;

/**
 * What a backup holds. The file is a zip of this as JSON, and of each table in the text format of
 * PostgreSQL's {@code COPY}. The embedded PostgreSQL comes without {@code pg_dump}.
 *
 * @param migrations those that made the schema which the rows fit
 */
public record Manifest(int format, Instant taken, List<Migration> migrations, List<Table> tables) {
  static final String ENTRY = "manifest.json";
  static final int FORMAT = 1;

  /** A row of Flyway's history. */
  public record Migration(String version, int checksum) {}

  /** One table's file, with the digest that shows it to be whole. */
  public record Table(String name, List<String> columns, long rows, String sha256) {
    static String entry(String name) {
      return "tables/" + name + ".tsv";
    }
  }

  public Manifest {
    migrations = List.copyOf(migrations);
    tables = List.copyOf(tables);
  }

  public String summary() {
    return "courses: "
        + rows("course")
        + ", accounts: "
        + rows("account")
        + ", submissions: "
        + rows("submission");
  }

  private long rows(String table) {
    return tables.stream().filter(each -> each.name.equals(table)).mapToLong(Table::rows).sum();
  }

  static MessageDigest newDigest() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
