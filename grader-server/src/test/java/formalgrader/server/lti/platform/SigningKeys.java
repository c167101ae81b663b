package formalgrader.server.lti.platform;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.JWSObject;
import com.nimbusds.jose.JWSSigner;
import com.nimbusds.jose.Payload;
import com.nimbusds.jose.crypto.MACSigner;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.KeyUse;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jose.util.Base64URL;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;

/** The platform's keys, and the ways in which it signs or forges a token. */
final class SigningKeys {
  enum Signature {
    GENUINE,
    NONE,
    STRANGER,
    PUBLIC_KEY_AS_SECRET
  }

  // RSA keys are slow to make, so platforms take turns with a few, under ids of their own.
  private static final Map<String, RSAKey> MADE = new ConcurrentHashMap<>();
  private static final AtomicInteger TURN = new AtomicInteger();
  private static final int SHARED = 3;

  private final boolean listsNeighbours;
  private RSAKey past;
  private RSAKey present = nextInTurn();
  private final RSAKey future;

  /** Canvas lists a past and a future key around the one in use. Moodle has only the one. */
  SigningKeys(boolean listsNeighbours) {
    this.listsNeighbours = listsNeighbours;
    past = listsNeighbours ? key("idle") : null;
    future = listsNeighbours ? key("idle") : null;
  }

  synchronized void rotate() {
    past = present;
    do {
      present = nextInTurn();
    } while (present.getModulus().equals(past.getModulus()));
  }

  synchronized String published() {
    List<JWK> keys = listsNeighbours ? List.of(past, present, future) : List.of(present);
    return new JWKSet(keys).toString(true);
  }

  synchronized String sign(String claims, Signature how) {
    try {
      return switch (how) {
        case GENUINE -> sign(claims, JWSAlgorithm.RS256, new RSASSASigner(present));
        case STRANGER -> sign(claims, JWSAlgorithm.RS256, new RSASSASigner(key("stranger")));
        case PUBLIC_KEY_AS_SECRET ->
            sign(claims, JWSAlgorithm.HS256, new MACSigner(present.toPublicKey().getEncoded()));
        case NONE ->
            Base64URL.encode(Json.write(Json.object("alg", "none", "kid", present.getKeyID())))
                + "."
                + Base64URL.encode(claims)
                + ".";
      };
    } catch (JOSEException e) {
      throw new IllegalStateException(e);
    }
  }

  private String sign(String claims, JWSAlgorithm algorithm, JWSSigner signer)
      throws JOSEException {
    JWSHeader header =
        new JWSHeader.Builder(algorithm).type(JOSEObjectType.JWT).keyID(present.getKeyID()).build();
    JWSObject token = new JWSObject(header, new Payload(claims));
    token.sign(signer);
    return token.serialize();
  }

  private static RSAKey nextInTurn() {
    return key("shared " + TURN.getAndIncrement() % SHARED);
  }

  private static RSAKey key(String name) {
    return new RSAKey.Builder(MADE.computeIfAbsent(name, unused -> generate()))
        .keyID(Lms.opaque())
        .build();
  }

  private static RSAKey generate() {
    try {
      return new RSAKeyGenerator(2048)
          .keyUse(KeyUse.SIGNATURE)
          .algorithm(JWSAlgorithm.RS256)
          .generate();
    } catch (JOSEException e) {
      throw new IllegalStateException(e);
    }
  }
}
