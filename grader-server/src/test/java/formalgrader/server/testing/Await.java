package formalgrader.server.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** Waits for something that another process or thread does. */
public final class Await {
  private static final int POLLS = 1200;

  private Await() {}

  public static void until(String what, BooleanSupplier condition) {
    for (int polls = 0; !condition.getAsBoolean(); polls++) {
      assertThat(polls).as("still waiting until " + what).isLessThan(POLLS);
      LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
    }
  }
}
