package formalgrader.cli.remote;

import formalgrader.api.AccountApi;
import formalgrader.api.AccountApi.Delivery;
import formalgrader.cli.terminal.ProgressBar;
import formalgrader.cli.terminal.Terminal;
import formalgrader.cli.terminal.TextTable;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;

/** Follows a mailing until each invitation has had a try, and says what came of them. */
record MailingReport(AccountApi.Mailing first, AccountApi.Mailing last) {
  private static final Duration PAUSE = Duration.ofMillis(500);

  /** Longer than the server waits for a mail server that hangs. */
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  static MailingReport follow(
      Terminal terminal, AccountApi.Mailing first, Supplier<AccountApi.Mailing> poll) {
    ProgressBar bar = new ProgressBar(terminal, first.untried());
    AccountApi.Mailing now = first;
    Duration stalled = Duration.ZERO;
    while (now.untried() > 0 && stalled.compareTo(PATIENCE) < 0) {
      bar.show(Math.max(0, first.untried() - now.untried()));
      Server.pause(PAUSE);
      long before = now.untried();
      now = poll.get();
      stalled = now.untried() < before ? Duration.ZERO : stalled.plus(PAUSE);
    }
    bar.clear();
    return new MailingReport(first, now);
  }

  boolean isComplete() {
    return last.in(Delivery.SENT).size() == last.invitations().size();
  }

  void print(Terminal terminal) {
    if (first.invitations().isEmpty()) {
      terminal.print("Everyone can already sign in, so nothing was sent.");
      return;
    }
    List<AccountApi.Invitation> failed = last.in(Delivery.FAILED);
    List<AccountApi.Invitation> waiting = last.in(Delivery.WAITING);
    int earlier = first.in(Delivery.SENT).size();
    // Someone who is quick to use their link is no longer in the last list.
    int sent = Math.max(0, first.invitations().size() - earlier - failed.size() - waiting.size());
    terminal.print(sent + " sent, " + waiting.size() + " waiting, " + failed.size() + " failed.");
    if (earlier > 0) {
      terminal.print(earlier + " had been sent before; --again sends those too.");
    }
    list(terminal, "Failed:", failed);
    list(
        terminal,
        "Waiting; the server keeps trying, and this command shows how far it is:",
        waiting);
  }

  private static void list(Terminal terminal, String heading, List<AccountApi.Invitation> some) {
    if (!some.isEmpty()) {
      terminal.print(heading);
      TextTable table = new TextTable();
      some.forEach(one -> table.addPlain(one.login(), one.email(), one.reason()));
      table.print(terminal, "  ");
    }
  }
}
