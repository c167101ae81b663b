package formalgrader.server.account;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Duration;

/** Makes the links in letters. Anyone can ask for one, so it leaves earlier links as they are. */
@ApplicationScoped
public class MailedLinks {
  /** A new link, and the only time that its secret is known. */
  public record Link(long id, String secret, Duration life) {}

  @Inject Clock clock;

  @Transactional
  public Link issue(Credential.Kind kind, User user, String address) {
    String secret = Secrets.fresh();
    Credential link = new Credential(kind, secret, user.id(), "", clock.instant());
    link.sentTo = address;
    link.persist();
    return new Link(link.id, secret, requireNonNull(kind.life));
  }

  @Transactional
  public void withdraw(Link link) {
    Credential.delete("id", link.id);
  }
}
