package formalgrader.server.lti.platform;

import formalgrader.server.lti.platform.TestPlatform.Manner;
import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** What the endpoints share. Its monitor guards courses, links, columns and pending launches. */
final class Lms {
  // Ports are reused, and so are issuers. Numbers that never repeat keep such platforms apart.
  private static final AtomicInteger NUMBERS = new AtomicInteger(100);

  final Manner manner;
  final Clock clock;
  final String address;
  final String issuer;
  final String signOn;
  final String clientId;
  final String deploymentId;
  final SigningKeys keys;
  final ToolSignatures signatures = new ToolSignatures(this);
  final Map<String, Course> courses = new ConcurrentHashMap<>();
  final Map<String, Supplier<String>> pages = new ConcurrentHashMap<>();
  final Map<String, Launch> launchesByHint = new HashMap<>();
  final Map<String, Launch> selections = new HashMap<>();
  final List<String> violations = new CopyOnWriteArrayList<>();
  final List<String> refusals = new CopyOnWriteArrayList<>();
  private final Map<String, String> subjectsByUsername = new HashMap<>();

  volatile Tool tool;
  volatile boolean namesHidden;
  volatile int pageSize;
  volatile UnaryOperator<String> nextLink = UnaryOperator.identity();

  Lms(Manner manner, Clock clock, String address, String issuer, String signOn) {
    this.manner = manner;
    this.clock = clock;
    this.address = address;
    this.issuer = issuer;
    this.signOn = signOn;
    boolean canvas = manner == Manner.CANVAS;
    clientId = canvas ? "10000000000" + number() : opaque().substring(0, 15);
    deploymentId = canvas ? number() + ":" + opaque() : number();
    pageSize = canvas ? 50 : Integer.MAX_VALUE;
    keys = new SigningKeys(canvas);
  }

  static String number() {
    return String.valueOf(NUMBERS.incrementAndGet());
  }

  static String opaque() {
    return UUID.randomUUID().toString().replace("-", "");
  }

  boolean canvas() {
    return manner == Manner.CANVAS;
  }

  String authUrl() {
    return signOn + (canvas() ? "/api/lti/authorize_redirect" : "/mod/lti/auth.php");
  }

  String tokenUrl() {
    return signOn + (canvas() ? "/login/oauth2/token" : "/mod/lti/token.php");
  }

  String jwksUrl() {
    return signOn + (canvas() ? "/api/lti/security/jwks" : "/mod/lti/certs.php");
  }

  Tool tool() {
    Tool installed = tool;
    if (installed == null) {
      throw Refusal.mistake(401, "no tool is installed");
    }
    return installed;
  }

  boolean showsNames() {
    return !namesHidden && tool().seesNames();
  }

  boolean showsEmail() {
    return !namesHidden && tool().seesEmail();
  }

  /** Canvas counts the student id as part of the name. Moodle sends it to every tool. */
  boolean showsStudentIds() {
    return canvas() ? showsNames() : !namesHidden;
  }

  /** Moodle's subject is its row number for the user. */
  synchronized String subject(String username) {
    String fresh = canvas() ? UUID.randomUUID().toString() : number();
    return username.isEmpty()
        ? fresh
        : subjectsByUsername.computeIfAbsent(username, unused -> fresh);
  }

  /** Serves a page that is made anew at each visit, and returns its URL. */
  String page(Supplier<String> html) {
    String url = address + "/pages/" + number();
    pages.put(url, html);
    return url;
  }

  void note(String where, Refusal refusal) {
    String line = where + ": " + refusal.status + " " + refusal.getMessage();
    refusals.add(line);
    if (refusal.mistake) {
      violations.add(line);
    }
  }
}
