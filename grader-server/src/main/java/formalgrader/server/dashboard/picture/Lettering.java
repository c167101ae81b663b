package formalgrader.server.dashboard.picture;

import java.util.List;

/** The room that text takes in the fixed-width font of picture.css. */
final class Lettering {
  static final int LINE = 18;

  /** From the top of a line to where its letters stand. */
  static final int BASELINE = 14;

  private static final double LETTER = 8.5;
  private static final int LONGEST = 60;
  private static final int FIRST_WIDE = 0x2E80;

  private Lettering() {}

  static String clipped(String text) {
    return text.codePointCount(0, text.length()) <= LONGEST
        ? text
        : text.substring(0, text.offsetByCodePoints(0, LONGEST - 1)) + "…";
  }

  /** Of the text once it is clipped. East Asian letters and emoji take two places. */
  static int width(String text) {
    return (int)
        Math.ceil(
            LETTER * clipped(text).codePoints().map(letter -> letter < FIRST_WIDE ? 1 : 2).sum());
  }

  static int width(List<String> lines) {
    return lines.stream().mapToInt(Lettering::width).max().orElse(0);
  }
}
