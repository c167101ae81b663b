package formalgrader.analysis;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Counted work. Searches are bounded by this and never by a clock, so results are repeatable. */
public final class Budget {
  private final @Nullable Allowance allowance = Allowance.current();
  private long left;

  public Budget(long units) {
    left = units;
  }

  /** Takes units from the budget, or abandons the enclosing {@link #attempt}. */
  public void spend(long units) {
    left -= units;
    if (left < 0) {
      throw new Exhausted();
    }
    if (allowance != null) {
      allowance.charge(units);
    }
  }

  /** Gives up the enclosing {@link #attempt} at once. */
  public void abandon() {
    left = -1;
    throw new Exhausted();
  }

  /** The result of the work, or nothing if it found none or a budget ran out under it. */
  public static <T> Optional<T> attempt(Supplier<Optional<T>> work) {
    try {
      return work.get();
    } catch (Exhausted e) {
      return Optional.empty();
    }
  }

  /** Unwinds a search whose budget is spent. */
  public static final class Exhausted extends RuntimeException {
    Exhausted() {
      super("work limit reached", null, false, false);
    }
  }
}
