package formalgrader.server.policy;

import formalgrader.exercise.Assignment;
import formalgrader.report.Points;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * An assignment as it stands for one student. Nothing derived from it is stored, so a change to a
 * deadline also applies to work already handed in.
 *
 * @param closes never after {@code reveal}: whoever can see the solution can no longer submit
 */
public record Terms(
    Assignment assignment,
    ZoneId zone,
    Optional<Instant> due,
    Optional<Instant> closes,
    Optional<Instant> reveal,
    Optional<Integer> attempts,
    boolean extended) {
  private static final BigDecimal ALL = BigDecimal.valueOf(100);

  /** Where a standing extension and one for the assignment both apply, the more generous does. */
  public static Terms of(Assignment assignment, ZoneId zone, List<Extension> granted) {
    List<Extension> extensions =
        granted.stream().filter(extension -> extension.covers(assignment)).toList();
    UnaryOperator<Instant> moved =
        time ->
            extensions.stream()
                .map(extension -> extension.move(time, assignment, zone))
                .reduce(time, Terms::later);
    Optional<Instant> due = assignment.due().map(moved);
    Optional<Instant> closes = assignment.closes().map(moved);
    boolean moreTime = !due.equals(assignment.due()) || !closes.equals(assignment.closes());
    Optional<Instant> reveal =
        revealTime(assignment)
            .map(moved)
            .map(time -> moreTime ? later(time, due.or(() -> closes).orElse(time)) : time);
    int moreAttempts = extensions.stream().mapToInt(Extension::attempts).max().orElse(0);
    return new Terms(
        assignment,
        zone,
        due,
        Stream.concat(closes.stream(), reveal.stream()).min(Comparator.naturalOrder()),
        reveal,
        assignment.attempts().map(limit -> limit + moreAttempts),
        moreTime || (moreAttempts > 0 && assignment.attempts().isPresent()));
  }

  private static Optional<Instant> revealTime(Assignment assignment) {
    if (assignment.reveal() instanceof Assignment.At at) {
      return Optional.of(at.time());
    }
    return switch ((Assignment.Milestone) assignment.reveal()) {
      case NEVER -> Optional.empty();
      case DUE -> assignment.due();
      case CLOSES -> assignment.closes();
    };
  }

  private static Instant later(Instant one, Instant other) {
    return one.isAfter(other) ? one : other;
  }

  /** A deadline includes its whole second. */
  private static boolean isPast(Optional<Instant> deadline, Instant time) {
    return deadline.isPresent() && time.getEpochSecond() > deadline.get().getEpochSecond();
  }

  public boolean isOpen(Instant now) {
    return assignment.opens().filter(now::isBefore).isEmpty() && !isPast(closes, now);
  }

  public boolean isRevealed(Instant now) {
    return isPast(reveal, now);
  }

  /**
   * Started days since the due time. A day runs to the same time on the clock, be it 23 or 25
   * hours.
   */
  public int daysLate(Instant submitted) {
    if (!isPast(due, submitted)) {
      return 0;
    }
    ZonedDateTime deadline = due.orElseThrow().atZone(zone);
    int days = (int) Math.max(1, Duration.between(deadline.toInstant(), submitted).toDays() - 1);
    while (isPast(Optional.of(deadline.plusDays(days).toInstant()), submitted)) {
      days++;
    }
    return days;
  }

  /** In per cent. */
  public BigDecimal penalty(Instant submitted) {
    return Points.plain(
        assignment
            .late()
            .perDay()
            .multiply(BigDecimal.valueOf(daysLate(submitted)))
            .min(assignment.late().most()));
  }

  public BigDecimal afterPenalty(BigDecimal score, Instant submitted) {
    return isPast(due, submitted)
        ? Points.share(score, ALL.subtract(penalty(submitted)), ALL)
        : score;
  }
}
