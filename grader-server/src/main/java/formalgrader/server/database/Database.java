package formalgrader.server.database;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Where a database is, and how to sign in to it. */
public record Database(String url, String user, String password) {
  private static final Pattern LIBPQ_URL =
      Pattern.compile("postgres(?:ql)?://(?:([^:@/]*)(?::(.*))?@)?([^@]*)");

  /**
   * The database that {@code GRADER_DB_URL} names, in JDBC's form or in libpq's, once it answers.
   */
  public static Optional<Database> outside(Map<String, String> environment) {
    String url = environment.getOrDefault("GRADER_DB_URL", "").strip();
    if (url.isEmpty()) {
      return Optional.empty();
    }
    Database database =
        parse(
            url,
            environment.getOrDefault("GRADER_DB_USER", ""),
            environment.getOrDefault("GRADER_DB_PASSWORD", ""));
    try {
      database.connect().close();
    } catch (SQLException e) {
      throw new StartFailure(
          "Cannot use the database that GRADER_DB_URL names: " + e.getMessage(), e);
    }
    return Optional.of(database);
  }

  static Database parse(String url, String user, String password) {
    if (url.startsWith("jdbc:postgresql:")) {
      return new Database(url, user, password);
    }
    Matcher parts = LIBPQ_URL.matcher(url);
    if (!parts.matches()) {
      throw new StartFailure(
          "GRADER_DB_URL must look like postgresql://user:password@host:5432/database, or be a JDBC URL.");
    }
    return new Database(
        "jdbc:postgresql://" + parts.group(3),
        decoded(parts.group(1), user),
        decoded(parts.group(2), password));
  }

  private static String decoded(@Nullable String part, String otherwise) {
    return part == null ? otherwise : URLDecoder.decode(part.replace("+", "%2B"), UTF_8);
  }

  public Connection connect() throws SQLException {
    Properties signIn = new Properties();
    if (!user.isEmpty()) {
      signIn.setProperty("user", user);
    }
    signIn.setProperty("password", password);
    try {
      // Quarkus's class loader hides the driver from DriverManager's own search.
      Class.forName("org.postgresql.Driver");
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
    return DriverManager.getConnection(url, signIn);
  }

  @Override
  public String toString() {
    return "database at " + url.replaceFirst("\\?.*", "");
  }
}
