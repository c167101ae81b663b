package formalgrader.server.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Frame;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;

/** Checks a page with axe-core's default rules: WCAG A and AA, and its best practices. */
public final class Axe {
  /** Without {@code preload}, axe would fetch the style sheet again on every run. */
  private static final String RUN =
      """
      async () => (await axe.run({ preload: false, resultTypes: ['violations'] })).violations.flatMap(
        (rule) => rule.nodes.map((node) =>
          `${rule.id} at ${node.target}: ${node.failureSummary.replace(/\\s+/g, ' ')}`))""";

  private static final String SCRIPT = script();

  private Axe() {}

  /** Checks the page as it stands now, in its present size and colour scheme. */
  public static void assertClean(Page page) {
    assertThat(violations(page.mainFrame())).as("what axe finds on " + page.url()).isEmpty();
  }

  /** One line for each rule and element that breaks it, in this frame alone. */
  public static List<String> violations(Frame frame) {
    // The content security policy would refuse a script tag.
    if (frame.evaluate("typeof axe").equals("undefined")) {
      frame.evaluate("() => {" + SCRIPT + "\n}");
    }
    return ((List<?>) frame.evaluate(RUN)).stream().map(String::valueOf).toList();
  }

  private static String script() {
    try (InputStream script = requireNonNull(Axe.class.getResourceAsStream("/axe.min.js"))) {
      return new String(script.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
