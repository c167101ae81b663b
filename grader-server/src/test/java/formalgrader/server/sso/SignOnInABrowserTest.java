package formalgrader.server.sso;

import static org.assertj.core.api.Assertions.assertThat;

import formalgrader.api.ApiJson;
import formalgrader.server.InChromium;
import formalgrader.server.testing.Await;
import formalgrader.server.testing.Shell;
import formalgrader.server.testing.Site;
import formalgrader.server.testing.Site.Classroom;
import io.quarkus.test.junit.QuarkusTest;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The way to another site and back, under the pages' security policy. */
@QuarkusTest
class SignOnInABrowserTest extends InChromium {
  @Test
  void aStudentApprovesTheCommandLineAndAnInstructorConnects(@TempDir Path home) {
    Classroom course = site.course("", Site.SETS);
    course.roster("login,email\n%-one,one@%.example\n").ok();
    Shell shell = new Shell(home);
    var login = CompletableFuture.supplyAsync(() -> shell.run("login", site.address()));
    Await.until("the code is shown", () -> shell.printed().matches("(?s).*code \\S+\\R"));
    String[] words = shell.printed().strip().split(" ", -1);

    page.navigate(words[1]);
    press("Sign in with your university account");
    atProvider(course.id() + "-student", Visitor.verified("one@" + course.id() + ".example"));
    page.fill("[name=code]", words[words.length - 1]);
    press("Approve");

    assertThat(login.join()).isZero();
    assertThat(shell.printed()).contains("as " + course.one().login());

    signIn(course.teacher(), "/account");
    page.getByLabel("Your password here").fill(Site.PASSWORD);
    press("Connect");
    atProvider(course.id() + "-lecturer", Map.of());
    shows("Your university account is connected");
  }

  private void atProvider(String subject, Map<String, Object> claims) {
    page.fill("[name=username]", subject);
    page.fill("[name=claims]", ApiJson.write(claims));
    press("Continue");
  }
}
