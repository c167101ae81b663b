package formalgrader.server.roster;

import static java.util.Objects.requireNonNull;

import formalgrader.api.AccountApi;
import formalgrader.api.CourseApi;
import formalgrader.api.Role;
import formalgrader.message.InvalidFileException;
import formalgrader.notation.Findings;
import formalgrader.server.access.Access;
import formalgrader.server.access.Seat;
import formalgrader.server.account.Account;
import formalgrader.server.account.Passwords;
import formalgrader.server.audit.AuditLog;
import formalgrader.server.course.CourseRow;
import formalgrader.server.database.Sql;
import formalgrader.server.web.Refusal;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Changes who is in a course. Nobody is ever deleted. */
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
  @Inject Passwords passwords;

  public List<CourseApi.Person> people(Seat seat) {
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
                row.getBoolean("active")),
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
    CourseRow.lock(sql, seat.courseId());
    Map<String, Member> members = new LinkedHashMap<>();
    Member.inCourse(seat.courseId()).forEach(member -> members.put(member.login, member));
    List<RosterFile.Entry> entries = withKnownLogins(written, members.values());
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
    int unchanged = entries.size() - events.size();
    for (Member absent : members.values()) {
      String before = absent.describe();
      absent.dropped |= absent.role == Role.STUDENT && upload.absent == Absent.DROP;
      note(absent, before, events);
    }
    finish(seat, events);
    return new CourseApi.Imported(
        true, unchanged, events.stream().map(Rosters::change).toList(), findings.inOrder());
  }

  /** A file without logins names someone who is already a member by their email or student id. */
  private static List<RosterFile.Entry> withKnownLogins(
      List<RosterFile.Entry> entries, Collection<Member> members) {
    Map<String, List<String>> logins = new HashMap<>();
    members.forEach(
        member ->
            Stream.of(member.email, member.studentId)
                .distinct()
                .forEach(
                    mark ->
                        logins
                            .computeIfAbsent(Account.normalised(mark), unused -> new ArrayList<>())
                            .add(member.login)));
    Set<String> taken =
        entries.stream()
            .map(RosterFile.Entry::login)
            .collect(Collectors.toCollection(HashSet::new));
    return entries.stream()
        .map(
            entry -> {
              List<String> known = logins.getOrDefault(entry.login(), List.of());
              return entry.get(RosterColumn.LOGIN).isEmpty()
                      && known.size() == 1
                      && taken.add(known.get(0))
                  ? new RosterFile.Entry(known.get(0), entry.role(), entry.values())
                  : entry;
            })
        .toList();
  }

  private static List<RosterFile.Entry> read(Upload upload, Findings findings) {
    try {
      return RosterFile.read(
          upload.bytes,
          upload.encoding.isEmpty()
              ? Optional.empty()
              : Optional.of(Charset.forName(upload.encoding)),
          findings);
    } catch (InvalidFileException e) {
      throw new Refusal(422, "unreadable", "The roster was not imported.", e.diagnostics());
    } catch (java.nio.charset.IllegalCharsetNameException
        | java.nio.charset.UnsupportedCharsetException e) {
      throw Refusal.invalid(
          "`" + upload.encoding + "` is not an encoding. Try a name such as windows-1250.");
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

  /** A column that the file lacks leaves its field as it was. */
  private static void update(Member member, RosterFile.Entry entry) {
    // Someone who was dropped from the staff does not get that role back by being on a roster.
    member.role = entry.role().orElse(member.dropped ? Role.STUDENT : member.role);
    member.dropped = false;
    member.name = entry.name().orElse(member.name);
    member.email = entry.get(RosterColumn.EMAIL).orElse(member.email);
    member.section = entry.get(RosterColumn.SECTION).orElse(member.section);
    member.studentId = entry.get(RosterColumn.STUDENT_ID).orElse(member.studentId);
    member.canvasId = entry.get(RosterColumn.CANVAS_ID).orElse(member.canvasId);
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
    CourseRow.lock(sql, seat.courseId());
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

  /** Fresh links for the members who have no password yet. */
  @Transactional
  public AccountApi.Links invite(Seat seat) {
    List<AccountApi.Link> links = new ArrayList<>();
    List<String> skipped = new ArrayList<>();
    for (CourseApi.Person person :
        people(seat).stream()
            .filter(member -> !member.dropped() && !member.hasPassword())
            .toList()) {
      Account account = Account.named(person.login()).orElseThrow();
      if (access.mayManage(seat.user(), account.id)) {
        AccountApi.Link link = passwords.link(seat.user(), account);
        links.add(
            new AccountApi.Link(
                link.login(), person.name(), person.email(), link.path(), link.expires()));
      } else {
        skipped.add(person.login());
      }
      // Each query checks every entity of the session, which would make a large class quadratic.
      Account.flush();
      Account.getEntityManager().clear();
    }
    return new AccountApi.Links(links, skipped);
  }
}
