package formalgrader.server.account;

import static java.util.Objects.requireNonNull;

import formalgrader.server.access.RosterTrust;
import formalgrader.server.audit.AuditLog;
import formalgrader.server.database.Sql;
import formalgrader.server.web.Refusal;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Where a link that opens an account may be mailed. */
@ApplicationScoped
public class Addresses {
  private static final String ATOM = "[\\w!#$%&'*+/=?^`{|}~-]+";
  private static final Pattern ADDRESS =
      Pattern.compile(ATOM + "(\\." + ATOM + ")*@[A-Za-z\\d-]+(\\.[A-Za-z\\d-]+)*");
  private static final int LONGEST = 254;

  /** An account's address, or why it has none. */
  public sealed interface Reach {}

  /** One mailbox. */
  public record At(String address) implements Reach {}

  /** The reason is for the staff of the account's courses. */
  public record Nowhere(String reason) implements Reach {}

  @Inject Sql sql;
  @Inject Clock clock;
  @Inject RosterTrust rosters;
  @Inject AuditLog audit;

  /** One plain mailbox, with nothing that means more in a header or a command. */
  public static boolean isAddress(String text) {
    return text.length() <= LONGEST && ADDRESS.matcher(text).matches();
  }

  /** The owner's own; else that of the rosters, if it counts; else the login, if it is one. */
  public Reach of(User user) {
    Optional<String> own = own(user);
    if (own.isPresent()) {
      return new At(own.get());
    }
    RosterTrust.Word word = rosters.on(user.id(), RosterTrust.Field.EMAIL);
    if (word instanceof RosterTrust.Agreed agreed) {
      return isAddress(agreed.value())
          ? new At(agreed.value())
          : new Nowhere("the address on the roster is not a valid one");
    }
    if (isAddress(user.login())) {
      return new At(user.login());
    }
    return new Nowhere(
        switch ((RosterTrust.Doubt) word) {
          case MISSING -> "no address on the roster";
          case STAFF -> "staff get no link at a roster's address; hand them one yourself";
          case DISPUTED ->
              "another course has a different address for them, or none; the site admin can hand them a link";
        });
  }

  public Optional<String> own(User user) {
    return sql.first(
        "select own_address from account where id = ? and own_address is not null",
        row -> row.getString(1),
        user.id());
  }

  /** What a confirmation link would confirm. */
  public record Confirmation(User user, String address) {}

  @Transactional
  public Confirmation awaiting(String secret) {
    return Credential.claim(secret, List.of(Credential.Kind.ADDRESS), clock.instant())
        .map(
            link ->
                new Confirmation(
                    Account.<Account>findById(requireNonNull(link.accountId)).user(),
                    requireNonNull(link.sentTo)))
        .orElseThrow(
            () ->
                new Refusal(
                    410,
                    "expired",
                    "This link has been used or has expired. Ask for a new one on your account page."));
  }

  @Transactional
  public void confirm(String secret) {
    Confirmation confirmed = awaiting(secret);
    User user = confirmed.user;
    sql.update("update account set own_address = ? where id = ?", confirmed.address, user.id());
    Credential.delete("accountId = ?1 and kind = ?2", user.id(), Credential.Kind.ADDRESS);
    audit.record(
        null,
        user.login(),
        List.of(new AuditLog.Event("address", user.login(), "", "confirmed", "")));
  }

  /** For when an account is given back to its owner: whoever had it may have left their address. */
  public void forgetOwn(long account) {
    sql.update("update account set own_address = null where id = ?", account);
    sql.update("delete from letter where account_id = ? and kind = 'CONFIRMATION'", account);
  }
}
