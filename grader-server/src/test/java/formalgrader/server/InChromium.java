package formalgrader.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import formalgrader.api.AccountApi;
import formalgrader.server.testing.Client;
import formalgrader.server.testing.Site;
import jakarta.inject.Inject;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;

/** A page in a real browser, whose console must stay clean. */
public abstract class InChromium {
  protected final List<String> complaints = new ArrayList<>();
  private Playwright playwright;
  protected Page page;

  @Inject protected Site site;

  @BeforeEach
  protected void openChromium() {
    Optional<Path> chromium =
        Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
            .flatMap(
                folder -> Stream.of("chromium", "google-chrome").map(name -> Path.of(folder, name)))
            .filter(Files::isExecutable)
            .findFirst();
    if (System.getenv("GRADER_REQUIRE_BROWSER") != null) {
      assertThat(chromium).as("chromium on the PATH").isPresent();
    }
    Assumptions.assumeTrue(
        chromium.isPresent(),
        () -> {
          System.err.println("Browser tests are skipped: there is no chromium on the PATH.");
          return "no chromium";
        });
    playwright =
        Playwright.create(
            new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
    page =
        playwright
            .chromium()
            .launch(new BrowserType.LaunchOptions().setExecutablePath(chromium.orElseThrow()))
            .newContext()
            .newPage();
    page.onConsoleMessage(message -> complaints.add(message.type() + ": " + message.text()));
    page.onPageError(complaints::add);
    page.onDialog(dialog -> complaints.add("a dialog opened"));
  }

  @AfterEach
  protected void theConsoleIsClean() {
    if (playwright != null) {
      playwright.close();
    }
    assertThat(complaints).noneMatch(text -> !text.startsWith("verbose"));
  }

  protected void signIn(Client client, String path) {
    site.as("admin")
        .api(
            "PUT",
            "users/" + client.login() + "/password",
            new AccountApi.NewPassword(Site.PASSWORD, null))
        .ok();
    page.context().clearCookies();
    page.navigate(site.address() + path);
    page.fill("[name=login]", client.login());
    page.fill("[name=password]", Site.PASSWORD);
    press("Sign in");
  }

  protected void press(String text) {
    page.locator(":is(a, button):text-is('" + text + "')").first().click();
  }

  protected void shows(String text) {
    com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat(page.locator("main"))
        .containsText(
            text,
            new com.microsoft.playwright.assertions.LocatorAssertions.ContainsTextOptions()
                .setTimeout(30_000));
  }
}
