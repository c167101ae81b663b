package formalgrader.server.policy;

import static java.util.stream.Collectors.joining;

import formalgrader.exercise.Assignment;
import formalgrader.message.Plural;
import formalgrader.server.access.Student;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * More time or attempts for one student.
 *
 * @param assignment empty for a standing extension
 * @param until a new due time, in place of days
 * @param minutes extra time in timed exams
 * @param held by exam, what a standing extension gives there, as it came after the end
 */
public record Extension(
    Student student,
    String assignment,
    int days,
    Optional<Instant> until,
    int attempts,
    int minutes,
    String reason,
    Map<String, Time> held) {

  /** The parts of an extension that could reopen an exam. */
  public record Time(int days, int minutes) {}

  Extension(
      Student student,
      String assignment,
      int days,
      Optional<Instant> until,
      int attempts,
      int minutes,
      String reason) {
    this(student, assignment, days, until, attempts, minutes, reason, Map.of());
  }

  Extension holding(Map<String, Time> others) {
    return new Extension(
        student, assignment, days, until, attempts, minutes, reason, Map.copyOf(others));
  }

  /** This extension as it applies to one assignment. */
  Extension in(Assignment other) {
    Time time = held.get(other.id());
    return time == null
        ? this
        : new Extension(student, assignment, time.days, until, attempts, time.minutes, reason);
  }

  boolean covers(Assignment other) {
    return assignment.isEmpty() || assignment.equals(other.id());
  }

  /** This extension, with the old one's time, attempts or minutes where it grants none itself. */
  Extension over(Extension old) {
    Extension timed = days > 0 || until.isPresent() ? this : old;
    return new Extension(
        student,
        assignment,
        timed.days,
        timed.until,
        attempts > 0 ? attempts : old.attempts,
        minutes > 0 ? minutes : old.minutes,
        reason.isEmpty() ? old.reason : reason);
  }

  /** Moves one of an assignment's times as far as this moves its due time. */
  Instant move(Instant time, Assignment of, ZoneId zone) {
    if (until.isEmpty()) {
      return time.atZone(zone).plusDays(days).toInstant();
    }
    Instant from = of.due().or(of::closes).orElse(time);
    return time.plus(Duration.between(from, until.get()));
  }

  public String describe(ZoneId zone) {
    return Stream.of(
            days > 0 ? "+" + Plural.of(days, "day") : "",
            until
                .map(
                    time ->
                        "until " + time.atZone(zone).toLocalDateTime().toString().replace('T', ' '))
                .orElse(""),
            minutes > 0 ? "+" + Plural.of(minutes, "minute") : "",
            attempts > 0 ? "+" + Plural.of(attempts, "attempt") : "")
        .filter(part -> !part.isEmpty())
        .collect(joining(", "));
  }
}
