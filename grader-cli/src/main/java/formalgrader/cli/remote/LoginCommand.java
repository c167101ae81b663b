package formalgrader.cli.remote;

import formalgrader.api.AccountApi;
import formalgrader.cli.terminal.Failure;
import formalgrader.cli.terminal.Terminal;
import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Signs in, and remembers the token. */
@Command(
    description = "Signs in to a server: approved in the browser, or with --user.",
    footer = {
      "",
      "The token is kept in GRADER_HOME, or else in your configuration folder.",
      "",
      "Examples:",
      "  grader login https://grader.example.edu",
      "  grader login http://127.0.0.1:8080 --user admin --password-stdin < password.txt"
    })
final class LoginCommand extends RemoteCommand {
  @Parameters(paramLabel = "URL", description = "The server's address.")
  private String url = "";

  @Option(names = "--user", paramLabel = "NAME", description = "Sign in with a password.")
  private @Nullable String user;

  @Option(names = "--password-stdin", description = "Read the password from standard input.")
  private boolean passwordFromInput;

  LoginCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  int run() {
    if (passwordFromInput && user == null) {
      throw Failure.usage("--password-stdin needs --user.");
    }
    Server server = new Server(address(), "", "");
    AccountApi.NewToken token =
        user == null
            ? approved(server)
            : server.send(
                "POST",
                "tokens",
                new AccountApi.SignIn(
                    user, password("Password", passwordFromInput), "command line"),
                AccountApi.NewToken.class);
    SignInFile.of(terminal)
        .write(new SignInFile.Saved(server.address(), token.login(), token.token()));
    return done("Signed in to " + server.address() + " as " + token.login() + ".");
  }

  private String address() {
    String address = url.strip().replaceFirst("/+$", "");
    try {
      URI parsed = new URI(address);
      if (address.matches("https?://[^?#]+")
          && parsed.getHost() != null
          && parsed.getPort() <= 65_535) {
        if (address.startsWith("http:")
            && !parsed.getHost().matches("localhost|127\\.[\\d.]+|\\[::1]")) {
          terminal.warn(
              "Warning: without https, others on the network can read your password and token.");
        }
        return address;
      }
    } catch (URISyntaxException e) {
      terminal.warn(String.valueOf(e.getMessage()));
    }
    throw Failure.usage(
        "`" + url + "` is not a server's address. It starts with https:// or http://.");
  }

  private AccountApi.NewToken approved(Server server) {
    AccountApi.PendingSignIn pending =
        server.send("POST", "sign-ins", null, AccountApi.PendingSignIn.class);
    terminal.warn(
        "Open " + server.address() + pending.path() + " and enter the code " + pending.code());
    while (true) {
      Server.pause(Duration.ofSeconds(1));
      AccountApi.NewToken token =
          server
              .send(
                  "POST",
                  "sign-ins/poll",
                  new AccountApi.Poll(pending.secret()),
                  AccountApi.PollResult.class)
              .approved();
      if (token != null) {
        return token;
      }
    }
  }
}
