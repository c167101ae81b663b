package formalgrader.task;

import formalgrader.analysis.Lazy;
import formalgrader.message.Mistake;
import formalgrader.notation.Entries;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Supplier;

/** A usual wrong algorithm, and a test of whether it gives a student's cell. */
public record Slip(Mistake mistake, BiPredicate<Entries.Key, Set<String>> reproduces) {
  /** The wrong algorithm is run once, and only if some cell is wrong. */
  public static Slip giving(Mistake mistake, Supplier<CellValues> algorithm) {
    Lazy<CellValues> values = new Lazy<>(algorithm);
    return new Slip(mistake, (key, given) -> values.get().at(key).equals(given));
  }
}
