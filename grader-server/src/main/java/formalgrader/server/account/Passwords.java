package formalgrader.server.account;

import static java.util.Objects.requireNonNull;

import formalgrader.api.AccountApi;
import formalgrader.server.access.Access;
import formalgrader.server.audit.AuditLog;
import formalgrader.server.database.Sql;
import formalgrader.server.web.Refusal;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.List;
import java.util.Optional;

/** Sets passwords: outright, or through a link that works once. */
@ApplicationScoped
public class Passwords {
  public static final int SHORTEST = 8;
  private static final int LONGEST = 1_000;
  private static final String ADMIN = "admin";
  private static final List<Credential.Kind> LINKS =
      List.of(Credential.Kind.INVITATION, Credential.Kind.RESET, Credential.Kind.FORGOTTEN);

  @Inject Sql sql;
  @Inject Clock clock;
  @Inject AuditLog audit;
  @Inject Access access;
  @Inject Addresses addresses;

  public boolean has(User user) {
    return sql.number(
            "select count(*) from account where id = ? and password_hash is not null", user.id())
        > 0;
  }

  /** Sets a password, and ends every session, token and link of the account. */
  @Transactional
  public void set(User actor, long accountId, String password) {
    if (password.length() < SHORTEST || password.length() > LONGEST) {
      throw Refusal.invalid(
          "A password must have at least " + SHORTEST + " characters and at most " + LONGEST + ".");
    }
    Account account = Account.findById(accountId);
    account.passwordHash = PasswordHashes.of(password);
    Credential.delete("accountId", account.id);
    if (actor.id() != account.id) {
      addresses.forgetOwn(account.id);
    }
    audit.record(
        null, actor.login(), List.of(new AuditLog.Event("password", account.login, "", "set", "")));
  }

  /** A new link, which replaces the account's earlier ones. */
  @Transactional
  public AccountApi.Link link(User issuer, Account account) {
    Credential.delete("accountId = ?1 and kind in ?2", account.id, LINKS);
    String secret = Secrets.fresh();
    Credential link =
        new Credential(
            account.passwordHash == null ? Credential.Kind.INVITATION : Credential.Kind.RESET,
            secret,
            account.id,
            "",
            clock.instant());
    link.issuerId = issuer.id();
    link.persist();
    audit.record(
        null,
        issuer.login(),
        List.of(new AuditLog.Event("password link", account.login, "", "issued", "")));
    return new AccountApi.Link(
        account.login, "", "", "/password/" + secret, requireNonNull(link.expires));
  }

  /** Whose password a link sets. */
  @Transactional
  public User holderOf(String secret) {
    return userOf(requireNonNull(live(secret).accountId));
  }

  private static User userOf(long account) {
    return Account.<Account>findById(account).user();
  }

  /** A link is dead once it could no longer be issued: by its issuer, or to its address. */
  private boolean stands(Credential link) {
    long account = requireNonNull(link.accountId);
    return link.sentTo == null
        ? access.mayManage(userOf(requireNonNull(link.issuerId)), account)
        : addresses.of(userOf(account)) instanceof Addresses.At at
            && at.address().equalsIgnoreCase(link.sentTo);
  }

  private Credential live(String secret) {
    return Credential.claim(secret, LINKS, clock.instant())
        .filter(this::stands)
        .orElseThrow(
            () ->
                new Refusal(
                    410,
                    "expired",
                    "This link has been used or has expired. The sign-in page says how to get a new one."));
  }

  @Transactional
  public User redeem(String secret, String password) {
    Credential link = live(secret);
    User user = userOf(requireNonNull(link.accountId));
    set(user, user.id(), password);
    if (link.sentTo == null) {
      addresses.forgetOwn(user.id());
    }
    return user;
  }

  /**
   * Creates {@code admin} on first start. Returns a link's path if its password is still to be set.
   */
  @Transactional
  public Optional<String> prepareAdmin(Optional<String> firstPassword, boolean reset) {
    sql.update("insert into account (login, admin) values (?, true) on conflict do nothing", ADMIN);
    Account admin = Account.named(ADMIN).orElseThrow();
    if (admin.passwordHash == null && firstPassword.isPresent()) {
      admin.passwordHash = PasswordHashes.of(firstPassword.get());
      Credential.delete("accountId", admin.id);
    }
    return admin.passwordHash == null || reset
        ? Optional.of(link(admin.user(), admin).path())
        : Optional.empty();
  }
}
