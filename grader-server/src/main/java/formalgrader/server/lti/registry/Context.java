package formalgrader.server.lti.registry;

import java.sql.ResultSet;
import java.sql.SQLException;

/**
 * A course on a platform, connected to one of ours.
 *
 * @param key the platform's id for it
 * @param membersUrl empty, like {@code columnsUrl}, if the platform offers no such service
 */
public record Context(
    long id,
    long platformId,
    String key,
    String courseId,
    String title,
    String membersUrl,
    String columnsUrl) {
  public static Context read(ResultSet row) throws SQLException {
    return new Context(
        row.getLong("id"),
        row.getLong("platform_id"),
        row.getString("context"),
        row.getString("course_id"),
        row.getString("title"),
        row.getString("members_url"),
        row.getString("columns_url"));
  }
}
