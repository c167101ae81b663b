package formalgrader.server.mail;

import formalgrader.server.account.Account;
import formalgrader.server.account.Addresses;
import formalgrader.server.account.Secrets;
import formalgrader.server.account.Throttle;
import formalgrader.server.account.User;
import formalgrader.server.database.Sql;
import formalgrader.server.web.Refusal;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;

/** The letters that people ask for themselves. */
@ApplicationScoped
class LinkRequests {
  /** Shorter than a link's life: whoever is refused has a link that works in their mailbox. */
  private static final Duration WINDOW = Duration.ofMinutes(15);

  private static final int FOR_ONE_NAME = 3;
  private static final int FROM_ONE_PLACE = 60;
  private static final int LONGEST_NAME = 254;

  @Inject Sql sql;
  @Inject Clock clock;
  @Inject Throttle throttle;

  /**
   * Takes a login or an address. One statement stores a request whether or not it names anyone, so
   * neither the answer nor its time tells.
   */
  void forPassword(String typed, String client) {
    String name = Account.normalised(Refusal.text(typed, "login or address", LONGEST_NAME));
    if (name.isEmpty()) {
      throw Refusal.invalid("Give your login or your e-mail address.");
    }
    throttle.take("forgot from " + client, FROM_ONE_PLACE, WINDOW, "requests for links");
    throttle.take("forgot " + Secrets.hash(name), FOR_ONE_NAME, WINDOW, "requests for links");
    sql.update(
        """
        insert into letter (kind, account_id, created, next_try)
        select 'RESET', named.id, ?, ? from (select) always left join (
          select id from account where login = ? or lower(own_address) = ?
          union (select distinct account_id from member where lower(email) = ? order by 1 limit 5)) named on true""",
        clock.instant(),
        clock.instant(),
        name,
        name,
        name);
  }

  void forConfirmation(User user, String typed) {
    String address = typed.strip();
    if (!Addresses.isAddress(address)) {
      throw Refusal.invalid("Give one e-mail address, such as name@example.edu.");
    }
    throttle.take("confirm " + user.id(), FOR_ONE_NAME, WINDOW, "requests for links");
    sql.update(
        "insert into letter (kind, account_id, address, created, next_try) values ('CONFIRMATION', ?, ?, ?, ?)",
        user.id(),
        address,
        clock.instant(),
        clock.instant());
  }
}
