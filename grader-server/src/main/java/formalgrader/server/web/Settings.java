package formalgrader.server.web;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.util.Optional;

/** The server's settings. Each is also an environment variable, such as {@code GRADER_URL}. */
@ConfigMapping(prefix = "grader")
public interface Settings {
  /** The address that users know the server by, if it stands behind a proxy. */
  Optional<String> url();

  /** The first password of {@code admin}. */
  Optional<String> adminPassword();

  @WithDefault("false")
  boolean resetAdmin();

  @WithDefault("false")
  boolean demo();

  /** The folder of the sample course. */
  @WithDefault("exercises")
  String sampleCourse();

  /** The command line's jar, which the dashboard offers. */
  Optional<String> cliJar();

  /** Sheets that one person may submit or check in a minute. */
  @WithDefault("30")
  int sheetsPerMinute();
}
