package formalgrader.server.roster;

import static java.util.Objects.requireNonNull;

import formalgrader.api.CourseApi;
import formalgrader.api.Role;
import formalgrader.message.Code;
import formalgrader.message.InvalidFileException;
import formalgrader.notation.Findings;
import formalgrader.notation.Line;
import formalgrader.server.access.Access;
import formalgrader.server.access.Seat;
import formalgrader.server.account.Account;
import formalgrader.server.account.User;
import formalgrader.server.audit.AuditLog;
import formalgrader.server.course.CourseLock;
import formalgrader.server.database.Sql;
import formalgrader.server.people.Logins;
import formalgrader.server.sso.Ties;
import formalgrader.server.web.Refusal;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Changes who is in a course. Whoever leaves keeps their work. */
@ApplicationScoped
public class Rosters {
  /** What an import does with students who are not in the file. */
  public enum Absent {
    DROP,
    KEEP
  }

  /** A roster file. The encoding is detected unless it is given. */
  public static final class Upload {
    private final byte[] bytes;
    private final String encoding;
    private final Absent absent;

    public Upload(byte[] bytes, @Nullable String encoding, Absent absent) {
      this.bytes = bytes;
      this.encoding = Refusal.text(encoding, "encoding", 40);
      this.absent = absent;
    }
  }

  @Inject Sql sql;
  @Inject AuditLog audit;
  @Inject Access access;
  @Inject Logins logins;
  @Inject Ties ties;

  public List<CourseApi.Person> people(Seat seat) {
    Set<String> tied = ties.inCourse(seat);
    return sql.list(
        "select m.*, a.password_hash is not null as active from member m join account a on a.id = m.account_id where course_id = ? order by m.role, m.login",
        row ->
            new CourseApi.Person(
                row.getString("login"),
                row.getString("name"),
                row.getString("email"),
                row.getString("section"),
                row.getString("student_id"),
                Role.valueOf(row.getString("role")),
                row.getBoolean("dropped"),
                row.getBoolean("active"),
                tied.contains(row.getString("login"))),
        seat.courseId());
  }

  /** Runs the import and takes it back, so that a preview cannot differ from the real thing. */
  public CourseApi.Imported preview(Seat seat, Upload upload) {
    QuarkusTransaction.begin();
    try {
      CourseApi.Imported result = importFile(seat, upload);
      return new CourseApi.Imported(
          false, result.unchanged(), result.changes(), result.diagnostics());
    } finally {
      QuarkusTransaction.rollback();
    }
  }

  @Transactional
  public CourseApi.Imported importFile(Seat seat, Upload upload) {
    Findings findings = new Findings();
    List<RosterFile.Entry> written = read(upload, findings);
    CourseLock.take(sql, seat.courseId());
    Map<String, Member> members = new LinkedHashMap<>();
    Member.inCourse(seat.courseId()).forEach(member -> members.put(member.login, member));
    List<Recognition.Match> matches =
        new Recognition(members, elsewhere(seat), formerLogins(seat), findings).of(written);
    if (findings.errorCount() > 0) {
      throw new Refusal(422, "unreadable", "The roster was not imported.", findings.inOrder());
    }
    if (matches.isEmpty()) {
      throw new Refusal(
          422,
          "unreadable",
          "The roster was not imported: no row has a login.",
          findings.inOrder());
    }
    List<CourseApi.Change> renames = new ArrayList<>();
    for (Recognition.Match match : matches) {
      match
          .renamed()
          .ifPresent(
              member -> {
                renames.add(
                    new CourseApi.Change(
                        match.entry().login(),
                        "renamed from " + member.login + ", and keeps the work",
                        null));
                members.remove(member.login);
                rename(seat, member, match.entry().login());
                members.put(member.login, member);
              });
    }
    List<RosterFile.Entry> entries = matches.stream().map(Recognition.Match::entry).toList();
    entries.stream()
        .filter(
            entry ->
                !members.containsKey(entry.login())
                    && entry.get(RosterColumn.FIRST_NAME).isPresent()
                    && entry.get(RosterColumn.EMAIL).isPresent()
                    && entry.get(RosterColumn.ROLE).isEmpty())
        .findFirst()
        .ifPresent(entry -> findings.warn(new Line(1, ""), Code.ROSTER_NO_ROLES));
    Map<String, Long> accounts = accounts(entries.stream().map(RosterFile.Entry::login).toList());
    List<AuditLog.Event> events = new ArrayList<>();
    for (RosterFile.Entry entry : entries) {
      Member known = members.remove(entry.login());
      String before = known == null ? "" : known.describe();
      Member member =
          known == null
              ? new Member(
                  seat.courseId(),
                  requireNonNull(accounts.get(entry.login())),
                  entry.login(),
                  Role.STUDENT)
              : known;
      update(member, entry);
      member.persist();
      note(member, before, events);
    }
    int unchanged =
        entries.size()
            - (int)
                Stream.concat(
                        events.stream().map(AuditLog.Event::subject),
                        renames.stream().map(CourseApi.Change::subject))
                    .distinct()
                    .count();
    for (Member absent : members.values()) {
      String before = absent.describe();
      absent.dropped |= absent.role == Role.STUDENT && upload.absent == Absent.DROP;
      note(absent, before, events);
    }
    finish(seat, events);
    return new CourseApi.Imported(
        true,
        unchanged,
        Stream.concat(renames.stream(), events.stream().map(Rosters::change)).toList(),
        findings.inOrder());
  }

  /** The members of the importer's other courses, who keep their account when they come back. */
  private List<Member> elsewhere(Seat seat) {
    if (seat.user().isConfined()) {
      return List.of();
    }
    return sql.list(
        "select * from member where course_id <> ? and (? or course_id in (select course_id from member where account_id = ? and role = 'INSTRUCTOR'))",
        row -> {
          Member member =
              new Member(
                  row.getString("course_id"),
                  row.getLong("account_id"),
                  row.getString("login"),
                  Role.STUDENT);
          member.name = row.getString("name");
          member.email = row.getString("email");
          member.studentId = row.getString("student_id");
          return member;
        },
        seat.courseId(),
        seat.user().admin(),
        seat.user().id());
  }

  private Map<String, String> formerLogins(Seat seat) {
    return sql
        .list(
            "select distinct on (f.login) f.login, m.login from former_login f join member m using (account_id) where m.course_id = ? and not exists (select from account where login = f.login) order by f.login, last_audit desc",
            row -> Map.entry(row.getString(1), row.getString(2)),
            seat.courseId())
        .stream()
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  /**
   * An account that is not the importer's to rename stays as it is, and only the place in this
   * course changes hands.
   */
  private void rename(Seat seat, Member member, String login) {
    if (access.mayManage(seat.user(), member.accountId) && Account.named(login).isEmpty()) {
      logins.rename(seat.user(), new User(member.accountId, member.login, false), login);
    } else {
      long account = requireNonNull(accounts(List.of(login)).get(login));
      logins.handOver(seat, member.login, account, login);
      member.accountId = account;
    }
    member.login = login;
  }

  private static List<RosterFile.Entry> read(Upload upload, Findings findings) {
    try {
      return RosterFile.read(upload.bytes, PeopleTable.charset(upload.encoding), findings);
    } catch (InvalidFileException e) {
      throw new Refusal(422, "unreadable", "The roster was not imported.", e.diagnostics());
    }
  }

  private Map<String, Long> accounts(List<String> logins) {
    Object names = logins.toArray(String[]::new);
    sql.update(
        "insert into account (login, admin) select login, false from unnest(?::text[]) login order by login on conflict do nothing",
        names);
    return sql
        .list(
            "select login, id from account where login = any (?)",
            row -> Map.entry(row.getString(1), row.getLong(2)),
            names)
        .stream()
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  /**
   * A column that the file lacks leaves its field as it was. So does a blank where the field tells
   * who someone is.
   */
  private static void update(Member member, RosterFile.Entry entry) {
    // Someone who was dropped from the staff does not get that role back by being on a roster.
    member.role = entry.role().orElse(member.dropped ? Role.STUDENT : member.role);
    member.dropped = false;
    member.name = entry.name().orElse(member.name);
    member.email =
        entry.get(RosterColumn.EMAIL).filter(value -> !value.isEmpty()).orElse(member.email);
    member.section = entry.get(RosterColumn.SECTION).orElse(member.section);
    member.studentId =
        entry
            .get(RosterColumn.STUDENT_ID)
            .filter(value -> !value.isEmpty())
            .orElse(member.studentId);
    member.canvasId =
        entry.get(RosterColumn.CANVAS_ID).filter(value -> !value.isEmpty()).orElse(member.canvasId);
  }

  private static void note(Member member, String before, List<AuditLog.Event> events) {
    if (!before.equals(member.describe())) {
      events.add(new AuditLog.Event("roster", member.login, before, member.describe(), ""));
    }
  }

  private static CourseApi.Change change(AuditLog.Event event) {
    return new CourseApi.Change(
        event.subject(),
        event.before().isEmpty()
            ? "added: " + event.after()
            : event.after().equals(event.before() + ", dropped")
                ? "dropped"
                : event.before() + " → " + event.after(),
        null);
  }

  private void finish(Seat seat, List<AuditLog.Event> events) {
    if (Member.count(
            "courseId = ?1 and role = ?2 and not dropped", seat.courseId(), Role.INSTRUCTOR)
        == 0) {
      throw Refusal.invalid(
          "This would leave the course without an instructor. Appoint another one first.");
    }
    if (!seat.user().admin()
        && Member.named(seat.courseId(), seat.user().login())
            .filter(self -> self.role == Role.INSTRUCTOR && !self.dropped)
            .isEmpty()) {
      throw Refusal.invalid(
          "This would take your own role as instructor. Another instructor or the site admin can do that.");
    }
    audit.record(seat.courseId(), seat.user().login(), events);
  }

  /** Adds one person, changes their role, or drops them. */
  @Transactional
  public void appoint(Seat seat, String typed, CourseApi.Appointment appointment) {
    String login = Account.normalised(typed);
    if (!Account.isLogin(login)) {
      throw Refusal.invalid("A login is made of letters, digits and . _ - @ +.");
    }
    CourseLock.take(sql, seat.courseId());
    Optional<Member> known = Member.named(seat.courseId(), login);
    Role role = appointment.role();
    if (known.isEmpty() && role == null) {
      throw Refusal.notFound("member `" + login + "` in this course");
    }
    String before = known.map(Member::describe).orElse("");
    Member member =
        known.orElseGet(
            () ->
                new Member(
                    seat.courseId(),
                    requireNonNull(accounts(List.of(login)).get(login)),
                    login,
                    Role.STUDENT));
    member.dropped = role == null;
    member.role = role == null ? member.role : role;
    String name = Refusal.text(appointment.name(), "name", 200);
    member.name = name.isEmpty() ? member.name : name;
    member.persist();
    List<AuditLog.Event> events = new ArrayList<>();
    note(member, before, events);
    finish(seat, events);
  }
}
