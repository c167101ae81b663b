package formalgrader.server.roster;

import formalgrader.notation.Tokens;
import java.util.Collections;
import java.util.List;

/** Compares two spellings of a person's name, whatever their order, case and accents. */
public final class Names {
  private Names() {}

  /** Whether one holds all the words of the other. */
  public static boolean agree(String one, String other) {
    return overlap(one, other)
        && (words(one).containsAll(words(other)) || words(other).containsAll(words(one)));
  }

  public static boolean overlap(String one, String other) {
    return !Collections.disjoint(words(one), words(other));
  }

  private static List<String> words(String name) {
    return Tokens.words(name.replace(',', ' ')).stream()
        .map(RosterColumn::plain)
        .filter(word -> !word.isEmpty())
        .toList();
  }
}
