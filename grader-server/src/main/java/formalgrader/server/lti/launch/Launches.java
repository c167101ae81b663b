package formalgrader.server.lti.launch;

import formalgrader.api.ApiJson;
import formalgrader.api.Role;
import formalgrader.server.account.Secrets;
import formalgrader.server.account.Throttle;
import formalgrader.server.dashboard.Links;
import formalgrader.server.database.Sql;
import formalgrader.server.lti.registry.Platform;
import formalgrader.server.lti.registry.Platforms;
import formalgrader.server.lti.registry.ToolAddresses;
import formalgrader.server.web.Refusal;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;

/**
 * The launches under way. A platform posts its token from another site, which carries no cookie of
 * ours. So a checked launch gets a ticket, and the request that redeems it proves that it is from
 * the browser that began the launch.
 */
@ApplicationScoped
public class Launches {
  public static final Duration LIFE = Duration.ofMinutes(30);

  /** A whole campus may share one address. */
  private static final int LOGINS_IN_TEN_MINUTES = 6_000;

  /** A platform's request to begin. What it left out is empty. */
  public record Login(
      String issuer, String clientId, String deployment, String loginHint, String messageHint) {}

  /** Where the browser goes next, and the secret that it keeps in a cookie. */
  public record Begun(String authUrl, String browserSecret) {}

  /**
   * A launch whose token was good.
   *
   * @param code what an instructor types to connect its course
   */
  public record Checked(String ticket, Message message, String browserHash, String code) {}

  private record Pending(long platform, String nonce) {}

  @Inject Sql sql;
  @Inject Clock clock;
  @Inject Throttle throttle;
  @Inject Platforms platforms;
  @Inject IdTokens tokens;

  public Platform sender(Login login) {
    if (login.issuer.isEmpty() || login.loginHint.isEmpty()) {
      throw Refusal.invalid(
          "This address begins a launch from a learning platform, and the request lacks `iss` or `login_hint`. Open the grader from your course's page there.");
    }
    return platforms.sending(login.issuer, login.clientId, login.deployment);
  }

  public Begun begin(Login login, ToolAddresses tool, String address) {
    Platform platform = sender(login);
    throttle.take("launch " + address, LOGINS_IN_TEN_MINUTES, Duration.ofMinutes(10), "launches");
    String state = Secrets.fresh();
    String nonce = Secrets.fresh();
    String browser = Secrets.fresh();
    sql.update(
        "insert into lti_launch (hash, platform_id, browser, nonce, expires) values (?, ?, ?, ?, ?)",
        Secrets.hash(state),
        platform.id(),
        Secrets.hash(browser),
        nonce,
        clock.instant().plus(LIFE));
    String query =
        Links.query(
            "scope",
            "openid",
            "response_type",
            "id_token",
            "response_mode",
            "form_post",
            "prompt",
            "none",
            "client_id",
            platform.clientId(),
            "redirect_uri",
            tool.launch(),
            "state",
            state,
            "nonce",
            nonce,
            "login_hint",
            login.loginHint,
            "lti_message_hint",
            login.messageHint);
    return new Begun(
        platform.authUrl() + (platform.authUrl().contains("?") ? "&" + query.substring(1) : query),
        browser);
  }

  /** Checks the token, uses the state up, and returns the ticket. */
  public Checked check(String state, String token, ToolAddresses tool) {
    if (token.isEmpty() || state.isEmpty()) {
      throw Refusal.invalid(
          "The launch has no "
              + (token.isEmpty() ? "signed token (`id_token`)" : "`state`")
              + ". Open the grader from your course's page on the platform.");
    }
    Pending pending =
        sql.first(
                "select platform_id, nonce from lti_launch where hash = ? and nonce is not null and expires > ?",
                row -> new Pending(row.getLong(1), row.getString(2)),
                Secrets.hash(state),
                clock.instant())
            .orElseThrow(Launches::spent);
    Platform platform = platforms.withId(pending.platform).requireApproved();
    Message message = Message.read(platform, tokens.verify(platform, token, pending.nonce, tool));
    String ticket = Secrets.fresh();
    if (sql.update(
            "update lti_launch set hash = ?, nonce = null, message = ?, code = ?, expires = ? where hash = ?",
            Secrets.hash(ticket),
            ApiJson.write(message),
            Secrets.readable(3).toUpperCase(Locale.ROOT),
            clock.instant().plus(LIFE),
            Secrets.hash(state))
        == 0) {
      throw spent();
    }
    return of(ticket);
  }

  public Checked of(String ticket) {
    Checked launch =
        sql.first(
                "select message, browser, code from lti_launch where hash = ? and message is not null and expires > ?",
                row ->
                    new Checked(
                        ticket,
                        ApiJson.read(row.getString(1), Message.class),
                        row.getString(2),
                        row.getString(3)),
                Secrets.hash(ticket),
                clock.instant())
            .orElseThrow(Launches::spent);
    platforms.withId(launch.message.platformId()).requireApproved();
    return launch;
  }

  /** The launch of an instructor that shows this code, however it was typed. */
  public Optional<Message> showing(String code) {
    return sql.first(
            "select message from lti_launch where replace(code, '-', '') = ? and expires > ?",
            row -> ApiJson.read(row.getString(1), Message.class),
            code.toUpperCase(Locale.ROOT).replaceAll("[^A-Z]", ""),
            clock.instant())
        .filter(message -> message.person().role() == Role.INSTRUCTOR);
  }

  public void useUp(Checked launch) {
    if (sql.update("delete from lti_launch where hash = ?", Secrets.hash(launch.ticket)) == 0) {
      throw spent();
    }
  }

  @Scheduled(every = "10m", delayed = "5m", identity = "lti-launches")
  void sweep() {
    sql.update("delete from lti_launch where expires < ?", clock.instant());
  }

  private static Refusal spent() {
    return new Refusal(
        401,
        "launch-refused",
        "This launch has been used already, has expired, or was not begun here. Open the link on the platform again.");
  }
}
