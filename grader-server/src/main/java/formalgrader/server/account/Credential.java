package formalgrader.server.account;

import formalgrader.server.database.Row;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.LockModeType;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A secret that stands for an account. Only its hash is stored. */
@Entity
public class Credential extends Row {
  /** What the secret is good for, and for how long. */
  public enum Kind {
    TOKEN(null),
    SESSION(Duration.ofDays(14)),

    /** A browser that has signed in before. It opens nothing, but its tries are counted apart. */
    DEVICE(Duration.ofDays(365)),
    INVITATION(Duration.ofDays(14)),
    RESET(Duration.ofDays(2)),
    /** A password link that was asked for from the sign-in page. */
    FORGOTTEN(Duration.ofMinutes(30)),
    /** A link that confirms the address it was mailed to. */
    ADDRESS(Duration.ofHours(24)),
    /** A browser that is on its way to the identity provider, to tie its account. */
    TIE(Duration.ofMinutes(15)),
    /** A command line that waits for approval. It has no account until then. */
    PENDING(Duration.ofMinutes(10));

    final @Nullable Duration life;

    Kind(@Nullable Duration life) {
      this.life = life;
    }
  }

  @Enumerated(EnumType.STRING)
  public Kind kind;

  public String hash;
  public @Nullable Long accountId;
  public @Nullable Long issuerId;

  /** See {@link User#via}. */
  public @Nullable Long via;

  /** The address that a link was mailed to. Such a link has no issuer. */
  public @Nullable String sentTo;

  public String label;
  public Instant created;
  public @Nullable Instant expires;

  protected Credential() {}

  Credential(Kind kind, String secret, @Nullable Long accountId, String label, Instant now) {
    this.kind = kind;
    this.hash = Secrets.hash(secret);
    this.accountId = accountId;
    this.label = label;
    this.created = now;
    this.expires = kind.life == null ? null : now.plus(kind.life);
  }

  /** The live credential of a secret, locked so that it can be used up just once. */
  static Optional<Credential> claim(String secret, List<Kind> kinds, Instant now) {
    return find("hash = ?1 and kind in ?2 and expires > ?3", Secrets.hash(secret), kinds, now)
        .withLock(LockModeType.PESSIMISTIC_WRITE)
        .singleResultOptional();
  }
}
