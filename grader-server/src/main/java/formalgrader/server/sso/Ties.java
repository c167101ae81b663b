package formalgrader.server.sso;

import formalgrader.server.access.Seat;
import formalgrader.server.account.Addresses;
import formalgrader.server.account.User;
import formalgrader.server.audit.AuditLog;
import formalgrader.server.database.Sql;
import formalgrader.server.web.Refusal;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Which account each of the provider's people has. A tie is made once and never moved, since logins
 * and addresses are given to new people.
 */
@ApplicationScoped
public class Ties {
  @Inject Sql sql;
  @Inject Provider provider;
  @Inject FirstMatch firstMatch;
  @Inject Addresses addresses;
  @Inject AuditLog audit;

  @Transactional
  User signIn(Identity identity) {
    SsoSetup setup = provider.setup();
    return holder(identity)
        .orElseGet(() -> tie(firstMatch.of(identity, setup), identity, "by " + setup.claim()));
  }

  /** For someone who has proved both that the account and that the identity are theirs. */
  @Transactional
  User connect(User user, Identity identity) {
    return tie(user, identity, "by its owner");
  }

  private User tie(User user, Identity identity, String how) {
    if (sql.update(
            "insert into sso_tie values (?, ?, ?) on conflict do nothing",
            identity.issuer(),
            identity.subject(),
            user.id())
        > 0) {
      log(user, user, "tied " + how);
      return user;
    }
    User holder =
        holder(identity)
            .orElseThrow(
                () ->
                    Refusal.forbidden(
                        "The account that fits you is tied to someone else's university sign-in. If it is yours, ask the site admin to untie it."));
    if (holder.id() != user.id()) {
      throw Refusal.forbidden(
          "This university sign-in is tied to the account "
              + holder.login()
              + ". Ask the site admin to merge the two accounts, or to untie that one.");
    }
    return holder;
  }

  private Optional<User> holder(Identity identity) {
    return sql.first(
        "select a.id, a.login, a.admin from sso_tie t join account a on a.id = t.account_id where issuer = ? and subject = ?",
        row -> new User(row.getLong(1), row.getString(2), row.getBoolean(3)),
        identity.issuer(),
        identity.subject());
  }

  /** Whether the account can sign in through the provider that is set up now. */
  public boolean isTied(User user) {
    return provider.isOn()
        && sql.number(
                "select count(*) from sso_tie where account_id = ? and issuer = ?",
                user.id(),
                provider.setup().issuer())
            > 0;
  }

  /** The logins in a course that can. */
  public Set<String> inCourse(Seat seat) {
    return provider.isOn()
        ? Set.copyOf(
            sql.list(
                "select login from member join sso_tie using (account_id) where course_id = ? and issuer = ?",
                row -> row.getString(1),
                seat.courseId(),
                provider.setup().issuer()))
        : Set.of();
  }

  /** The tie may have been to the wrong person, so whatever they hold of the account ends too. */
  @Transactional
  public void untie(User admin, User user) {
    if (sql.update("delete from sso_tie where account_id = ?", user.id()) == 0) {
      throw Refusal.invalid("The account `" + user.login() + "` is not tied to a single sign-on.");
    }
    sql.update("delete from credential where account_id = ?", user.id());
    addresses.forgetOwn(user.id());
    log(admin, user, "untied");
  }

  private void log(User actor, User user, String change) {
    audit.record(
        null,
        actor.login(),
        List.of(new AuditLog.Event("single sign-on", user.login(), "", change, "")));
  }
}
