package formalgrader.server.lti.registry;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.KeyUse;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import formalgrader.api.LtiApi;
import formalgrader.server.audit.AuditLog;
import formalgrader.server.database.Sql;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.text.ParseException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import java.util.List;

/**
 * The keys with which the server signs. They are read from the database at each use, so that all
 * servers agree. The next key is published before it signs, as platforms keep key sets for a while.
 */
@ApplicationScoped
public class ToolKeys {
  private static final int NEXT_AND_CURRENT = 2;
  private static final Duration LIFE_OF_A_MESSAGE = Duration.ofMinutes(5);

  @Inject Sql sql;
  @Inject Clock clock;
  @Inject AuditLog audit;

  public String published() {
    return new JWKSet(List.<JWK>copyOf(newestFirst())).toString(/* publicKeysOnly= */ true);
  }

  /** Adds the times, and signs. */
  public String sign(JWTClaimsSet.Builder claims) {
    RSAKey key = newestFirst().get(1);
    // A platform whose clock is a little behind refuses what was issued in its future.
    Instant issued = clock.instant().minusSeconds(10);
    SignedJWT message =
        new SignedJWT(
            new JWSHeader.Builder(JWSAlgorithm.RS256)
                .type(JOSEObjectType.JWT)
                .keyID(key.getKeyID())
                .build(),
            claims
                .issueTime(Date.from(issued))
                .expirationTime(Date.from(issued.plus(LIFE_OF_A_MESSAGE)))
                .build());
    try {
      message.sign(new RSASSASigner(key));
    } catch (JOSEException e) {
      throw new IllegalStateException(e);
    }
    return message.serialize();
  }

  /** The next key takes over. The one that it replaces stays published until the next rotation. */
  @Transactional
  public void rotate(String actor, LtiApi.Rotation rotation) {
    lock();
    sql.update(
        "delete from lti_key where id not in (select id from lti_key order by id desc limit ?)",
        rotation.discard() ? 0 : NEXT_AND_CURRENT);
    add();
    fill();
    audit.record(
        null,
        actor,
        List.of(
            new AuditLog.Event(
                "platform", "signing keys", "", rotation.discard() ? "replaced" : "rotated", "")));
  }

  private List<RSAKey> newestFirst() {
    List<RSAKey> keys = stored();
    return keys.isEmpty()
        ? QuarkusTransaction.joiningExisting()
            .call(
                () -> {
                  lock();
                  fill();
                  return stored();
                })
        : keys;
  }

  private List<RSAKey> stored() {
    return sql.list("select jwk from lti_key order by id desc", row -> parse(row.getString(1)));
  }

  private void lock() {
    sql.update("lock table lti_key in exclusive mode");
  }

  private void fill() {
    while (sql.number("select count(*) from lti_key") < NEXT_AND_CURRENT) {
      add();
    }
  }

  private void add() {
    try {
      sql.update(
          "insert into lti_key (jwk) values (?)",
          new RSAKeyGenerator(2048)
              .keyUse(KeyUse.SIGNATURE)
              .algorithm(JWSAlgorithm.RS256)
              .keyIDFromThumbprint(true)
              .generate()
              .toJSONString());
    } catch (JOSEException e) {
      throw new IllegalStateException(e);
    }
  }

  @SuppressWarnings("UnusedException") // The cause could quote the private key.
  private static RSAKey parse(String jwk) {
    try {
      return RSAKey.parse(jwk);
    } catch (ParseException e) {
      throw new IllegalStateException(
          "A key in the table lti_key is damaged. `grader lti rotate --discard` replaces it.");
    }
  }
}
