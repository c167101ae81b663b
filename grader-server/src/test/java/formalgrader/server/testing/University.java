package formalgrader.server.testing;

import formalgrader.server.mail.MailSetup;
import formalgrader.server.web.Variables;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import java.net.InetAddress;
import java.util.HashMap;
import java.util.Map;
import no.nav.security.mock.oauth2.MockOAuth2Server;
import no.nav.security.mock.oauth2.OAuth2Config;

/** An identity provider and a mail server, which the server under test is set up to use. */
public class University implements QuarkusTestResourceLifecycleManager {
  private MockOAuth2Server provider;
  private MailRelay relay;

  @Override
  public Map<String, String> start() {
    provider =
        new MockOAuth2Server(new OAuth2Config(true, "src/test/resources/provider-login.html"));
    provider.start(InetAddress.getLoopbackAddress(), 0);
    relay = new MailRelay();
    // By another name than the server's, so that a browser takes the two for different sites.
    Map<String, String> variables =
        Map.of(
            "GRADER_OIDC_ISSUER", "http://localhost:" + provider.baseUrl().port() + "/university",
            "GRADER_OIDC_CLIENT_ID", "grader",
            "GRADER_OIDC_CLIENT_SECRET", "short",
            "GRADER_SMTP_URL", relay.url(),
            "GRADER_MAIL_FROM", "Grader, Sample University <grader@example.edu>");
    Map<String, String> settings = new HashMap<>(variables);
    settings.putAll(MailSetup.read(Variables.of(variables)).orElseThrow().properties());
    return settings;
  }

  @Override
  public void inject(TestInjector injector) {
    injector.injectIntoFields(relay, new TestInjector.MatchesType(MailRelay.class));
  }

  @Override
  public void stop() {
    provider.shutdown();
    relay.close();
  }
}
