package formalgrader.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.stream.Stream;

/** Arithmetic on scores, which have at most two decimals and are always rounded down. */
public final class Points {
  public static final BigDecimal LEAST = new BigDecimal("0.01");

  private Points() {}

  /** The same number in its shortest form, so that equal scores are equal objects. */
  public static BigDecimal plain(BigDecimal score) {
    BigDecimal stripped = score.stripTrailingZeros();
    return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
  }

  public static String text(BigDecimal score) {
    return plain(score).toPlainString();
  }

  public static BigDecimal share(BigDecimal points, BigDecimal part, BigDecimal whole) {
    return plain(points.multiply(part).divide(whole, 2, RoundingMode.DOWN));
  }

  public static BigDecimal sum(Stream<BigDecimal> scores) {
    return plain(scores.reduce(BigDecimal.ZERO, BigDecimal::add));
  }
}
