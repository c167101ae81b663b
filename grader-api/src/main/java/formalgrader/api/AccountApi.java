package formalgrader.api;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Signing in, tokens and passwords. */
public interface AccountApi {
  /** A request for a token. The label says where it is used. */
  record SignIn(String login, String password, @Nullable String label) {
    public SignIn {
      requireNonNull(login, "login");
      requireNonNull(password, "password");
    }
  }

  /** A new token. The server keeps only its hash. */
  record NewToken(String login, String token) {}

  /** A token that can be revoked. */
  record Token(long id, String label, Instant created) {}

  /** One's tokens. */
  record Tokens(List<Token> tokens) {}

  /** A sign-in that waits for its code to be entered at the path, in a browser. */
  record PendingSignIn(String code, String secret, String path) {}

  /** Asks whether a pending sign-in has been approved. */
  record Poll(String secret) {
    public Poll {
      requireNonNull(secret, "secret");
    }
  }

  /** The token, once the sign-in is approved. */
  record PollResult(@Nullable NewToken approved) {}

  /** A new password. To change one's own, give the current one. */
  record NewPassword(String password, @Nullable String current) {
    public NewPassword {
      requireNonNull(password, "password");
    }
  }

  /** A link that sets a password, once. The path is relative to the server's address. */
  record Link(String login, String name, String email, String path, Instant expires) {}

  /** Links, and the members who got none because they are in another course too. */
  record Links(List<Link> links, List<String> skipped) {}

  /** How far a letter has come. {@code SENT} means that the mail server took it. */
  enum Delivery {
    WAITING,
    SENT,
    FAILED
  }

  /** An invitation by mail. The reason says why its last try failed, if it did. */
  record Invitation(String login, String email, Delivery delivery, String reason) {}

  /** The mailed invitations of those in a course who cannot sign in yet. */
  record Mailing(List<Invitation> invitations) {
    public List<Invitation> in(Delivery delivery) {
      return invitations.stream().filter(one -> one.delivery == delivery).toList();
    }

    public long untried() {
      return in(Delivery.WAITING).stream().filter(one -> one.reason.isEmpty()).count();
    }

    /** Why some must wait. */
    public List<String> delays() {
      return in(Delivery.WAITING).stream()
          .map(Invitation::reason)
          .filter(why -> !why.isEmpty())
          .distinct()
          .toList();
    }
  }

  /** The login that an account is to have, or the account that it is to become part of. */
  record OtherLogin(String login) {
    public OtherLogin {
      requireNonNull(login, "login");
    }
  }

  /**
   * What a change to an account touched. {@code login} is what the audit log calls it from now on.
   */
  record Changed(String login, List<String> courses, long submissions) {}

  /** A place in a course. */
  record Membership(String course, String title, Role role, boolean archived) {}

  /** Who is signed in. */
  record Me(String login, boolean admin, List<Membership> courses) {}
}
