package formalgrader.server.lti.platform;

import java.net.URI;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/** One launch, from the login request to the signed token. It can be authorized once. */
public final class Launch {
  final Course course;
  final Person person;

  /** Null for deep linking. */
  final Link link;

  final boolean acceptsMany;
  final String number = Lms.number();
  final String data = Lms.opaque();
  private final Lms lms;
  private final String loginHint;
  private final String messageHint;
  private final List<Consumer<Map<String, Object>>> changes = new CopyOnWriteArrayList<>();
  private volatile SigningKeys.Signature signature = SigningKeys.Signature.GENUINE;

  private Launch(Lms lms, Course course, Person person, Link link, boolean acceptsMany) {
    this.lms = lms;
    this.course = course;
    this.person = person;
    this.link = link;
    this.acceptsMany = acceptsMany;
    // Canvas's login hint is not the subject. Moodle's message hint is JSON, so it needs escaping.
    loginHint = lms.canvas() ? Lms.opaque() : person.subject();
    messageHint =
        lms.canvas()
            ? Lms.opaque().repeat(6) + "." + number
            : Json.write(Json.object("cmid", 1, "launchid", "launch_" + number));
  }

  static Launch start(Lms lms, Course course, Person person, Link link, boolean acceptsMany) {
    Launch launch = new Launch(lms, course, person, link, acceptsMany);
    synchronized (lms) {
      lms.launchesByHint.put(launch.messageHint, launch);
    }
    return launch;
  }

  public String loginUrl() {
    return lms.tool().loginUrl();
  }

  /** The form to post to {@link #loginUrl}. */
  public Map<String, String> loginFields() {
    Map<String, String> fields = new LinkedHashMap<>();
    fields.put("iss", lms.issuer);
    fields.put("target_link_uri", target());
    fields.put("login_hint", loginHint);
    fields.put("lti_message_hint", messageHint);
    fields.put("client_id", lms.clientId);
    fields.put("lti_deployment_id", lms.deploymentId);
    if (lms.canvas()) {
      fields.put("canvas_environment", "prod");
    }
    return fields;
  }

  /**
   * Takes the URL to which the tool redirected, and returns the form to post to the tool.
   *
   * @throws AssertionError if the platform refuses the request
   */
  public Map<String, String> authorize(String redirectLocation) {
    synchronized (lms) {
      try {
        Refusal.require(
            redirectLocation.startsWith(lms.authUrl() + "?"),
            404,
            "not the auth endpoint: " + redirectLocation);
        return answer(Request.decode(URI.create(redirectLocation).getRawQuery()));
      } catch (Refusal refusal) {
        lms.note("authorization", refusal);
        throw new AssertionError(
            "The platform refused the launch: " + refusal.getMessage(), refusal);
      }
    }
  }

  /** Alters the claims before they are signed. Nested maps and lists can be altered too. */
  public Launch claims(Consumer<Map<String, Object>> change) {
    changes.add(change);
    return this;
  }

  /** Uses the algorithm "none". */
  public Launch unsigned() {
    return signed(SigningKeys.Signature.NONE);
  }

  /** Names the platform's key, but signs with another. */
  public Launch signedByAStranger() {
    return signed(SigningKeys.Signature.STRANGER);
  }

  /** Uses HS256, with the platform's public key as the secret. */
  public Launch signedWithPublicKeyAsSecret() {
    return signed(SigningKeys.Signature.PUBLIC_KEY_AS_SECRET);
  }

  private Launch signed(SigningKeys.Signature how) {
    signature = how;
    return this;
  }

  String target() {
    return link != null
        ? link.url()
        : Objects.requireNonNull(lms.tool().deepLinkUrl(), "the tool registered no deep linking");
  }

  Map<String, String> answer(Map<String, String> request) {
    expect(request, "scope", "openid");
    expect(request, "response_type", "id_token");
    expect(request, "response_mode", "form_post");
    expect(request, "client_id", lms.clientId);
    expect(request, "login_hint", loginHint);
    expect(request, "lti_message_hint", messageHint);
    if (lms.canvas() || request.containsKey("prompt")) {
      expect(request, "prompt", "none");
    }
    String redirect = request.getOrDefault("redirect_uri", "");
    Refusal.require(
        lms.tool().redirectUris().contains(redirect),
        400,
        "redirect_uri is not registered: " + redirect);
    String nonce = request.getOrDefault("nonce", "");
    Refusal.require(!nonce.isEmpty(), 400, "nonce is missing");
    Refusal.require(
        lms.launchesByHint.remove(messageHint) != null, 400, "lti_message_hint is used up");
    if (link == null) {
      lms.selections.put(number, this);
    }

    Map<String, Object> claims = new LaunchClaims(lms, this).with(nonce);
    changes.forEach(change -> change.accept(claims));
    Map<String, String> fields = new LinkedHashMap<>();
    fields.put("id_token", lms.keys.sign(Json.write(claims), signature));
    fields.put("state", request.getOrDefault("state", ""));
    return fields;
  }

  private static void expect(Map<String, String> request, String name, String value) {
    Refusal.require(
        value.equals(request.get(name)),
        400,
        name + " must be " + value + ", not " + request.get(name));
  }
}
