package formalgrader.server.lti.platform;

import com.fasterxml.jackson.databind.JsonNode;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.JWSObject;
import com.nimbusds.jose.crypto.RSASSAVerifier;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.text.ParseException;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Checks what the tool signs: token requests and deep linking responses. */
final class ToolSignatures {
  private static final HttpClient HTTP =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();
  private static final int OLDEST_SECONDS = 300;
  private static final int SKEW_SECONDS = 30;

  private final Lms lms;
  private final Set<String> spent = new HashSet<>();

  ToolSignatures(Lms lms) {
    this.lms = lms;
  }

  /**
   * Returns the claims of a current token for one of the audiences, whose onceOnly claim is new.
   */
  JsonNode verify(String token, List<String> audiences, String onceOnly) {
    JsonNode claims = Json.read(signedBody(token));
    Refusal.require(Json.hasText(claims, "iss"), 400, "iss is missing");
    JsonNode audience = claims.path("aud");
    List<String> named = audience.isArray() ? Json.texts(audience) : List.of(audience.asText());
    Refusal.require(
        named.stream().anyMatch(audiences::contains),
        400,
        "aud must be " + audiences.get(0) + ", not " + audience);
    Refusal.require(
        claims.path("iat").isNumber() && claims.path("exp").isNumber(),
        400,
        "iat and exp must be numbers");
    long now = lms.clock.instant().getEpochSecond();
    long issued = claims.path("iat").asLong();
    Refusal.require(issued >= now - OLDEST_SECONDS, 400, "iat is over five minutes old");
    // Moodle allows nothing for a clock that runs ahead.
    long latest = now + (lms.canvas() ? SKEW_SECONDS : 0);
    Refusal.require(
        issued <= latest && claims.path("nbf").asLong() <= latest,
        400,
        "iat or nbf is in the future");
    Refusal.require(claims.path("exp").asLong() > now, 400, "the JWT has expired");
    Refusal.require(Json.hasText(claims, onceOnly), 400, onceOnly + " is missing");
    Refusal.require(
        spent.add(onceOnly + " " + claims.path(onceOnly).asText()),
        400,
        onceOnly + " was used before");
    return claims;
  }

  private String signedBody(String token) {
    try {
      JWSObject signed = JWSObject.parse(token);
      JWSHeader header = signed.getHeader();
      Refusal.require(header.getAlgorithm().equals(JWSAlgorithm.RS256), 400, "alg must be RS256");
      Refusal.require(header.getKeyID() != null, 400, "kid is missing");
      if (!(JWKSet.parse(fetchKeys()).getKeyByKeyId(header.getKeyID()) instanceof RSAKey key)) {
        throw Refusal.mistake(400, "the tool's key set has no RSA key " + header.getKeyID());
      }
      Refusal.require(!key.isPrivate(), 400, "the tool publishes its private key");
      Refusal.require(key.size() >= 2048, 400, "the tool's key is shorter than 2048 bits");
      Refusal.require(signed.verify(new RSASSAVerifier(key)), 400, "the signature is wrong");
      return signed.getPayload().toString();
    } catch (ParseException | JOSEException e) {
      throw Refusal.mistake(400, "the JWT or the tool's key set is malformed: " + e.getMessage());
    }
  }

  private String fetchKeys() {
    URI url = URI.create(lms.tool().jwksUrl());
    Refusal.require(
        Arrays.asList("localhost", "127.0.0.1").contains(url.getHost()),
        400,
        "a test platform fetches keys from loopback only, not " + url);
    try {
      HttpResponse<String> response =
          HTTP.send(
              HttpRequest.newBuilder(url).timeout(Duration.ofSeconds(20)).build(),
              HttpResponse.BodyHandlers.ofString());
      Refusal.require(
          response.statusCode() == 200,
          400,
          "the tool's key set gave status " + response.statusCode());
      return response.body();
    } catch (IOException e) {
      throw Refusal.mistake(400, "the tool's key set is out of reach: " + e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw Refusal.circumstance(503, "the platform is stopping");
    }
  }
}
