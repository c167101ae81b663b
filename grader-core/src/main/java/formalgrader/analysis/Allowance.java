package formalgrader.analysis;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lets a caller find out that some work is long without doing all of it. It counts what every
 * {@link Budget} made under it spends. Unlike a budget it never changes a result: there is the
 * whole result, or none.
 */
public final class Allowance {
  private static final ThreadLocal<Allowance> CURRENT = new ThreadLocal<>();

  private long left;

  private Allowance(long units) {
    left = units;
  }

  /** The result of the work, unless it takes more than so many units. */
  public static <T> Optional<T> within(long units, Supplier<T> work) {
    Allowance allowance = new Allowance(units);
    CURRENT.set(allowance);
    try {
      return Optional.of(work.get());
    } catch (Exceeded e) {
      return Optional.empty();
    } finally {
      CURRENT.remove();
      allowance.left = Long.MAX_VALUE;
    }
  }

  static @Nullable Allowance current() {
    return CURRENT.get();
  }

  void charge(long units) {
    left -= units;
    if (left < 0) {
      throw new Exceeded();
    }
  }

  private static final class Exceeded extends RuntimeException {
    Exceeded() {
      super("allowance exceeded", null, false, false);
    }
  }
}
