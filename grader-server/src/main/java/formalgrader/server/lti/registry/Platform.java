package formalgrader.server.lti.registry;

import formalgrader.server.database.Sql;
import formalgrader.server.web.Refusal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;

/**
 * One registration of the grader with a learning platform. Hosted platforms share an issuer, so
 * people and courses belong to the registration.
 */
public record Platform(
    long id,
    String name,
    String issuer,
    String clientId,
    String authUrl,
    String tokenUrl,
    String jwksUrl,
    List<String> origins,
    List<String> deployments,
    boolean approved) {

  static Platform read(ResultSet row) throws SQLException {
    return new Platform(
        row.getLong("id"),
        row.getString("name"),
        row.getString("issuer"),
        row.getString("client_id"),
        row.getString("auth_url"),
        row.getString("token_url"),
        row.getString("jwks_url"),
        Sql.texts(row, "origins"),
        Sql.texts(row, "deployments"),
        row.getBoolean("approved"));
  }

  /** The origins that the server may call now. */
  public List<String> callable() {
    return approved ? origins : List.of();
  }

  public boolean accepts(String deployment) {
    return deployments.isEmpty() || deployments.contains(deployment);
  }

  public Platform requireApproved() {
    if (!approved) {
      throw Refusal.forbidden(
          "The platform `"
              + name
              + "` is not approved. The grader's site admin can run `grader lti approve "
              + name
              + "`.");
    }
    return this;
  }
}
