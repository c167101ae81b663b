package formalgrader.server.mail;

import formalgrader.server.web.Refusal;
import formalgrader.server.web.Variables;
import io.quarkus.mailer.Mail;
import io.quarkus.mailer.reactive.ReactiveMailer;
import io.smallrye.mutiny.TimeoutException;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import io.vertx.core.impl.VertxInternal;
import io.vertx.ext.mail.SMTPException;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;

/** Hands one letter to the mail server, and says what came of it. */
@Singleton
public class MailServer {
  /** A filter may take long over a letter that it then delivers, and giving up sends that again. */
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  private static final int CLOSING = 421;
  private static final int SIGN_IN_FIRST = 530;
  private static final int LONGEST_REASON = 300;

  enum Outcome {
    ACCEPTED,
    /** This letter, for good. */
    REFUSED,
    /** This letter, for now. */
    PUT_OFF,
    /** All letters: the server is down, or does not take us. */
    UNAVAILABLE,
    /** As above, but this letter may have got through. */
    SILENT
  }

  record Reply(Outcome outcome, String reason) {}

  private final Optional<MailSetup> setup = MailSetup.read(Variables.current());
  private final ReactiveMailer mailer;
  private final Context eventLoop;

  MailServer(ReactiveMailer mailer, Vertx vertx) {
    this.mailer = mailer;
    this.eventLoop = ((VertxInternal) vertx).createEventLoopContext();
  }

  public boolean isOn() {
    return setup.isPresent();
  }

  void require() {
    if (!isOn()) {
      throw new Refusal(
          409,
          "no-mail",
          "This server sends no mail. Its operator can set GRADER_SMTP_URL and GRADER_MAIL_FROM.");
    }
  }

  Reply send(Letters.Letter letter) {
    try {
      // Started from any other thread, the client can miss a quick server's greeting, and hang.
      mailer
          .send(
              Mail.withText(letter.address(), letter.subject(), letter.text())
                  .addHeader("Auto-Submitted", "auto-generated"))
          .runSubscriptionOn(start -> eventLoop.runOnContext(ready -> start.run()))
          .await()
          .atMost(PATIENCE);
      return new Reply(Outcome.ACCEPTED, "");
    } catch (TimeoutException e) {
      return new Reply(Outcome.SILENT, "the mail server does not answer");
    } catch (RuntimeException e) {
      Throwable cause = e;
      while (cause.getCause() != null) {
        cause = cause.getCause();
      }
      Reply reply =
          cause instanceof SMTPException refusal
              ? classify(refusal)
              : new Reply(
                  Outcome.UNAVAILABLE,
                  "the mail server cannot be used: "
                      + Objects.toString(cause.getMessage(), cause.getClass().getSimpleName()));
      // A filter may quote the link that it took offence at.
      String reason =
          letter.link().map(link -> reply.reason.replace(link.secret(), "…")).orElse(reply.reason);
      return new Reply(reply.outcome, Letters.oneLine(reason, LONGEST_REASON));
    }
  }

  /** Only the client's message says which command was refused. */
  private static Reply classify(SMTPException refusal) {
    String step = String.valueOf(refusal.getMessage());
    int code = refusal.getReplyCode();
    if (step.startsWith("AUTH")) {
      return new Reply(
          Outcome.UNAVAILABLE,
          "the mail server refuses the user and password in GRADER_SMTP_URL (" + code + ")");
    }
    String said = "the mail server said: " + refusal.getReplyMessage();
    boolean ofThisLetter =
        (step.startsWith("recipient address") || step.startsWith("sending data"))
            && code != CLOSING
            && code != SIGN_IN_FIRST;
    if (!ofThisLetter) {
      return new Reply(Outcome.UNAVAILABLE, said);
    }
    return new Reply(refusal.isPermanent() ? Outcome.REFUSED : Outcome.PUT_OFF, said);
  }
}
