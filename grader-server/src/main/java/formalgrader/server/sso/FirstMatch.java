package formalgrader.server.sso;

import formalgrader.server.access.RosterTrust;
import formalgrader.server.account.Account;
import formalgrader.server.account.User;
import formalgrader.server.web.Refusal;
import io.quarkus.logging.Log;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;

/** Finds the account of someone who comes from the provider for the first time. */
@ApplicationScoped
class FirstMatch {
  @Inject RosterTrust rosters;

  User of(Identity identity, SsoSetup setup) {
    if (identity.claimed().isEmpty()) {
      Log.warn(
          "The provider's ID token has no usable claim `"
              + setup.claim()
              + "`. Have it put that there, or set GRADER_OIDC_CLAIM.");
    }
    String value =
        identity
            .claimed()
            .orElseThrow(
                () ->
                    Refusal.forbidden(
                        "Your university's sign-in did not send a usable \""
                            + setup.claim()
                            + "\", so you cannot be found on a roster. Tell the operator of this site."));
    if (!identity.vouched()) {
      throw Refusal.forbidden(
          "Your university's sign-in has not verified the address "
              + value
              + ", so it cannot open an account. Verify it there, or ask your instructor.");
    }
    SsoSetup.Match match = setup.match();
    String known = "the " + match.noun + " " + value;
    return byLogin(match, value)
        .or(() -> match.field().flatMap(field -> byRoster(field, value, known)))
        .orElseThrow(
            () ->
                Refusal.forbidden(
                    "No roster has "
                        + known
                        + ". Ask your instructor to add you with it, then sign in again."));
  }

  /**
   * A login is what everyone who gave the account a place meant by it, so it also counts for staff.
   * But a provider's "admin" need not be ours.
   */
  private Optional<User> byLogin(SsoSetup.Match match, String value) {
    return Account.named(value)
        .filter(account -> match.includesLogin(value) && !account.admin)
        .filter(account -> rosters.isEnrolled(account.id))
        .map(Account::user);
  }

  private Optional<User> byRoster(RosterTrust.Field field, String value, String known) {
    List<Long> accounts = rosters.listedWith(field, value);
    if (accounts.size() > 1) {
      throw Refusal.forbidden(
          "Several accounts have "
              + known
              + ". Ask your instructor or the site admin to merge them or correct the roster.");
    }
    if (accounts.isEmpty()) {
      return Optional.empty();
    }
    RosterTrust.Word word = rosters.on(accounts.get(0), field);
    if (word instanceof RosterTrust.Agreed agreed && agreed.value().equalsIgnoreCase(value)) {
      return Optional.of(Account.<Account>findById(accounts.get(0)).user());
    }
    throw Refusal.forbidden(
        "A roster has "
            + known
            + (word == RosterTrust.Doubt.STAFF
                ? ", but that alone does not open an account of the staff. Sign in with your password and connect single sign-on on your account page. If you have no password, ask the site admin for a link."
                : ", but not all of that account's courses do. Ask your instructors to put it on each roster. If you have a password, you can also sign in with it and connect single sign-on on your account page."));
  }
}
