package formalgrader.server.submission;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import formalgrader.grading.Grader;
import formalgrader.report.Report;
import formalgrader.server.access.Student;
import formalgrader.server.web.Refusal;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.logging.Log;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** Runs the grader on a student's behalf. */
@ApplicationScoped
public class Marker {
  private static final int WAIT_SECONDS = 20;

  /** One sheet of a student at a time, so that nobody's hard grammars can take every core. */
  private final Cache<Long, Semaphore> turns = Caffeine.newBuilder().weakValues().build();

  private final MeterRegistry metrics;

  public Marker(MeterRegistry metrics) {
    this.metrics = metrics;
  }

  /** The full report. If the grader itself fails, every task waits for review. */
  public Report mark(Student student, Grader grader, String name, byte[] sheet) {
    Semaphore turn = turns.get(student.memberId(), unused -> new Semaphore(1, true));
    if (!await(turn)) {
      throw new Refusal(
          429,
          "too-many-requests",
          "Your earlier sheets are still being marked. Try again when they are done.");
    }
    long start = System.nanoTime();
    try {
      return grade(grader, name, sheet);
    } catch (RuntimeException | StackOverflowError e) {
      Log.error(
          "The grader failed on a sheet of " + student.login() + ", which is kept for review", e);
      return grader.unmarked(name, "");
    } finally {
      turn.release();
      metrics.timer("grader.grading").record(System.nanoTime() - start, TimeUnit.NANOSECONDS);
    }
  }

  /** The one call of the core, for submissions and regrades alike. */
  public Report grade(Grader grader, String name, byte[] sheet) {
    return grader.grade(name, sheet);
  }

  private static boolean await(Semaphore turn) {
    try {
      return turn.tryAcquire(WAIT_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }
}
