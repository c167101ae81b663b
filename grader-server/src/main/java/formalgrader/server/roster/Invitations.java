package formalgrader.server.roster;

import formalgrader.api.AccountApi;
import formalgrader.api.CourseApi;
import formalgrader.server.access.Access;
import formalgrader.server.access.Seat;
import formalgrader.server.account.Account;
import formalgrader.server.account.Passwords;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.List;

/** Lets the people on a roster sign in for the first time. */
@ApplicationScoped
public class Invitations {
  @Inject Rosters rosters;
  @Inject Access access;
  @Inject Passwords passwords;

  /** Fresh links for the members who have neither a password nor single sign-on. */
  @Transactional
  public AccountApi.Links invite(Seat seat) {
    List<AccountApi.Link> links = new ArrayList<>();
    List<String> skipped = new ArrayList<>();
    for (CourseApi.Person person :
        rosters.people(seat).stream()
            .filter(member -> !member.dropped() && !member.hasPassword() && !member.singleSignOn())
            .toList()) {
      Account account = Account.named(person.login()).orElseThrow();
      if (access.mayManage(seat.user(), account.id)) {
        AccountApi.Link link = passwords.link(seat.user(), account);
        links.add(
            new AccountApi.Link(
                link.login(), person.name(), person.email(), link.path(), link.expires()));
      } else {
        skipped.add(person.login());
      }
      // Each query checks every entity of the session, which would make a large class quadratic.
      Account.flush();
      Account.getEntityManager().clear();
    }
    return new AccountApi.Links(links, skipped);
  }
}
