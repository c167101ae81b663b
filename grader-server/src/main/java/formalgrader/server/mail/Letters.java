package formalgrader.server.mail;

import formalgrader.server.account.Addresses;
import formalgrader.server.account.Credential;
import formalgrader.server.account.MailedLinks;
import formalgrader.server.account.Passwords;
import formalgrader.server.account.User;
import formalgrader.server.database.Sql;
import formalgrader.server.sso.Provider;
import formalgrader.server.sso.Ties;
import formalgrader.server.web.SiteAddress;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Optional;

/**
 * Writes a letter at the moment of sending, so that its link is never stored, has its whole life
 * before it, and goes to the address that counts now.
 */
@ApplicationScoped
class Letters {
  private static final int LONGEST_NAME = 120;

  sealed interface Draft {}

  record Letter(String address, String subject, String text, Optional<MailedLinks.Link> link)
      implements Draft {}

  record Undeliverable(String reason) implements Draft {}

  /** The person has left the course, or has got in by another way. */
  record Needless() implements Draft {}

  private record Place(String name, String course) {}

  @Inject Sql sql;
  @Inject SiteAddress site;
  @Inject Addresses addresses;
  @Inject MailedLinks links;
  @Inject Passwords passwords;
  @Inject Provider provider;
  @Inject Ties ties;

  Draft write(Outbox.Entry entry) {
    Addresses.Reach reach =
        entry.kind() == Outbox.Kind.CONFIRMATION
            ? new Addresses.At(entry.address())
            : addresses.of(entry.user());
    if (!(reach instanceof Addresses.At at)) {
      return new Undeliverable(((Addresses.Nowhere) reach).reason());
    }
    return switch (entry.kind()) {
      case INVITATION ->
          placeOf(entry)
              .filter(place -> !passwords.has(entry.user()) && !ties.isTied(entry.user()))
              .<Draft>map(place -> invitation(entry.user(), at.address(), place))
              .orElseGet(Needless::new);
      case RESET ->
          ties.isTied(entry.user()) && !passwords.has(entry.user())
              ? reminder(entry.user(), at.address())
              : reset(entry.user(), at.address());
      case CONFIRMATION -> confirmation(entry.user(), at.address());
    };
  }

  private Optional<Place> placeOf(Outbox.Entry entry) {
    return sql.first(
        "select m.name, c.title from member m join course c on c.id = m.course_id where c.id = ? and m.account_id = ? and not m.dropped",
        row ->
            new Place(
                oneLine(row.getString(1), LONGEST_NAME), oneLine(row.getString(2), LONGEST_NAME)),
        entry.course(),
        entry.user().id());
  }

  private Letter invitation(User user, String address, Place place) {
    MailedLinks.Link link = links.issue(Credential.Kind.INVITATION, user, address);
    String text =
        """
        Hello %s,

        You are on the roster of %s in Formal Grader, with the login %s.
        Choose your password here:

        %s/password/%s

        The link works once, for %d days.
        """
            .formatted(
                place.name,
                place.course,
                user.login(),
                site.get(),
                link.secret(),
                link.life().toDays());
    return new Letter(
        address,
        "Your invitation to " + inSubject(place.course),
        provider.isOn()
            ? text + "You can also sign in with your university account at " + site.get() + "\n"
            : text,
        Optional.of(link));
  }

  private Letter reset(User user, String address) {
    MailedLinks.Link link = links.issue(Credential.Kind.FORGOTTEN, user, address);
    return new Letter(
        address,
        "Your password for Formal Grader",
        """
        Someone asked for a new password for the login %s. If it was you, choose one here:

        %s/password/%s

        The link works once, for %d minutes. If you did not ask, do nothing: your password stays.
        """
            .formatted(user.login(), site.get(), link.secret(), link.life().toMinutes()),
        Optional.of(link));
  }

  /** A link would get round the provider, with its second factor and its closed accounts. */
  private Letter reminder(User user, String address) {
    return new Letter(
        address,
        "Signing in to Formal Grader",
        """
        Someone asked for a new password for the login %s, which has none.
        Sign in with your university account:

        %s/sign-in

        If you have forgotten that account's password, ask your university's help desk.
        """
            .formatted(user.login(), site.get()),
        Optional.empty());
  }

  private Letter confirmation(User user, String address) {
    MailedLinks.Link link = links.issue(Credential.Kind.ADDRESS, user, address);
    return new Letter(
        address,
        "Confirm your address for Formal Grader",
        """
        Password links for the login %s are to come to this address. If that is you, confirm it here:

        %s/address/%s

        The link works once, for %d hours. If you did not ask, do nothing.
        """
            .formatted(user.login(), site.get(), link.secret(), link.life().toHours()),
        Optional.of(link));
  }

  /** Mail programs would decode what follows "=?", and the mailer garbles signs such as emoji. */
  private static String inSubject(String text) {
    return text.replaceAll("[^\\x{0}-\\x{FFFF}]", "").replace("=?", "= ?");
  }

  /** Someone else's text, with nothing that could start a header or a paragraph. */
  static String oneLine(String text, int longest) {
    String line = text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " ").strip();
    return line.codePointCount(0, line.length()) <= longest
        ? line
        : line.substring(0, line.offsetByCodePoints(0, longest)) + "…";
  }
}
