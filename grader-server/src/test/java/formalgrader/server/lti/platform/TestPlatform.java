package formalgrader.server.lti.platform;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * A learning platform on loopback that speaks LTI 1.3 Advantage in the manner of Canvas or Moodle.
 * Where the real one lets a breach of the specification pass, this one refuses it, since another
 * platform would. It shares no code with the tool, so that the two cannot share a mistake.
 */
public final class TestPlatform implements AutoCloseable {
  public enum Manner {
    CANVAS,
    MOODLE
  }

  /** What a person is in a course. {@link Roles} says how each platform reports it. */
  public enum Part {
    TEACHER,
    ASSISTANT,
    STUDENT,
    TEST_STUDENT,
    OBSERVER
  }

  public enum Service {
    KEYS,
    TOKEN,
    MEMBERS,
    COLUMNS,
    SCORES
  }

  private final Lms lms;
  private final Faults faults = new Faults();
  private final Listeners listeners = new Listeners();
  private final Tokens tokens;
  private final Registrations registrations;

  public TestPlatform(Manner manner, Clock clock) {
    String address = listeners.open();
    // Hosted Canvas has three hosts: the school's, the issuer's, and one for keys and tokens.
    boolean apart = manner == Manner.CANVAS;
    lms =
        new Lms(
            manner,
            clock,
            address,
            apart ? listeners.open() : address,
            apart ? listeners.open() : address);
    tokens = new Tokens(lms);
    registrations = new Registrations(lms);
    listeners.start(new Router(lms, faults, tokens, registrations));
  }

  /** The origin of pages and services. It is named localhost, so 127.0.0.1 is another site. */
  public String address() {
    return lms.address;
  }

  /** On Canvas this is not the origin of {@link #address}, nor that of {@link #authUrl}. */
  public String issuer() {
    return lms.issuer;
  }

  public String clientId() {
    return lms.clientId;
  }

  public String deploymentId() {
    return lms.deploymentId;
  }

  public String authUrl() {
    return lms.authUrl();
  }

  public String tokenUrl() {
    return lms.tokenUrl();
  }

  public String jwksUrl() {
    return lms.jwksUrl();
  }

  /** Installs a tool by hand, with every scope and with names shown. */
  public void install(String loginUrl, String launchUrl, String deepLinkUrl, String toolJwksUrl) {
    lms.tool =
        new Tool(
            loginUrl,
            launchUrl,
            deepLinkUrl,
            toolJwksUrl,
            List.of(launchUrl),
            Names.SCOPES,
            true,
            true,
            Map.of());
  }

  /** Sets the custom parameters of every launch. Values such as $User.username are filled in. */
  public void customParameters(Map<String, String> custom) {
    lms.tool = lms.tool().withCustom(custom);
  }

  /** Takes from the installed tool the scopes of MEMBERS, COLUMNS or SCORES. */
  public void withhold(Service service) {
    lms.tool = lms.tool().without(Names.scopesOf(service));
  }

  /** Where an administrator's browser goes to register the tool. It works once. */
  public String registrationUrl(String toolUrl) {
    return registrations.start(toolUrl);
  }

  /** A page that frames the registration, and shows "Registration closed" when the tool says so. */
  public String registrationPage(String toolUrl) {
    return lms.page(() -> Pages.registration(registrationUrl(toolUrl)));
  }

  /** The body of the last registration that was accepted. */
  public Optional<JsonNode> registration() {
    return registrations.last();
  }

  /** From now on signs with a key that was never listed before. */
  public void rotateKeys() {
    lms.keys.rotate();
  }

  /** Makes the access tokens given so far fail with 401 before their time. */
  public void revokeTokens() {
    tokens.revoke();
  }

  /** Leaves names, addresses and ids out of launches and lists of members. */
  public void hideNames(boolean hidden) {
    lms.namesHidden = hidden;
  }

  /** How many members or line items make a page. */
  public void pageSize(int n) {
    lms.pageSize = n;
  }

  /**
   * Lets some calls pass, then fails some. Status 429 comes with Retry-After. Status 0 carries the
   * request out and then drops the connection without a reply.
   */
  public void fail(Service service, int status, int afterSuccesses, int times) {
    faults.fail(service, status, afterSuccesses, times);
  }

  /** Undoes {@link #fail}, {@link #tamper} and {@link #nextLink}. */
  public void heal() {
    faults.heal();
    lms.nextLink = UnaryOperator.identity();
  }

  /** Rewrites the bodies of a service's replies. */
  public void tamper(Service service, UnaryOperator<String> body) {
    faults.tamper(service, body);
  }

  /** Rewrites the URLs of next pages. */
  public void nextLink(UnaryOperator<String> url) {
    lms.nextLink = url;
  }

  /** How many requests a service has had, whatever came of them. */
  public int calls(Service service) {
    return faults.calls(service);
  }

  /** The tool's mistakes: refusals that it could have foreseen, and grades that it cleared. */
  public List<String> violations() {
    return List.copyOf(lms.violations);
  }

  /** Every refusal, also those that are no fault of the tool, as for an unpublished assignment. */
  public List<String> refusals() {
    return List.copyOf(lms.refusals);
  }

  public Course course(String title) {
    Course course = new Course(lms, title);
    lms.courses.put(course.number, course);
    return course;
  }

  @Override
  public void close() {
    listeners.close();
  }
}
