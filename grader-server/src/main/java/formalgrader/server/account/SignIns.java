package formalgrader.server.account;

import formalgrader.analysis.Lazy;
import formalgrader.api.AccountApi;
import formalgrader.server.database.Batch;
import formalgrader.server.database.Sql;
import formalgrader.server.web.Refusal;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Turns passwords and approvals into tokens and sessions, and those back into users. */
@ApplicationScoped
public class SignIns {
  private static final Duration WINDOW = Duration.ofMinutes(10);
  private static final int WRONG_CODES = 10;

  /** Checked when there is no such account, so that the time taken does not tell. */
  private final Lazy<String> decoy = new Lazy<>(() -> PasswordHashes.of(Secrets.fresh()));

  @Inject Sql sql;
  @Inject Clock clock;
  @Inject Throttle throttle;
  @Inject Guesses guesses;

  public User verify(String login, String password, String address) {
    return verify(login, password, address, "");
  }

  /**
   * Checks a password. {@code device} is the secret of a browser that has signed in before, or
   * anything else.
   */
  public User verify(String login, String password, String address, String device) {
    Optional<Account> account = QuarkusTransaction.requiringNew().call(() -> Account.named(login));
    boolean known =
        userOf(sql.batch(), device, Credential.Kind.DEVICE)
            .get()
            .filter(user -> user.login().equals(Account.normalised(login)))
            .isPresent();
    Runnable wasRight = known ? guesses.fromDevice(device) : guesses.fromAddress(login, address);
    Optional<String> hash = account.map(found -> found.passwordHash);
    if (!PasswordHashes.matches(
            password, hash.orElseGet(decoy::get), account.filter(found -> found.admin).isPresent())
        || hash.isEmpty()) {
      throw new Refusal(401, "wrong-password", "The login or the password is wrong.");
    }
    wasRight.run();
    return account.orElseThrow().user();
  }

  /** Checks that the caller owns the whole account, before a way into it is changed. */
  public User confirm(User caller, String password, String address) {
    if (caller.isConfined()) {
      throw Refusal.forbidden(
          "You signed in through a learning platform, which cannot change how this account signs in. Sign out, and sign in here.");
    }
    return verify(caller.login(), password, address);
  }

  /** A new token or session, and the only time that its secret is known. */
  @Transactional
  public String issue(User user, Credential.Kind kind, @Nullable String label) {
    String secret = Secrets.fresh();
    Credential credential =
        new Credential(kind, secret, user.id(), Refusal.text(label, "label", 200), clock.instant());
    credential.via = user.via();
    credential.persist();
    return secret;
  }

  public Supplier<Optional<User>> userOf(Batch batch, String secret, Credential.Kind kind) {
    return batch.first(
        "select a.id, a.login, a.admin and c.via is null, c.via from credential c join account a on a.id = c.account_id where c.hash = ? and c.kind = ? and (c.expires is null or c.expires > ?)",
        row ->
            new User(
                row.getLong(1), row.getString(2), row.getBoolean(3), row.getObject(4, Long.class)),
        Secrets.hash(secret),
        kind.name(),
        clock.instant());
  }

  @Transactional
  public void end(String secret) {
    Credential.delete("hash", Secrets.hash(secret));
  }

  public List<AccountApi.Token> tokens(User user) {
    return Credential.<Credential>list(
            "accountId = ?1 and kind = ?2 order by id", user.id(), Credential.Kind.TOKEN)
        .stream()
        .filter(token -> !user.isConfined() || Objects.equals(token.via, user.via()))
        .map(token -> new AccountApi.Token(token.id, token.label, token.created))
        .toList();
  }

  @Transactional
  public void revoke(User user, long token) {
    if (tokens(user).stream().noneMatch(own -> own.id() == token)) {
      throw Refusal.notFound("token " + token);
    }
    Credential.deleteById(token);
  }

  /** Starts a sign-in that someone approves in a browser by typing its code. */
  public AccountApi.PendingSignIn begin(String address) {
    throttle.take("pending " + address, 600, WINDOW, "sign-ins");
    var pending =
        new AccountApi.PendingSignIn(
            Secrets.readable(2).toUpperCase(Locale.ROOT), Secrets.fresh(), "/account");
    QuarkusTransaction.requiringNew()
        .run(
            () ->
                new Credential(
                        Credential.Kind.PENDING,
                        pending.secret(),
                        null,
                        pending.code().replace("-", ""),
                        clock.instant())
                    .persist());
    return pending;
  }

  public void approve(User user, String code) {
    throttle.take("approve " + user.id(), WRONG_CODES, WINDOW, "codes");
    String letters = code.toUpperCase(Locale.ROOT).replaceAll("[^A-Z]", "");
    if (sql.update(
            "update credential set account_id = ?, via = ? where kind = 'PENDING' and label = ? and account_id is null and expires > ?",
            user.id(),
            user.via(),
            letters,
            clock.instant())
        == 0) {
      throw Refusal.invalid(
          "No sign-in is waiting for that code. Check it, or run `grader login` again.");
    }
  }

  @Transactional
  public Optional<AccountApi.NewToken> poll(String secret) {
    Credential pending =
        Credential.claim(secret, List.of(Credential.Kind.PENDING), clock.instant())
            .orElseThrow(
                () ->
                    new Refusal(
                        410,
                        "expired",
                        "The sign-in was not approved in time. Run `grader login` again."));
    if (pending.accountId == null) {
      return Optional.empty();
    }
    Account account = Account.findById(pending.accountId);
    User user = new User(account.id, account.login, account.admin, pending.via);
    pending.delete();
    return Optional.of(
        new AccountApi.NewToken(user.login(), issue(user, Credential.Kind.TOKEN, "command line")));
  }
}
