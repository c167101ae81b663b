package formalgrader.server.lti.client;

import static java.util.Objects.requireNonNull;

import java.time.Duration;

/** A call to a platform that did not succeed. Its message is for staff, and holds no secret. */
public final class CallFailure extends RuntimeException {
  /** What trying again would bring. */
  public enum Kind {
    /** The platform is down, busy or does not know us just now. Any other call would fare alike. */
    PASSING,
    /** This one request is not acceptable. */
    REFUSED
  }

  private final Kind kind;
  private final int status;
  private final Duration pause;

  CallFailure(Kind kind, int status, Duration pause, String message) {
    super(message, null, false, false);
    this.kind = kind;
    this.status = status;
    this.pause = pause;
  }

  public static CallFailure passing(String message) {
    return new CallFailure(Kind.PASSING, 0, Duration.ZERO, message);
  }

  public static CallFailure refused(String message) {
    return new CallFailure(Kind.REFUSED, 0, Duration.ZERO, message);
  }

  public Kind kind() {
    return kind;
  }

  /** Of the reply; 0 without one. */
  public int status() {
    return status;
  }

  /** How long the platform has asked to be left alone. */
  public Duration pause() {
    return pause;
  }

  public String reason() {
    return requireNonNull(getMessage());
  }
}
