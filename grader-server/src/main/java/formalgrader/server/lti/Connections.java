package formalgrader.server.lti;

import formalgrader.server.access.Seat;
import formalgrader.server.access.Student;
import formalgrader.server.account.Throttle;
import formalgrader.server.audit.AuditLog;
import formalgrader.server.course.CourseLock;
import formalgrader.server.database.Sql;
import formalgrader.server.lti.grades.ReadBack;
import formalgrader.server.lti.launch.Launches;
import formalgrader.server.lti.launch.Message;
import formalgrader.server.lti.registry.Context;
import formalgrader.server.lti.registry.Platform;
import formalgrader.server.lti.registry.Platforms;
import formalgrader.server.lti.roster.Enrolments;
import formalgrader.server.lti.roster.RosterSync;
import formalgrader.server.web.Refusal;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** Connects a course on a platform to one of ours. That takes an instructor on both sides. */
@ApplicationScoped
public class Connections {
  private static final int CODES_IN_TEN_MINUTES = 20;

  @Inject Sql sql;
  @Inject Clock clock;
  @Inject Throttle throttle;
  @Inject AuditLog audit;
  @Inject Launches launches;
  @Inject Platforms platforms;
  @Inject Enrolments enrolments;
  @Inject Syncs syncs;

  /** The connected course that a launch is from. Its title and addresses are brought up to date. */
  public Optional<Context> of(Message launch) {
    return sql.first(
        """
        update lti_context set title = ?, next_sync = case when members_url = '' and ? <> '' then ? else next_sync end,
          members_url = coalesce(nullif(?, ''), members_url), columns_url = coalesce(nullif(?, ''), columns_url)
        where platform_id = ? and deployment = ? and context = ? returning *""",
        Context::read,
        launch.title(),
        launch.membersUrl(),
        clock.instant(),
        launch.membersUrl(),
        launch.columnsUrl(),
        launch.platformId(),
        launch.deployment(),
        launch.context());
  }

  public void connect(Seat seat, String code) {
    throttle.take(
        "connect " + seat.user().id(), CODES_IN_TEN_MINUTES, Duration.ofMinutes(10), "codes");
    Message launch =
        launches
            .showing(code)
            .orElseThrow(
                () ->
                    Refusal.invalid(
                        "No launch shows that code. Check it, or open the grader on the platform again for a new one."));
    Platform platform = platforms.withId(launch.platformId()).requireApproved();
    syncs.run(
        QuarkusTransaction.requiringNew().call(() -> store(seat, platform, launch)),
        RosterSync.Drops.USUAL,
        ReadBack.Extent.RECENT);
  }

  private Context store(Seat seat, Platform platform, Message launch) {
    CourseLock.take(sql, seat.courseId());
    if (sql.number(
            "select count(*) from lti_context where course_id = ? and platform_id <> ?",
            seat.courseId(),
            platform.id())
        > 0) {
      throw new Refusal(
          409,
          "conflict",
          "This course is connected to another platform. It can have several sections of one platform, but not two platforms.");
    }
    Context context =
        sql.first(
                "insert into lti_context (platform_id, deployment, context, course_id, title, members_url, columns_url, next_sync) values (?, ?, ?, ?, ?, ?, ?, ?) on conflict do nothing returning *",
                Context::read,
                platform.id(),
                launch.deployment(),
                launch.context(),
                seat.courseId(),
                launch.title(),
                launch.membersUrl(),
                launch.columnsUrl(),
                clock.instant().plus(Syncs.SOON))
            .orElseThrow(
                () ->
                    new Refusal(409, "conflict", "“" + launch.title() + "” is connected already."));
    log(seat, "", launch.title() + " on " + platform.name());
    enrolments.introduce(context, launch.person(), seat);
    return context;
  }

  /** The roster, the work and the grades on the platform all stay. */
  @Transactional
  public void disconnect(Seat seat, long id) {
    CourseLock.take(sql, seat.courseId());
    log(
        seat,
        sql.first(
                "delete from lti_context where id = ? and course_id = ? returning title",
                row -> row.getString(1),
                id,
                seat.courseId())
            .orElseThrow(() -> Refusal.notFound("connection " + id)),
        "disconnected");
  }

  /** For a member who was taken for the wrong person. The entry gets its own details back. */
  @Transactional
  public void untie(Seat seat, Student member) {
    CourseLock.take(sql, seat.courseId());
    sql.update(
        "update member m set name = former[1], email = former[2], student_id = former[3] from lti_place p where p.member_id = m.id and m.id = ? and former is not null",
        member.memberId());
    if (sql.update(
            "with gone as (delete from lti_place where member_id = ? returning person_id, member_id) insert into lti_mismatch select * from gone on conflict (person_id, member_id) do update set member_id = excluded.member_id",
            member.memberId())
        == 0) {
      throw Refusal.invalid(member.login() + " is tied to nobody on a platform.");
    }
    audit.record(
        seat.courseId(),
        seat.user().login(),
        List.of(new AuditLog.Event("platform", member.login(), "tied", "untied", "")));
  }

  private void log(Seat seat, String before, String after) {
    audit.record(
        seat.courseId(),
        seat.user().login(),
        List.of(new AuditLog.Event("platform", "course " + seat.courseId(), before, after, "")));
  }
}
