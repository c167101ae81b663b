package formalgrader.server.mail;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import formalgrader.api.AccountApi;
import formalgrader.server.dashboard.Links;
import formalgrader.server.database.Sql;
import formalgrader.server.sso.Visitor;
import formalgrader.server.testing.Await;
import formalgrader.server.testing.Client;
import formalgrader.server.testing.MailRelay;
import formalgrader.server.testing.Shell;
import formalgrader.server.testing.Site;
import formalgrader.server.testing.Site.Classroom;
import formalgrader.server.testing.TestClock;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Invitations and password links, as they arrive at a mail server. */
@QuarkusTest
class MailTest {
  private static final String ROSTER = "login,email\n%-one,one@%.example\n%-two,two@%.example\n";
  private static final String PASSWORD = Links.escape(Site.PASSWORD);

  @Inject Site site;
  @Inject Sql sql;
  @Inject TestClock clock;
  @Inject Postman postman;
  @Inject Outbox outbox;

  MailRelay relay;
  private Classroom course;
  private Client anonymous;

  @BeforeEach
  void enrol() {
    course = site.course("", Site.SETS);
    course.roster(ROSTER).ok();
    anonymous = Client.anonymous(site.address());
  }

  @AfterEach
  void mendTheRelay() {
    relay.takeAll();
  }

  private String address(String name) {
    return name + "@" + course.id() + ".example";
  }

  private void deliver() {
    Await.until(
        "every letter has had its turn",
        () -> {
          postman.round();
          return !outbox.hasDue();
        });
  }

  private Map<String, String> invite(Classroom where) {
    where.teacher().api("POST", where.path("invitations/mail"), null).ok();
    return progress(where);
  }

  private Map<String, String> progress(Classroom where) {
    deliver();
    return where
        .teacher()
        .get(where.path("invitations/mail"))
        .as(AccountApi.Mailing.class)
        .invitations()
        .stream()
        .collect(
            toMap(
                one -> one.login().replace(course.id() + "-", ""),
                one -> (one.delivery() + " " + one.reason()).strip()));
  }

  private Client.Reply forgot(String name) {
    Client.Reply reply = anonymous.form("/forgot-password", "login=" + Links.escape(name));
    deliver();
    return reply;
  }

  private String lastText(String name) throws Exception {
    List<MimeMessage> messages = relay.to(address(name));
    assertThat(messages).as("mail to " + name).isNotEmpty();
    return (String) messages.get(messages.size() - 1).getContent();
  }

  private String lastLink(String name) throws Exception {
    assertThat(lastText(name)).contains(site.address() + "/");
    return lastText(name).replaceFirst("(?s).*?(/(password|address)/\\S+).*", "$1");
  }

  @Test
  void theCommandListsWhoFailedAndARerunMailsOnlyThem(@TempDir Path home) throws Exception {
    course.roster(ROSTER + "%-gone,gone@%.example\n%-none,\n%-odd,a b@%.example\n").ok();
    relay.answer("RCPT TO:<" + address("gone"), "550 5.1.1 No such user");
    Shell shell = new Shell(home);
    shell.run("login", site.address(), "--user", "admin", "--password-stdin");

    assertThat(shell.run("roster", "invite", course.id(), "--mail")).isEqualTo(1);
    assertThat(shell.printed())
        .contains("2 sent, 0 waiting, 5 failed.")
        .containsPattern("-gone .*550 5.1.1 No such user")
        .containsPattern("-none .*no address")
        .containsPattern("-odd .*not a valid")
        .containsPattern("-helper .*staff");
    assertThat(course.teacher().get("/c/" + course.id() + "/roster").body())
        .contains("2 sent, 0 waiting, 5 failed", "No such user");
    String link = lastLink("one");
    assertThat(
            sql.number(
                "select count(*) from (select l::text from letter l union all select c::text from credential c union all select a::text from audit a) stored (line) where strpos(line, ?) > 0",
                link.substring("/password/".length())))
        .isZero();

    relay.takeAll();
    assertThat(invite(course)).containsEntry("gone", "SENT");
    assertThat(relay.to(address("one"))).hasSize(1);
    course.teacher().form("/c/" + course.id() + "/roster/mail", "again=true").ok();
    deliver();
    assertThat(relay.to(address("one"))).hasSize(2);
    assertThat(anonymous.form(link, "password=" + PASSWORD).status()).isEqualTo(303);
    assertThat(anonymous.get(lastLink("one")).status()).isEqualTo(410);
    assertThat(progress(course)).doesNotContainKey("one");
  }

  @Test
  void aCorrectedAddressGetsANewLinkAndTheOldOneDies() throws Exception {
    invite(course);
    course.roster(ROSTER.replace("one@", "right@")).ok();
    invite(course);

    assertThat(anonymous.get(lastLink("one")).status()).isEqualTo(410);
    assertThat(anonymous.get(lastLink("right")).status()).isEqualTo(200);
  }

  @Test
  void anOutageLosesNothingAndABusyMailboxHoldsNobodyUp() throws Exception {
    for (Map.Entry<String, String> outage :
        Map.of("", "", "MAIL FROM", "550 5.7.1 Not from you").entrySet()) {
      relay.takeAll();
      relay.answer(outage.getKey(), outage.getValue());

      assertThat(invite(course).get("two")).startsWith("WAITING the mail server");
    }
    forgot(course.two().login());
    course.handIn(course.one(), Site.HALF);
    relay.takeAll();
    relay.answer("RCPT TO:<" + address("one"), "452 4.2.2 Mailbox full");
    clock.advance(Duration.ofDays(1));

    assertThat(progress(course))
        .containsEntry("one", "WAITING the mail server said: 452 4.2.2 Mailbox full")
        .containsEntry("two", "SENT");
    assertThat(relay.to(address("two"))).hasSize(2);
    assertThat(anonymous.get(lastLink("two")).status()).isEqualTo(200);
    clock.advance(Duration.ofDays(3));
    assertThat(progress(course).get("one")).startsWith("FAILED");
  }

  @Test
  void namesStayText() throws Exception {
    sql.update(
        "update course set title = ? where id = ?",
        "Překladače😀\r\nBcc: spy@example.org",
        course.id());
    sql.update(
        "update member set name = ? where login = ?",
        "Sample <spy@example.org>,\r\n.\r\nŽák",
        course.one().login());
    invite(course);

    MimeMessage message = relay.to(address("one")).get(0);
    assertThat(message.getSubject())
        .isEqualTo("Your invitation to Překladače Bcc: spy@example.org");
    assertThat(message.getAllRecipients()).containsExactly(new InternetAddress(address("one")));
    assertThat(((InternetAddress) message.getFrom()[0]).getPersonal())
        .isEqualTo("Grader, Sample University");
    assertThat(lastText("one")).startsWith("Hello Sample <spy@example.org>, . Žák,");
  }

  @Test
  void aForgottenPasswordTellsNothingCancelsNothingAndIsLimited() throws Exception {
    String login = course.one().login();
    String invitation =
        course
            .teacher()
            .api("POST", "users/" + login + "/link", null)
            .as(AccountApi.Link.class)
            .path();

    assertThat(forgot(login).ok().body()).isEqualTo(forgot(course.id() + "-nobody").ok().body());
    String first = lastLink("one");
    clock.advance(Duration.ofMinutes(31));
    assertThat(anonymous.get(first).status()).isEqualTo(410);

    for (String name : List.of(address("one"), address("nobody"))) {
      assertThat(List.of(forgot(name), forgot(name), forgot(name), forgot(name)))
          .extracting(Client.Reply::status)
          .containsExactly(200, 200, 200, 429);
    }
    assertThat(anonymous.get(invitation).status()).isEqualTo(200);
    assertThat(anonymous.form(lastLink("one"), "password=" + PASSWORD).status()).isEqualTo(303);
    assertThat(anonymous.form(lastLink("one"), "password=" + PASSWORD).status()).isEqualTo(410);
    Client.signIn(site.address(), login, Site.PASSWORD);
    assertThat(sql.number("select count(*) from letter where kind = 'RESET'")).isZero();
  }

  @Test
  void aRosterGetsNoLinkForAnAccountThatReachesFurtherThanItsInstructor() throws Exception {
    Classroom other = site.course("", Site.SETS);
    String thief = "," + address("thief") + "\n";
    other.roster("login,email\n" + course.one().login() + thief).ok();
    other.roster("login,email\n" + course.teacher().login() + thief).ok();
    forgot(course.one().login());
    forgot(course.teacher().login());
    forgot(address("thief"));
    assertThat(invite(other).get("teacher")).startsWith("FAILED staff");
    assertThat(invite(course).get("one")).startsWith("FAILED another course");
    assertThat(relay.to(address("thief"))).isEmpty();

    other.roster("login,email\n" + course.two().login() + "," + address("two") + "\n").ok();
    assertThat(invite(other)).containsEntry("two", "SENT");
    assertThat(anonymous.get(lastLink("two")).status()).isEqualTo(200);
  }

  @Test
  void staffGiveTheirOwnAddressWhichGoesWhenTheAccountIsHandedBack() throws Exception {
    String login = course.teacher().login();
    Runnable handBack =
        () ->
            site.as("admin")
                .api(
                    "PUT",
                    "users/" + login + "/password",
                    new AccountApi.NewPassword(Site.PASSWORD, null))
                .ok();
    handBack.run();
    site.as(login)
        .form("/account/address", "current=" + PASSWORD + "&address=" + address("own"))
        .ok();
    forgot(login);
    assertThat(relay.to(address("own"))).hasSize(1);
    assertThat(anonymous.get(lastLink("own").replace("address", "password")).status())
        .isEqualTo(410);

    anonymous.form(lastLink("own"), "").ok();
    forgot(login);
    assertThat(anonymous.get(lastLink("own")).ok().body()).contains("Choose a password");

    handBack.run();
    forgot(login);
    assertThat(relay.to(address("own"))).hasSize(2);
  }

  @Test
  void someoneWhoUsesSingleSignOnIsRemindedOfItAndGetsNoLink() throws Exception {
    new Visitor(site.address()).signIn(course.id(), Visitor.verified(address("one"))).ok();

    assertThat(invite(course)).doesNotContainKey("one");
    forgot(course.one().login());
    assertThat(lastText("one")).contains("university account").doesNotContain("/password/");
  }
}
