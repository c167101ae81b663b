package formalgrader.server.lti;

import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.JWKSet;
import formalgrader.api.LtiApi;
import formalgrader.server.lti.platform.TestPlatform;
import formalgrader.server.lti.platform.TestPlatform.Manner;
import formalgrader.server.lti.platform.TestPlatform.Part;
import formalgrader.server.lti.platform.TestPlatform.Service;
import formalgrader.server.testing.Client;
import formalgrader.server.testing.Site;
import io.quarkus.test.junit.QuarkusTest;
import java.text.ParseException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Registration, approval, and the server's keys. */
@QuarkusTest
class RegisteringTest extends WithAPlatform {
  private String invite(TestPlatform which, String... origins) {
    return admin()
        .api("POST", pathOf(which) + "/invitation", new LtiApi.Invite(List.of(origins)))
        .as(LtiApi.Invitation.class)
        .url();
  }

  @ParameterizedTest
  @EnumSource(Manner.class)
  void oneUrlRegistersAPlatformOnce(Manner manner) {
    here = site.course("", Site.SETS);
    platform = start(manner);
    String url = invite(platform, platform.address(), platform.issuer());
    assertThat(tab().get(url).body()).contains("not for a browser");
    assertThat(tab().get(platform.registrationUrl(url)).ok().body()).contains(platform.clientId());
    assertThat(tab().get(platform.registrationUrl(url)).status()).isEqualTo(403);
    // Hosted Canvas keeps its keys and tokens on a host that the link did not name.
    assertThat(admin().get("lti/platforms").as(LtiApi.Platforms.class).platforms())
        .filteredOn(each -> each.name().equals(nameOf(platform)))
        .extracting(LtiApi.Platform::approved)
        .containsExactly(manner == Manner.MOODLE);
    assertThat(platform.calls(Service.KEYS) + platform.calls(Service.TOKEN)).isZero();
    admin().api("PUT", pathOf(platform) + "/approval", new LtiApi.Approval(true, null)).ok();

    there = platform.course("Compilers");
    teacher = there.enrol(Part.TEACHER, "Teacher", "", "t", "");
    one = there.enrol(Part.STUDENT, "Student One", here.id() + "@example.edu", "u", "");
    link = there.link(Map.of("assignment", "a"), 10.0);
    connect();
    assertThat(status().connections().get(0).notes()).isEmpty();
    here.handIn(enter(one), Site.RIGHT);
    settle();
    assertThat(link.grade(one)).contains(10.0);
    assertThat(here.teacher().get(here.path("members")).body())
        .contains("Student One", here.id() + "@example.edu");
    assertThat(admin().api("DELETE", pathOf(platform), null).status()).isEqualTo(409);
  }

  @Test
  void nothingIsCalledThatWasNotNamed() {
    platform = start(Manner.MOODLE);
    TestPlatform named = start(Manner.MOODLE);
    assertThat(tab().get(platform.registrationUrl(site.address() + "/lti/register")).status())
        .isEqualTo(403);
    String url = platform.registrationUrl(invite(named, named.address()));
    Client.Reply reply = tab().get(url);
    assertThat(reply.body())
        .contains(platform.address() + " is not approved")
        .doesNotContain(url.replaceFirst(".*registration_token=([^&]+).*", "$1"));
    assertThat(platform.registration()).isEmpty();
    clock.advance(Duration.ofDays(8));
    assertThat(tab().get(url).status()).isEqualTo(403);

    for (String address :
        List.of(
            "http://lms.example.edu",
            "lms.example.edu",
            "https://user:hush@lms.example.edu",
            "file:///etc")) {
      Client.Reply refused =
          admin()
              .api("POST", pathOf(platform) + "/invitation", new LtiApi.Invite(List.of(address)));
      assertThat(refused.status()).as(address).isEqualTo(400);
      assertThat(refused.body()).doesNotContain("hush");
    }
  }

  private List<String> keyIds() throws ParseException {
    List<JWK> keys = JWKSet.parse(tab().get("/lti/jwks").ok().body()).getKeys();
    assertThat(keys).noneMatch(JWK::isPrivate);
    return keys.stream().map(JWK::getKeyID).toList();
  }

  @Test
  void keysArePublishedBeforeTheySignAndAfter() throws ParseException {
    admin().api("POST", "lti/keys", new LtiApi.Rotation(true)).ok();
    List<String> first = keyIds();
    assertThat(first).hasSize(2);
    connected(Manner.CANVAS, "");
    admin().api("POST", "lti/keys", new LtiApi.Rotation(false)).ok();
    assertThat(keyIds()).hasSize(3).containsAll(first);
    platform.revokeTokens();
    assertThat(sync(false).notes()).isEmpty();
    admin().api("POST", "lti/keys", new LtiApi.Rotation(false)).ok();
    assertThat(keyIds()).hasSize(3).contains(first.get(0)).doesNotContain(first.get(1));
    admin().api("POST", "lti/keys", new LtiApi.Rotation(true)).ok();
    assertThat(keyIds()).hasSize(2).doesNotContainAnyElementsOf(first);
  }
}
