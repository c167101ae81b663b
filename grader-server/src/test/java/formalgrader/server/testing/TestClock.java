package formalgrader.server.testing;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;

/** The server's clock in tests. It stands still until it is moved. */
@Singleton
@io.quarkus.test.Mock
public class TestClock extends Clock {
  private volatile Instant now = Instant.parse("2027-03-01T12:00:00Z");

  public void set(String time) {
    now = OffsetDateTime.parse(time).toInstant();
  }

  public void advance(Duration time) {
    now = instant().plus(time);
  }

  @Override
  public Instant instant() {
    return now;
  }

  @Override
  public ZoneId getZone() {
    return ZoneOffset.UTC;
  }

  @Override
  public Clock withZone(ZoneId zone) {
    return Clock.fixed(now, zone);
  }
}
