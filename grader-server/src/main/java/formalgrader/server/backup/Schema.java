package formalgrader.server.backup;

import static java.util.stream.Collectors.joining;

import formalgrader.server.database.Sql;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.postgresql.PGConnection;

/** Reads a database's own catalogue, so that a later migration's tables are backed up unasked. */
record Schema(Connection connection) {
  /** A table, and the other tables that its foreign keys lead to. */
  record Table(String name, List<String> columns, List<String> generatedKeys, List<String> needs) {}

  /** The tables that hold data, each after those it refers to. Locks and counters are left out. */
  List<Table> tables() throws SQLException {
    List<Table> waiting =
        list(
            """
            select relname,
              array(select attname::text from pg_attribute where attrelid = c.oid and attnum > 0 and not attisdropped and attgenerated = '' order by attnum),
              array(select attname::text from pg_attribute where attrelid = c.oid and attidentity <> '' and not attisdropped),
              array(select r.relname::text from pg_constraint k join pg_class r on r.oid = k.confrelid where k.conrelid = c.oid and r.oid <> c.oid)
            from pg_class c
            where relnamespace = (select oid from pg_namespace where nspname = current_schema())
              and relkind = 'r' and relpersistence = 'p' and relname !~ '^(qrtz_|flyway_)'
            order by relname""",
            row -> new Table(row.getString(1), texts(row, 2), texts(row, 3), texts(row, 4)));
    Map<String, Table> ordered = new LinkedHashMap<>();
    while (!waiting.isEmpty()) {
      Table next =
          waiting.stream()
              .filter(table -> ordered.keySet().containsAll(table.needs))
              .findFirst()
              .orElse(waiting.get(0));
      waiting.remove(next);
      ordered.put(next.name, next);
    }
    return List.copyOf(ordered.values());
  }

  /** The migrations that have run; none in a database that no server has used. */
  List<Manifest.Migration> migrations() throws SQLException {
    return list("select to_regclass('flyway_schema_history') is null", row -> row.getBoolean(1))
            .get(0)
        ? List.of()
        : list(
            "select version, checksum from flyway_schema_history where success and version is not null order by installed_rank",
            row -> new Manifest.Migration(row.getString(1), row.getInt(2)));
  }

  boolean hasRows() throws SQLException {
    for (Table table : tables()) {
      if (!list("select from " + quoted(table.name) + " limit 1", row -> true).isEmpty()) {
        return true;
      }
    }
    return false;
  }

  /** The table and its columns as {@code COPY} names them. */
  static String target(String table, List<String> columns) {
    return quoted(table) + columns.stream().map(Schema::quoted).collect(joining(", ", " (", ")"));
  }

  static String quoted(String name) {
    return '"' + name.replace("\"", "\"\"") + '"';
  }

  org.postgresql.copy.CopyManager copying() throws SQLException {
    return connection.unwrap(PGConnection.class).getCopyAPI();
  }

  void run(String command) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      statement.execute(command);
    }
  }

  private <T> List<T> list(String query, Sql.RowReader<T> reader) throws SQLException {
    return Sql.list(connection, query, reader);
  }

  private static List<String> texts(ResultSet row, int column) throws SQLException {
    return List.of((String[]) row.getArray(column).getArray());
  }
}
