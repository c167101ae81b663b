package formalgrader.message;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.IntStream;

/** Finds the name that was probably meant. */
public final class Spelling {
  private static final int LONGEST_COMPARED = 40;

  private Spelling() {}

  /** The nearest of the known names, by Levenshtein's distance; the earliest if several are. */
  public static String nearest(String typed, Collection<String> known) {
    String start =
        typed.substring(0, Math.min(typed.length(), LONGEST_COMPARED)).toLowerCase(Locale.ROOT);
    return known.stream().min(Comparator.comparingInt(name -> distance(start, name))).orElse("");
  }

  private static int distance(String left, String right) {
    int[] above = IntStream.rangeClosed(0, right.length()).toArray();
    for (int i = 1; i <= left.length(); i++) {
      int[] row = new int[above.length];
      row[0] = i;
      for (int j = 1; j < row.length; j++) {
        int change = left.charAt(i - 1) == right.charAt(j - 1) ? 0 : 1;
        row[j] = Math.min(above[j - 1] + change, Math.min(above[j], row[j - 1]) + 1);
      }
      above = row;
    }
    return above[right.length()];
  }
}
