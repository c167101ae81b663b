package formalgrader.exercise;

import formalgrader.message.Phrase;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import java.util.function.Function;

/** Reads the times of a course, which are local to its time zone unless they carry an offset. */
public final class Times {
  private Times() {}

  /** A date alone is the start of that day. */
  public static Optional<Instant> start(String text, ZoneId zone) {
    return read(text, zone, day -> day.atStartOfDay(zone).toInstant());
  }

  /** A date alone is the last second of that day. */
  public static Optional<Instant> end(String text, ZoneId zone) {
    return read(text, zone, day -> day.plusDays(1).atStartOfDay(zone).toInstant().minusSeconds(1));
  }

  private static Optional<Instant> read(
      String text, ZoneId zone, Function<LocalDate, Instant> ofDay) {
    String iso =
        text.strip().replaceFirst(" +", "T").replace(" ", "").replaceFirst("T(\\d):", "T0$1:");
    try {
      if (!iso.matches("\\d{4}-.*")) {
        return Optional.empty();
      }
      if (!iso.contains("T")) {
        return Optional.of(ofDay.apply(LocalDate.parse(iso)));
      }
      boolean offset = iso.matches(".*T.*[Z+-].*");
      return Optional.of(
          offset
              ? OffsetDateTime.parse(iso).toInstant()
              : LocalDateTime.parse(iso).atZone(zone).withLaterOffsetAtOverlap().toInstant());
    } catch (DateTimeParseException e) {
      return Optional.empty();
    }
  }

  public static String expected() {
    return Phrase.EXPECTED_TIME.with();
  }
}
