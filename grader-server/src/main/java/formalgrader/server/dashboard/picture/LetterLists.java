package formalgrader.server.dashboard.picture;

import formalgrader.grammar.Symbol;
import java.util.ArrayList;
import java.util.List;

/** The label of an arrow that reads any of several letters. */
final class LetterLists {
  private static final int SHORTEST_RANGE = 4;
  private static final int LETTERS_IN_LINE = 8;

  private LetterLists() {}

  /** Sorted, with runs such as a–z drawn together. An empty letter is ε. */
  static List<String> lines(List<String> read) {
    List<String> letters = read.stream().distinct().sorted().toList();
    List<String> parts = new ArrayList<>();
    int first = 0;
    while (first < letters.size()) {
      int end = first + 1;
      while (end < letters.size() && follows(letters.get(end - 1), letters.get(end))) {
        end++;
      }
      boolean range = end - first >= SHORTEST_RANGE;
      parts.add(spelt(letters.get(first)) + (range ? "–" + letters.get(end - 1) : ""));
      first = range ? end : first + 1;
    }
    List<String> lines = new ArrayList<>();
    for (int at = 0; at < parts.size(); at += LETTERS_IN_LINE) {
      lines.add(String.join(",", parts.subList(at, Math.min(parts.size(), at + LETTERS_IN_LINE))));
    }
    return lines;
  }

  private static boolean follows(String letter, String next) {
    return isPlain(letter) && isPlain(next) && next.charAt(0) == letter.charAt(0) + 1;
  }

  private static boolean isPlain(String letter) {
    return letter.length() == 1 && Character.isLetterOrDigit(letter.charAt(0));
  }

  private static String spelt(String letter) {
    return switch (letter) {
      case "" -> Symbol.EMPTY;
      case " " -> "␣";
      case "\n" -> "\\n";
      case "\t" -> "\\t";
      default -> letter;
    };
  }
}
