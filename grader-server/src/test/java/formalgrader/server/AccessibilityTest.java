package formalgrader.server;

import static org.assertj.core.api.Assertions.assertThat;

import formalgrader.server.testing.Axe;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;

@QuarkusTest
class AccessibilityTest extends InChromium {
  @Test
  void axeFindsAnInputWithoutALabel() {
    page.navigate(site.address() + "/sign-in");
    Axe.assertClean(page);

    page.evaluate("document.querySelector('main').append(document.createElement('input'))");
    assertThat(Axe.violations(page)).singleElement().asString().startsWith("label at ");
  }
}
