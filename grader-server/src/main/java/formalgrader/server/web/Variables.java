package formalgrader.server.web;

import formalgrader.server.database.StartFailure;
import io.smallrye.config.Expressions;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.microprofile.config.ConfigProvider;
import org.jspecify.annotations.Nullable;

/**
 * The operator's variables that are checked before anything starts. Some hold secrets, so a failure
 * names the variable and never its value.
 */
public final class Variables {
  private static final int LAST_PORT = 65_535;

  private final Function<String, @Nullable String> values;

  private Variables(Function<String, @Nullable String> values) {
    this.values = values;
  }

  public static Variables of(Map<String, String> environment) {
    return new Variables(environment::get);
  }

  /** Those of the running server, as they are written: a secret may hold a dollar sign. */
  public static Variables current() {
    return new Variables(
        name -> {
          Supplier<String> written =
              () ->
                  Objects.toString(ConfigProvider.getConfig().getConfigValue(name).getValue(), "");
          return Expressions.withoutExpansion(written);
        });
  }

  /** An empty variable counts as not set. */
  public Optional<String> get(String name) {
    return Optional.ofNullable(values.apply(name)).map(String::strip).filter(v -> !v.isEmpty());
  }

  /** Whether a feature is on. It needs all of these variables, or none. */
  public boolean enable(String feature, String... names) {
    List<String> missing = List.of(names).stream().filter(name -> get(name).isEmpty()).toList();
    if (!missing.isEmpty() && missing.size() < names.length) {
      throw new StartFailure(feature + " also needs " + String.join(" and ", missing) + ".");
    }
    return missing.isEmpty();
  }

  /** A URL with a host and one of the schemes, and with no query. */
  public Optional<URI> url(String name, List<String> schemes, String example) {
    return get(name)
        .map(
            text ->
                parse(text)
                    .filter(url -> url.getHost() != null && url.getPort() <= LAST_PORT)
                    .filter(url -> url.getScheme() != null && schemes.contains(url.getScheme()))
                    .filter(url -> url.getRawQuery() == null && url.getRawFragment() == null)
                    .orElseThrow(
                        () -> new StartFailure(name + " must look like " + example + ".")));
  }

  /** The public address, without a slash at its end. */
  public Optional<String> site() {
    return url("GRADER_URL", List.of("http", "https"), "https://grader.example.edu")
        .map(url -> url.toString().replaceFirst("/+$", ""));
  }

  /** Goes by the name alone, since a look-up could give another answer later. */
  public static boolean isLoopback(URI url) {
    return url.getHost().matches("(?i)localhost|127(\\.\\d{1,3}){3}|\\[::1]");
  }

  private static Optional<URI> parse(String text) {
    try {
      return Optional.of(new URI(text));
    } catch (URISyntaxException quotesTheText) {
      return Optional.empty();
    }
  }
}
