package formalgrader.server.dashboard;

import formalgrader.server.web.Refusal;
import java.math.BigDecimal;

/** Reads numbers as people type them into forms. */
public final class Fields {
  private Fields() {}

  public static BigDecimal score(String text) {
    if (!text.strip().matches("\\d{1,7}(?:[.,]\\d{1,2})?")) {
      throw Refusal.invalid("Give the score as a number with at most two decimals, such as 7.5.");
    }
    return new BigDecimal(text.strip().replace(',', '.'));
  }

  /** An empty field is zero. */
  public static int count(String text) {
    if (!text.strip().matches("\\d{0,6}")) {
      throw Refusal.invalid("`" + text + "` is not a whole number, or is too large.");
    }
    return text.isBlank() ? 0 : Integer.parseInt(text.strip());
  }
}
