package formalgrader.server.submission;

import formalgrader.analysis.Allowance;
import formalgrader.grading.Grader;
import formalgrader.report.Reading;
import formalgrader.report.Report;
import formalgrader.server.access.Student;
import formalgrader.server.web.Refusal;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.quarkus.logging.Log;
import io.quarkus.runtime.Startup;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import java.util.stream.LongStream;

/** Runs the grader on a student's behalf. */
@ApplicationScoped
@Startup
public class Marker {
  /** Some milliseconds of searching, and many times what an ordinary answer needs. */
  private static final long QUICK_WORK = 200_000;

  /** Reading is not counted as work, so a long sheet is slow by its size. */
  static final int QUICK_BYTES = 32 * 1024;

  private final SlowLane slowLane =
      new SlowLane(
          SlowLane.width(
              Runtime.getRuntime().availableProcessors(), Runtime.getRuntime().maxMemory()));

  /** More threads than cores would only starve the database and the JIT compiler. */
  private final Semaphore quickLane =
      new Semaphore(Runtime.getRuntime().availableProcessors(), true);

  private final Timer grading;

  public Marker(MeterRegistry metrics) {
    grading =
        Timer.builder("grader.grading")
            .description(
                "Time to mark a sheet that is submitted or checked, with any wait for the slow lane")
            .serviceLevelObjectives(
                LongStream.of(1, 5, 25, 100, 250, 1_000, 5_000, 30_000)
                    .mapToObj(Duration::ofMillis)
                    .toArray(Duration[]::new))
            .register(metrics);
    Gauge.builder("grader.slow.sheets", slowLane, SlowLane::size)
        .description("Sheets in the slow lane of this server")
        .register(metrics);
  }

  /** The full report. If the grader itself fails, every task waits for review. */
  public Report mark(Student student, Grader grader, String name, byte[] sheet) {
    Supplier<Report> marking = () -> grade(grader, name, sheet);
    Timer.Sample start = Timer.start();
    Report report;
    try {
      Optional<Report> quick = sheet.length > QUICK_BYTES ? Optional.empty() : quickly(marking);
      report = quick.orElseGet(() -> slowLane.run(student, marking));
    } catch (Refusal refusal) {
      throw refusal;
    } catch (RuntimeException | StackOverflowError e) {
      Log.error(
          "The grader failed on a sheet of " + student.login() + ", which is kept for review", e);
      report = grader.unmarked(name, "");
    }
    start.stop(grading);
    return report;
  }

  /** The full report of work that is not kept. If it is slow, it runs only on a core left idle. */
  public Report markIfRoom(Grader grader, byte[] sheet) {
    if (sheet.length > QUICK_BYTES) {
      throw new Refusal(413, "too-large", "This answer is too long to be checked here.");
    }
    Supplier<Report> marking = () -> grade(grader, "", sheet);
    return quickly(marking)
        .or(() -> slowLane.runIfFree(marking))
        .orElseThrow(
            () ->
                new Refusal(
                    503,
                    "try-again",
                    "This answer takes long to check, and the server is busy. Try again in a minute."));
  }

  /** How a sheet is read, without marks. If the grader itself fails, no answer is listed. */
  public Reading read(Grader grader, byte[] sheet) {
    try {
      return grader.read(sheet);
    } catch (RuntimeException | StackOverflowError e) {
      Log.error("The grader failed to read a sheet, which is kept", e);
      return new Reading(List.of(), List.of());
    }
  }

  private Optional<Report> quickly(Supplier<Report> marking) {
    quickLane.acquireUninterruptibly();
    try {
      return Allowance.within(QUICK_WORK, marking);
    } finally {
      quickLane.release();
    }
  }

  /** The one call of the core, for submissions and regrades alike. */
  public Report grade(Grader grader, String name, byte[] sheet) {
    return grader.grade(name, sheet);
  }
}
