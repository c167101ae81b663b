package formalgrader.server.mail;

import formalgrader.api.AccountApi;
import formalgrader.server.access.Seat;
import formalgrader.server.account.Addresses;
import formalgrader.server.account.Throttle;
import formalgrader.server.account.User;
import formalgrader.server.audit.AuditLog;
import formalgrader.server.database.Sql;
import formalgrader.server.sso.Ties;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Puts a course's invitations in the outbox, and says how far they have come. */
@ApplicationScoped
public class MailedInvitations {
  private static final int REPEATS_AN_HOUR = 5;

  /** Whom a mailing is for, among those who cannot sign in yet. */
  public enum Audience {
    UNINVITED,
    ALL
  }

  /** {@code invitedAt} is where a link went that has not expired. */
  private record Invitee(User user, @Nullable String invitedAt) {}

  @Inject Sql sql;
  @Inject Clock clock;
  @Inject MailServer server;
  @Inject Addresses addresses;
  @Inject Ties ties;
  @Inject Throttle throttle;
  @Inject AuditLog audit;

  public AccountApi.Mailing send(Seat seat, Audience audience) {
    server.require();
    if (audience == Audience.ALL) {
      throttle.take("mail " + seat.courseId(), REPEATS_AN_HOUR, Duration.ofHours(1), "mailings");
    }
    return QuarkusTransaction.requiringNew()
        .call(
            () -> {
              enqueue(seat, audience);
              return progress(seat);
            });
  }

  private void enqueue(Seat seat, Audience audience) {
    Instant now = clock.instant();
    List<@Nullable Object[]> rows = new ArrayList<>();
    List<AuditLog.Event> events = new ArrayList<>();
    for (Invitee invitee : invitees(seat)) {
      long account = invitee.user.id();
      Addresses.Reach reach = addresses.of(invitee.user);
      if (reach instanceof Addresses.Nowhere nowhere) {
        rows.add(new Object[] {account, seat.courseId(), "FAILED", nowhere.reason(), now, now});
      } else if (audience == Audience.ALL
          || !((Addresses.At) reach).address().equalsIgnoreCase(invitee.invitedAt)) {
        rows.add(new Object[] {account, seat.courseId(), "WAITING", "", now, now});
        events.add(new AuditLog.Event("password link", invitee.user.login(), "", "by mail", ""));
      }
    }
    sql.updateEach(
        """
        insert into letter (kind, account_id, course_id, state, reason, created, next_try) values ('INVITATION', ?, ?, ?, ?, ?, ?)
        on conflict (account_id, course_id) do update set state = excluded.state, reason = excluded.reason,
          created = excluded.created, next_try = excluded.next_try, tries = 0, address = '', link_id = null""",
        rows);
    audit.record(null, seat.user().login(), events);
  }

  private List<Invitee> invitees(Seat seat) {
    Set<String> tied = ties.inCourse(seat);
    return sql
        .list(
            """
            select a.id, a.login, a.admin, c.sent_to from member m join account a on a.id = m.account_id
              left join letter l using (account_id, course_id)
              left join credential c on c.id = l.link_id and c.expires > ?
            where m.course_id = ? and not m.dropped and a.password_hash is null order by a.id""",
            row ->
                new Invitee(
                    new User(row.getLong(1), row.getString(2), row.getBoolean(3)),
                    row.getString(4)),
            clock.instant(),
            seat.courseId())
        .stream()
        .filter(invitee -> !tied.contains(invitee.user.login()))
        .toList();
  }

  /** The invitations of those who still cannot sign in. */
  public AccountApi.Mailing progress(Seat seat) {
    Set<String> tied = ties.inCourse(seat);
    return new AccountApi.Mailing(
        sql
            .list(
                """
                select m.login, m.email, l.state, l.reason from letter l join member m using (account_id, course_id)
                  join account a on a.id = m.account_id
                where m.course_id = ? and not m.dropped and a.password_hash is null order by m.login""",
                row ->
                    new AccountApi.Invitation(
                        row.getString(1),
                        row.getString(2),
                        AccountApi.Delivery.valueOf(row.getString(3)),
                        row.getString(4)),
                seat.courseId())
            .stream()
            .filter(invitation -> !tied.contains(invitation.login()))
            .toList());
  }
}
