package formalgrader.task;

import formalgrader.analysis.Lazy;
import formalgrader.message.Mistake;
import formalgrader.notation.Entries;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Supplier;

/**
 * A usual wrong algorithm, and a test of whether it gives a student's cell.
 *
 * @param outcome all that it gives, if it can be run on its own
 */
public record Slip(
    Mistake mistake,
    BiPredicate<Entries.Key, Set<String>> reproduces,
    Optional<Lazy<CellValues>> outcome) {
  public Slip(Mistake mistake, BiPredicate<Entries.Key, Set<String>> reproduces) {
    this(mistake, reproduces, Optional.empty());
  }

  /** The wrong algorithm is run once, and only if some cell is wrong. */
  public static Slip giving(Mistake mistake, Supplier<CellValues> algorithm) {
    Lazy<CellValues> values = new Lazy<>(algorithm);
    return new Slip(
        mistake, (key, given) -> values.get().at(key).equals(given), Optional.of(values));
  }
}
