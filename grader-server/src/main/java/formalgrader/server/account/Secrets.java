package formalgrader.server.account;

import static java.util.stream.Collectors.joining;

import formalgrader.exercise.FileFormat;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.HexFormat;
import java.util.stream.Stream;

/** Makes secrets. They are long and random, so a fast hash is enough to store them. */
public final class Secrets {
  private static final SecureRandom RANDOM = new SecureRandom();
  private static final String UNMISTAKABLE = "bcdfghjkmnpqrstvwxz";

  private Secrets() {}

  public static String fresh() {
    byte[] bytes = new byte[32];
    RANDOM.nextBytes(bytes);
    return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
  }

  /** Groups of four letters, for people to type. */
  public static String readable(int groups) {
    return Stream.generate(
            () ->
                RANDOM
                    .ints(4, 0, UNMISTAKABLE.length())
                    .mapToObj(i -> UNMISTAKABLE.substring(i, i + 1))
                    .collect(joining()))
        .limit(groups)
        .collect(joining("-"));
  }

  public static String hash(String secret) {
    return HexFormat.of().formatHex(FileFormat.sha256(secret));
  }
}
