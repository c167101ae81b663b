package formalgrader.server.sso;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import formalgrader.server.database.StartFailure;
import formalgrader.server.web.Variables;
import io.quarkus.oidc.runtime.OidcTenantConfig.Authentication;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SsoSetupTest {
  /** A whole configuration, changed by names and values in turn. */
  static Map<String, String> with(String... changes) {
    Map<String, String> variables =
        new HashMap<>(
            Map.of(
                "GRADER_OIDC_ISSUER", "https://login.example.edu/",
                "GRADER_OIDC_CLIENT_ID", "grader",
                "GRADER_OIDC_CLIENT_SECRET", "hush"));
    for (int i = 0; i < changes.length; i += 2) {
      variables.put(changes[i], changes[i + 1]);
    }
    return variables;
  }

  private static SsoSetup read(String... changes) {
    return SsoSetup.read(Variables.of(with(changes))).orElseThrow();
  }

  @Test
  void itIsOffUntilConfiguredAndThenGoesByTheAddress() {
    assertThat(SsoSetup.read(Variables.of(Map.of("GRADER_OIDC_ISSUER", "")))).isEmpty();
    assertThat(read().match()).isEqualTo(SsoSetup.Match.EMAIL);
    assertThat(read("GRADER_OIDC_CLAIM", "upn").match()).isEqualTo(SsoSetup.Match.LOGIN);
    assertThat(read().toString()).doesNotContain("hush");
  }

  @ParameterizedTest
  @CsvSource({
    "GRADER_OIDC_CLIENT_ID, ''",
    "GRADER_OIDC_ISSUER, login.example.edu",
    "GRADER_OIDC_ISSUER, http://login.example.edu",
    "GRADER_OIDC_ISSUER, https://grader:hush@login.example.edu",
    "GRADER_OIDC_ISSUER, https://login.example.edu/.well-known/openid-configuration",
    "GRADER_OIDC_MATCH, name",
    "GRADER_URL, grader.example.edu"
  })
  void aMistakeIsNamedByItsVariable(String name, String value) {
    assertThatThrownBy(() -> read(name, value))
        .isInstanceOf(StartFailure.class)
        .hasMessageContaining(name)
        .hasMessageNotContaining("hush");
  }

  @Test
  void theSecretIsEncodedForTheBasicHeader() {
    assertThat(read("GRADER_OIDC_CLIENT_SECRET", "a+b/c=~._-").tenant().credentials().secret())
        .hasValue("a%2Bb%2Fc%3D~._-");
  }

  @Test
  void serversBehindAProxyShareItsAddressAndOneKey() {
    Authentication one =
        read("GRADER_URL", "https://grader.example.edu/").tenant().authentication();

    assertThat(one.redirectPath()).hasValue("https://grader.example.edu/sso/callback");
    assertThat(one.cookieForceSecure()).isTrue();
    assertThat(one.stateSecret())
        .isPresent()
        .isEqualTo(read().tenant().authentication().stateSecret());
  }
}
