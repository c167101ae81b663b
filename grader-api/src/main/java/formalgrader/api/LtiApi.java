package formalgrader.api;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Learning platforms, and the courses that are connected to them. */
public final class LtiApi {
  private LtiApi() {}

  /**
   * A platform as its administrator's page describes it.
   *
   * @param deployments all are accepted if there are none
   * @param origins where its services are, if not at the hosts of the token and key set URLs
   */
  public record Registration(
      String issuer,
      String clientId,
      String authUrl,
      String tokenUrl,
      String jwksUrl,
      @Nullable List<String> deployments,
      @Nullable List<String> origins) {}

  /** {@code origins} are all that the server may call. */
  public record Platform(
      String name,
      String issuer,
      String clientId,
      String authUrl,
      String tokenUrl,
      String jwksUrl,
      List<String> deployments,
      List<String> origins,
      boolean approved,
      List<String> courses) {}

  /** What a platform's administrator enters to register the grader by hand. */
  public record Tool(String loginUrl, String launchUrl, String deepLinkUrl, String jwksUrl) {}

  public record Platforms(Tool tool, List<Platform> platforms) {}

  public record Invite(List<String> origins) {}

  public record Invitation(String url, Instant expires) {}

  /** {@code origins} are added to those that the server may call. */
  public record Approval(boolean approved, @Nullable List<String> origins) {}

  /** With {@code discard}, no earlier key stays published. */
  public record Rotation(boolean discard) {}

  public record Code(String code) {}

  /** With {@code drop}, students who are missing are dropped however many they are. */
  public record Sync(boolean drop) {}

  /** With {@code all}, also the grades that the platform has taken. */
  public record Resend(boolean all) {}

  /**
   * A course on a platform.
   *
   * @param synced when its roster was last read whole
   * @param missing the people whom it no longer lists, but who are too many to be dropped unasked
   * @param assignments those that have a column in its gradebook
   */
  public record Connection(
      long id,
      String platform,
      String title,
      @Nullable OffsetDateTime synced,
      List<String> missing,
      List<String> assignments,
      List<String> notes) {}

  /** Where a grade stands, the most urgent first. */
  public enum State {
    REFUSED,
    /** The platform took it, but shows another grade or none. */
    DIFFERS,
    WAITING,
    HELD,
    SENT
  }

  /** {@code sentScore} is the last that the platform took, at the time {@code sent}. */
  public record Grade(
      String login,
      String assignment,
      State state,
      @Nullable BigDecimal score,
      BigDecimal maxScore,
      String reason,
      @Nullable BigDecimal sentScore,
      @Nullable OffsetDateTime sent) {}

  public record Status(List<Connection> connections, List<String> warnings, List<Grade> grades) {
    public List<Grade> in(State state) {
      return grades.stream().filter(grade -> grade.state == state).toList();
    }
  }
}
