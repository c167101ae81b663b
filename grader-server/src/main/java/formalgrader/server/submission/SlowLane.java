package formalgrader.server.submission;

import formalgrader.server.access.Student;
import formalgrader.server.web.Refusal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;

/**
 * Where sheets that take long to mark wait their turn. They get half the cores at most, and a
 * bounded share of the request threads, so that ordinary sheets never wait behind them.
 */
final class SlowLane {
  static final int PLACES = 50;
  static final int PLACES_OF_ONE_STUDENT = 2;

  private static final long HEAP_FOR_ONE_SHEET = 256L << 20;

  private final Semaphore cores;
  private final List<Student> occupants = new ArrayList<>();

  SlowLane(int cores) {
    this.cores = new Semaphore(cores, true);
  }

  /** How many sheets may be marked at once. With many cores, the heap is what runs out first. */
  static int width(int cores, long heap) {
    return (int) Math.max(1, Math.min(cores / 2, heap / HEAP_FOR_ONE_SHEET));
  }

  <T> T run(Student student, Supplier<T> work) {
    enter(student);
    cores.acquireUninterruptibly();
    try {
      return work.get();
    } finally {
      cores.release();
      leave(student);
    }
  }

  /** For work that may be turned away. It takes no place, and gives way to any sheet here. */
  <T> Optional<T> runIfFree(Supplier<T> work) {
    if (size() > 0 || !cores.tryAcquire()) {
      return Optional.empty();
    }
    try {
      return Optional.of(work.get());
    } finally {
      cores.release();
    }
  }

  synchronized int size() {
    return occupants.size();
  }

  private synchronized void enter(Student student) {
    if (Collections.frequency(occupants, student) >= PLACES_OF_ONE_STUDENT) {
      throw new Refusal(
          429,
          "too-many-requests",
          "Your earlier sheets are still being marked. Try again when they are done. This one cost no attempt.");
    }
    if (occupants.size() >= PLACES) {
      throw new Refusal(
          503,
          "try-again",
          "This sheet takes long to mark, and many such are waiting. Try again in a minute. It cost no attempt.");
    }
    occupants.add(student);
  }

  private synchronized void leave(Student student) {
    occupants.remove(student);
  }
}
