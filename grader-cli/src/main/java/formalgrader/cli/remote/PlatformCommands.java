package formalgrader.cli.remote;

import formalgrader.api.LtiApi;
import formalgrader.cli.terminal.Terminal;
import formalgrader.cli.terminal.TextTable;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The site admin's side of LTI: platforms and keys. */
final class PlatformCommands {
  private PlatformCommands() {}

  private static void print(Terminal terminal, LtiApi.Platform platform) {
    terminal.print(
        platform.name()
            + (platform.approved()
                ? " is approved."
                : " is not approved. `grader lti approve "
                    + platform.name()
                    + "` allows it and these addresses."));
    TextTable table = new TextTable();
    table.addPlain("Issuer", platform.issuer());
    table.addPlain("Client id", platform.clientId());
    table.addPlain(
        "Deployments",
        platform.deployments().isEmpty() ? "any" : String.join(" ", platform.deployments()));
    table.addPlain("Authentication", platform.authUrl());
    table.addPlain("Token", platform.tokenUrl());
    table.addPlain("Key set", platform.jwksUrl());
    table.addPlain("The server may call", String.join(" ", platform.origins()));
    table.addPlain(
        "Courses", platform.courses().isEmpty() ? "none" : String.join(" ", platform.courses()));
    table.print(terminal, "  ");
  }

  /** A command about one platform. */
  abstract static class Named extends RemoteCommand {
    @Parameters(paramLabel = "NAME", description = "Your own name for the platform.")
    String name = "";

    Named(Terminal terminal) {
      super(terminal);
    }

    String path(String rest) {
      return Server.path("lti/platforms/{}", name) + rest;
    }

    int put(String rest, Object body) {
      LtiApi.Platform platform = server().send("PUT", path(rest), body, LtiApi.Platform.class);
      return show(platform, () -> print(terminal, platform));
    }
  }

  @Command(
      description = "Prints the URL by which a platform's administrator registers the grader.",
      footer = {"", "Example:", "  grader lti invite moodle --at https://moodle.example.edu"})
  static final class Invite extends Named {
    @Option(
        names = "--at",
        paramLabel = "URL",
        required = true,
        description = "An address of the platform that the server may call; repeatable.")
    private List<String> origins = new ArrayList<>();

    Invite(Terminal terminal) {
      super(terminal);
    }

    @Override
    int run() {
      LtiApi.Invitation invitation =
          server()
              .send(
                  "POST", path("/invitation"), new LtiApi.Invite(origins), LtiApi.Invitation.class);
      return show(
          invitation,
          () -> {
            terminal.print(invitation.url());
            terminal.warn(
                "Enter this as the registration URL on the platform. It works once, within a week.");
          });
    }
  }

  @Command(
      description = "Registers and approves a platform by hand, or replaces its details.",
      footer = {
        "",
        "`grader lti list` shows the addresses to enter on the platform.",
        "",
        "Example:",
        "  grader lti add moodle --issuer https://moodle.example.edu --client-id 7xQ2 \\",
        "    --auth-url https://moodle.example.edu/mod/lti/auth.php \\",
        "    --token-url https://moodle.example.edu/mod/lti/token.php \\",
        "    --jwks-url https://moodle.example.edu/mod/lti/certs.php"
      })
  static final class Add extends Named {
    @Option(
        names = "--issuer",
        paramLabel = "URL",
        required = true,
        description = "The platform's id, exactly as it writes it.")
    private String issuer = "";

    @Option(
        names = "--client-id",
        paramLabel = "ID",
        required = true,
        description = "Its id for the grader.")
    private String clientId = "";

    @Option(
        names = "--auth-url",
        paramLabel = "URL",
        required = true,
        description = "Where it authenticates a launch.")
    private String authUrl = "";

    @Option(
        names = "--token-url",
        paramLabel = "URL",
        required = true,
        description = "Where it gives access tokens.")
    private String tokenUrl = "";

    @Option(
        names = "--jwks-url",
        paramLabel = "URL",
        required = true,
        description = "Its public key set.")
    private String jwksUrl = "";

    @Option(
        names = "--deployment",
        paramLabel = "ID",
        description = "Accept only this deployment; repeatable.")
    private List<String> deployments = new ArrayList<>();

    @Option(
        names = "--at",
        paramLabel = "URL",
        description = "Where its rosters and grades are, if on another host; repeatable.")
    private List<String> origins = new ArrayList<>();

    Add(Terminal terminal) {
      super(terminal);
    }

    @Override
    int run() {
      return put(
          "",
          new LtiApi.Registration(
              issuer, clientId, authUrl, tokenUrl, jwksUrl, deployments, origins));
    }
  }

  @Command(
      description = "Lists the platforms, and the grader's addresses to enter on one.",
      footer = {"", "Example:", "  grader lti list"})
  static final class Show extends RemoteCommand {
    Show(Terminal terminal) {
      super(terminal);
    }

    @Override
    int run() {
      LtiApi.Platforms all = server().get("lti/platforms", LtiApi.Platforms.class);
      return show(
          all,
          () -> {
            terminal.print("The grader's addresses:");
            TextTable table = new TextTable();
            table.addPlain("Login", all.tool().loginUrl());
            table.addPlain("Launch and redirect", all.tool().launchUrl());
            table.addPlain("Deep linking", all.tool().deepLinkUrl());
            table.addPlain("Key set", all.tool().jwksUrl());
            table.print(terminal, "  ");
            if (all.platforms().isEmpty()) {
              terminal.print("No platform is registered.");
            }
            all.platforms().forEach(platform -> print(terminal, platform));
          });
    }
  }

  @Command(
      description =
          "Approves a platform and the addresses that the server may call, or suspends it.",
      footer = {"", "Example:", "  grader lti approve canvas --at https://canvas.example.edu"})
  static final class Approve extends Named {
    @Option(names = "--at", paramLabel = "URL", description = "Allow this address too; repeatable.")
    private List<String> origins = new ArrayList<>();

    @Option(
        names = "--undo",
        description = "Refuse its launches and sign-ins, and let its grades wait.")
    private boolean undo;

    Approve(Terminal terminal) {
      super(terminal);
    }

    @Override
    int run() {
      return put("/approval", new LtiApi.Approval(!undo, origins));
    }
  }

  @Command(
      description = "Forgets a platform that no course is connected to, and who its people are.",
      footer = {"", "Example:", "  grader lti remove moodle"})
  static final class Remove extends Named {
    Remove(Terminal terminal) {
      super(terminal);
    }

    @Override
    int run() {
      server().send("DELETE", path(""), null);
      return done("The platform " + name + " is removed.");
    }
  }

  @Command(
      description = "Moves on to the next signing key, which platforms already know.",
      footer = {"", "Example:", "  grader lti rotate"})
  static final class Rotate extends RemoteCommand {
    @Option(names = "--discard", description = "Replace all keys at once, as after a leak.")
    private boolean discard;

    Rotate(Terminal terminal) {
      super(terminal);
    }

    @Override
    int run() {
      server().send("POST", "lti/keys", new LtiApi.Rotation(discard));
      return done(
          discard
              ? "All keys are new. Grades wait until each platform has fetched them."
              : "The next key signs from now on.");
    }
  }
}
