package formalgrader.server.mail;

import static java.nio.charset.StandardCharsets.UTF_8;

import formalgrader.server.account.Addresses;
import formalgrader.server.database.StartFailure;
import formalgrader.server.web.Variables;
import java.net.URI;
import java.net.URLDecoder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The mail server that the operator has named.
 *
 * @param user empty if the server is used without signing in
 * @param from the sender as a header gives it
 */
public record MailSetup(
    String host, int port, Security security, String user, String password, String from) {
  private static final String URL = "GRADER_SMTP_URL";
  private static final String FROM = "GRADER_MAIL_FROM";
  private static final String EXAMPLE =
      "smtp://host:587 or smtps://user:password@host, with signs such as @ / # in the user and the password percent-encoded";
  private static final Pattern NAMED =
      Pattern.compile("\"?([^\"<>\\\\\\p{Cntrl}]*?)\"? *<([^<>]+)>");

  /** How the connection is protected. */
  public enum Security {
    TLS,
    STARTTLS,
    STARTTLS_IF_OFFERED,
    /** As above, with any certificate: a relay on this host seldom has one for that name. */
    LOOPBACK
  }

  public static Optional<MailSetup> read(Variables variables) {
    if (!variables.enable("Mail", URL, FROM)) {
      return Optional.empty();
    }
    URI url = variables.url(URL, List.of("smtp", "smtps"), EXAMPLE).orElseThrow();
    List<String> signIn =
        url.getRawUserInfo() == null
            ? List.of("", "")
            : List.of(url.getRawUserInfo().split(":", 2));
    if (!url.getRawPath().matches("/?")
        || signIn.size() < 2
        || signIn.get(0).isEmpty() != signIn.get(1).isEmpty()) {
      throw new StartFailure(URL + " must look like " + EXAMPLE + ".");
    }
    boolean signsIn = !signIn.get(0).isEmpty();
    Security security = security(url, signsIn);
    int usualPort = security == Security.TLS ? 465 : signsIn ? 587 : 25;
    return Optional.of(
        new MailSetup(
            url.getHost().replaceAll("[\\[\\]]", ""),
            url.getPort() < 0 ? usualPort : url.getPort(),
            security,
            decoded(signIn.get(0)),
            decoded(signIn.get(1)),
            sender(variables.get(FROM).orElseThrow())));
  }

  private static Security security(URI url, boolean signsIn) {
    if (url.getScheme().equals("smtps")) {
      return Security.TLS;
    }
    if (Variables.isLoopback(url)) {
      return Security.LOOPBACK;
    }
    return signsIn ? Security.STARTTLS : Security.STARTTLS_IF_OFFERED;
  }

  private static String decoded(String part) {
    return URLDecoder.decode(part.replace("+", "%2B"), UTF_8);
  }

  private static String sender(String text) {
    Matcher named = NAMED.matcher(text);
    boolean hasName = named.matches();
    String address = hasName ? named.group(2) : text;
    if (!Addresses.isAddress(address)) {
      throw new StartFailure(
          FROM + " must look like grader@example.edu or Formal Grader <grader@example.edu>.");
    }
    if (!hasName || named.group(1).isEmpty()) {
      return address;
    }
    // The mailer encodes a name that is not ASCII, and passes any other on as it is.
    String name = named.group(1);
    return (name.matches("\\p{ASCII}+") ? '"' + name + '"' : name) + " <" + address + ">";
  }

  /** The settings of Quarkus's mailer, which must be in place before it starts. */
  public Map<String, String> properties() {
    Map<String, String> properties = new HashMap<>();
    properties.put("quarkus.mailer.host", host);
    properties.put("quarkus.mailer.port", Integer.toString(port));
    properties.put("quarkus.mailer.from", from);
    properties.put("quarkus.mailer.tls", Boolean.toString(security == Security.TLS));
    properties.put(
        "quarkus.mailer.start-tls", security == Security.STARTTLS ? "REQUIRED" : "OPTIONAL");
    if (security == Security.LOOPBACK) {
      properties.put("quarkus.mailer.tls-configuration-name", "relay");
      properties.put("quarkus.tls.relay.trust-all", "true");
    }
    if (!user.isEmpty()) {
      properties.put("quarkus.mailer.username", user);
      properties.put("quarkus.mailer.password", password);
    }
    // A dollar sign would start an expression.
    properties.replaceAll((name, value) -> value.replace("$", "\\$"));
    return properties;
  }

  @Override
  public String toString() {
    return "mail through " + host + ":" + port;
  }
}
