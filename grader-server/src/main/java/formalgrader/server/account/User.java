package formalgrader.server.account;

import org.jspecify.annotations.Nullable;

/**
 * Someone who has signed in.
 *
 * @param via the person on a learning platform whose launch this sign-in comes from
 */
public record User(long id, String login, boolean admin, @Nullable Long via) {
  public User(long id, String login, boolean admin) {
    this(id, login, admin, null);
  }

  /** A platform vouches for someone only in its own courses, and not for their whole account. */
  public boolean isConfined() {
    return via != null;
  }
}
