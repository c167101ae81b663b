package formalgrader.server.lti.registry;

import static java.util.Objects.requireNonNullElse;

import formalgrader.server.web.Refusal;
import formalgrader.server.web.Variables;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The scheme, host and port of an address, which is what the site admin approves. */
public final class Origins {
  private Origins() {}

  /** Nothing unless the address is HTTPS, or HTTP on this machine. */
  public static Optional<String> of(String address) {
    URI uri;
    try {
      uri = new URI(address);
    } catch (URISyntaxException e) {
      return Optional.empty();
    }
    if (uri.getScheme() == null
        || uri.getHost() == null
        || uri.getRawUserInfo() != null
        || uri.getPort() > 65_535) {
      return Optional.empty();
    }
    String scheme = uri.getScheme().toLowerCase(Locale.ROOT);
    String host = uri.getHost().toLowerCase(Locale.ROOT);
    boolean secure = scheme.equals("https");
    if (!secure && !(scheme.equals("http") && Variables.isLoopback(uri))) {
      return Optional.empty();
    }
    boolean usualPort = uri.getPort() < 0 || uri.getPort() == (secure ? 443 : 80);
    return Optional.of(scheme + "://" + host + (usualPort ? "" : ":" + uri.getPort()));
  }

  /** {@code what} names the address in the refusal. It is not quoted, as it may hold a password. */
  public static String required(String address, String what) {
    return of(address)
        .orElseThrow(
            () ->
                Refusal.invalid(
                    "The "
                        + what
                        + " must be a whole address that begins with https:// and has no password in it. Plain http:// is for localhost only."));
  }

  public static List<String> all(@Nullable List<String> addresses) {
    return requireNonNullElse(addresses, List.<String>of()).stream()
        .map(address -> required(Refusal.text(address, "address", 500), "platform's address"))
        .distinct()
        .toList();
  }
}
