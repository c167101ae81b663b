package formalgrader.server.sso;

import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.microprofile.jwt.JsonWebToken;

/**
 * Someone whom the provider has signed in. Only the issuer and the subject say who they are.
 *
 * @param claimed the value of the operator's claim, by which they are found the first time
 * @param vouched false for an address that the provider has not verified
 */
record Identity(String issuer, String subject, Optional<String> claimed, boolean vouched) {
  static final String EMAIL = "email";

  static Identity of(JsonWebToken token, String claim) {
    return new Identity(
        SsoSetup.withoutLastSlash(token.getIssuer()),
        token.getSubject(),
        // Normalising would make one name of two, such as K and the sign for kelvin.
        text(token, claim)
            .filter(value -> !value.isBlank() && value.chars().noneMatch(Character::isISOControl))
            .filter(value -> Normalizer.isNormalized(value, Normalizer.Form.NFC)),
        !claim.equals(EMAIL) || isVerified(token));
  }

  /** Entra has no {@code email_verified}. It can say that the address's domain is the tenant's. */
  private static boolean isVerified(JsonWebToken token) {
    return Stream.of("email_verified", "xms_edov")
        .flatMap(name -> text(token, name).stream())
        .findFirst()
        .filter(List.of("true", "1")::contains)
        .isPresent();
  }

  /** Providers send a flag as text and an id as a number, and may wrap either in a list. */
  private static Optional<String> text(JsonWebToken token, String claim) {
    Object value = token.getClaim(claim);
    if (value instanceof List<?> list) {
      value = list.size() == 1 ? list.get(0) : null;
    }
    return Optional.ofNullable(value)
        .map(
            one -> one instanceof jakarta.json.JsonString json ? json.getString() : one.toString());
  }
}
