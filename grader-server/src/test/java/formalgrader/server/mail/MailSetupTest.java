package formalgrader.server.mail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import formalgrader.server.database.StartFailure;
import formalgrader.server.web.Variables;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MailSetupTest {
  private static MailSetup read(String url, String from) {
    return MailSetup.read(Variables.of(Map.of("GRADER_SMTP_URL", url, "GRADER_MAIL_FROM", from)))
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({
    "smtp://mail.example.edu, 25, false, OPTIONAL, false",
    "smtp://user:hush@mail.example.edu, 587, false, REQUIRED, false",
    "smtp://user:hush@127.0.0.1.example.edu:25, 25, false, REQUIRED, false",
    "smtps://user:hush@localhost/, 465, true, OPTIONAL, false",
    "smtp://user:hush@[::1]:2525, 2525, false, OPTIONAL, true"
  })
  void aPasswordLeavesThisHostOnlyUnderCheckedTls(
      String url, String port, String tls, String startTls, boolean anyCertificate) {
    Map<String, String> properties = read(url, "a@example.edu").properties();

    assertThat(properties)
        .containsEntry("quarkus.mailer.port", port)
        .containsEntry("quarkus.mailer.tls", tls)
        .containsEntry("quarkus.mailer.start-tls", startTls);
    assertThat(properties.containsKey("quarkus.tls.relay.trust-all")).isEqualTo(anyCertificate);
  }

  @Test
  void itIsOffUntilConfiguredAndDecodesItsCredentials() {
    MailSetup setup = read("smtp://a%40b:hu+sh%2F:@mail.example.edu", "a@example.edu");

    assertThat(MailSetup.read(Variables.of(Map.of()))).isEmpty();
    assertThat(setup.user() + " " + setup.password()).isEqualTo("a@b hu+sh/:");
    assertThat(setup.toString()).doesNotContain("hu+sh");
  }

  @ParameterizedTest
  @CsvSource({
    "smtp://user:hush@host, '', GRADER_MAIL_FROM",
    "smtp://user:hush@host, Grader, GRADER_MAIL_FROM",
    "'', a@example.edu, GRADER_SMTP_URL",
    "http://user:hush@host, a@example.edu, GRADER_SMTP_URL",
    "smtp://user:hush%@host, a@example.edu, GRADER_SMTP_URL",
    "smtp://user:25/hush@host, a@example.edu, GRADER_SMTP_URL",
    "smtp://a@b:hush@host, a@example.edu, GRADER_SMTP_URL",
    "smtp://hush@host, a@example.edu, GRADER_SMTP_URL",
    "smtp://user:hush@host:99999, a@example.edu, GRADER_SMTP_URL"
  })
  void aMistakeIsNamedByItsVariable(String url, String from, String variable) {
    assertThatThrownBy(() -> read(url, from))
        .isInstanceOf(StartFailure.class)
        .hasMessageContaining(variable)
        .hasMessageNotContaining("hush")
        .hasNoCause();
  }
}
