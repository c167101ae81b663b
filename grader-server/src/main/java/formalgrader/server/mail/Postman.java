package formalgrader.server.mail;

import formalgrader.server.account.MailedLinks;
import formalgrader.server.database.Sql;
import io.quarkus.logging.Log;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/**
 * Empties the outbox, on one server at a time. It has a thread of its own, so that a mail server
 * that hangs holds up no request and no scheduled job. A server that is killed in mid-letter sends
 * that one again.
 */
@ApplicationScoped
class Postman {
  private static final Duration GIVE_UP_AFTER = Duration.ofDays(3);

  private final ScheduledExecutorService thread =
      Executors.newSingleThreadScheduledExecutor(work -> new Thread(work, "mail"));

  /** What was last logged, so that an outage is one line and not one a try. */
  private volatile String trouble = "";

  @Inject Sql sql;
  @Inject Clock clock;
  @Inject Outbox outbox;
  @Inject Letters letters;
  @Inject MailServer server;
  @Inject MailedLinks links;

  @SuppressWarnings({
    "unused",
    "FutureReturnValueIgnored"
  }) // Quarkus calls it; a round never throws.
  void start(@Observes StartupEvent event) {
    if (server.isOn()) {
      thread.scheduleWithFixedDelay(this::round, 1, 1, TimeUnit.SECONDS);
    }
  }

  @SuppressWarnings("unused") // Quarkus calls it.
  void stop(@Observes ShutdownEvent event) throws InterruptedException {
    thread.shutdown();
    if (!thread.awaitTermination(2, TimeUnit.SECONDS)) {
      thread.shutdownNow();
    }
  }

  void round() {
    try {
      if (outbox.hasDue()) {
        sql.alone("mail", this::sendDue);
      }
    } catch (RuntimeException e) {
      complain("the outbox cannot be worked through: " + e.getMessage());
    }
  }

  private void sendDue() {
    for (Outbox.Entry entry : outbox.due()) {
      if (thread.isShutdown()) {
        return;
      }
      Letters.Draft draft = letters.write(entry);
      if (draft instanceof Letters.Letter letter) {
        if (!send(entry, letter)) {
          return;
        }
      } else if (draft instanceof Letters.Undeliverable undeliverable) {
        fail(entry, undeliverable.reason());
      } else {
        outbox.discard(entry);
      }
    }
  }

  /** Returns whether the next letter is worth a try. */
  private boolean send(Outbox.Entry entry, Letters.Letter letter) {
    MailServer.Reply reply = server.send(letter);
    MailServer.Outcome outcome = reply.outcome();
    if (outcome != MailServer.Outcome.ACCEPTED && outcome != MailServer.Outcome.SILENT) {
      letter.link().ifPresent(links::withdraw);
    }
    switch (outcome) {
      case ACCEPTED -> outbox.sent(entry, letter);
      case REFUSED -> fail(entry, reply.reason());
      case PUT_OFF -> {
        if (entry.created().plus(GIVE_UP_AFTER).isBefore(clock.instant())) {
          fail(entry, reply.reason());
        } else {
          outbox.putOff(entry, reply.reason());
        }
      }
      case UNAVAILABLE, SILENT -> {
        outbox.putOffAll(entry, reply.reason());
        complain(reply.reason());
        return false;
      }
    }
    trouble = "";
    return true;
  }

  /** Staff see why an invitation failed. Of other letters, only the operator may learn. */
  private void fail(Outbox.Entry entry, String reason) {
    if (entry.kind() != Outbox.Kind.INVITATION) {
      Log.info("No link was mailed to " + entry.user().login() + ": " + reason);
    }
    outbox.failed(entry, reason);
  }

  private void complain(String problem) {
    if (!problem.equals(trouble)) {
      trouble = problem;
      Log.warn("Mail waits, because " + problem);
    }
  }
}
