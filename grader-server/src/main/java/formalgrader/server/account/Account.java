package formalgrader.server.account;

import formalgrader.server.database.Row;
import jakarta.persistence.Entity;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Someone who can sign in, once they have a password. What they are called is kept by each course.
 */
@Entity
public class Account extends Row {
  private static final Pattern LOGIN = Pattern.compile("[\\p{L}\\d_][\\p{L}\\d_.@+'-]{0,119}");

  public String login;
  public @Nullable String passwordHash;
  public boolean admin;

  protected Account() {}

  public Account(String login) {
    this.login = login;
  }

  /** Logins are compared without regard to case. */
  public static String normalised(String login) {
    return Normalizer.normalize(login.strip(), Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
  }

  public static boolean isLogin(String text) {
    return LOGIN.matcher(text).matches();
  }

  public static Optional<Account> named(String login) {
    return isLogin(normalised(login))
        ? find("login", normalised(login)).firstResultOptional()
        : Optional.empty();
  }

  public User user() {
    return new User(id, login, admin);
  }
}
