package formalgrader.server.access;

import static java.util.Objects.requireNonNull;

import formalgrader.api.AccountApi;
import formalgrader.api.Role;
import formalgrader.exercise.Assignment;
import formalgrader.report.Feedback;
import formalgrader.server.account.Account;
import formalgrader.server.account.User;
import formalgrader.server.course.Courses;
import formalgrader.server.course.Slot;
import formalgrader.server.database.Batch;
import formalgrader.server.database.Sql;
import formalgrader.server.policy.ExamsUnderWay;
import formalgrader.server.policy.Extensions;
import formalgrader.server.policy.Terms;
import formalgrader.server.roster.Member;
import formalgrader.server.web.Refusal;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Every decision on who may see or do what. */
@ApplicationScoped
public class Access {
  private static final String PLACE =
      "select c.revision, m.id, m.role, m.dropped from course c left join member m on m.course_id = c.id and m.account_id = ACCOUNT where c.id = ?";

  /** Whether a sign-in reaches the member %s. It takes the user's {@code via}, twice. */
  private static final String WITHIN_REACH =
      "(?::bigint is null or %s.id in (select member_id from lti_seat where person_id = ?))";

  private record Place(int revision, long member, @Nullable String role, boolean dropped) {
    static Place read(ResultSet row) throws SQLException {
      return new Place(row.getInt(1), row.getLong(2), row.getString(3), row.getBoolean(4));
    }
  }

  @Inject Caller caller;
  @Inject Sql sql;
  @Inject Courses courses;
  @Inject Clock clock;
  @Inject Extensions extensions;
  @Inject ExamsUnderWay examsUnderWay;

  public AccountApi.Me me() {
    User user = caller.user();
    return new AccountApi.Me(
        user.login(),
        user.admin(),
        sql.list(
            "select c.id, c.title, m.role, c.archived from course c left join member m on m.course_id = c.id and m.account_id = ? and not m.dropped and "
                + WITHIN_REACH.formatted("m")
                + " where ? or m.id is not null order by c.id",
            row ->
                new AccountApi.Membership(
                    row.getString(1),
                    row.getString(2),
                    user.admin() ? Role.INSTRUCTOR : Role.valueOf(row.getString(3)),
                    row.getBoolean(4)),
            user.id(),
            user.via(),
            user.via(),
            user.admin()));
  }

  public void requireAdmin() {
    if (!caller.user().admin()) {
      throw Refusal.forbidden("Only the site admin may do this.");
    }
  }

  /** Practice shows solutions, so an exam in any course closes it, whatever a sign-in reaches. */
  public User practiser() {
    User user = caller.user();
    if (examsUnderWay.include(user)) {
      throw new Refusal(
          403,
          "sitting-an-exam",
          "Practice is closed while you are sitting an exam. It opens again when your time is up.");
    }
    return user;
  }

  public Seat member(String course) {
    return callersSeat(course, Role.STUDENT);
  }

  /** Assistants read everything, review and override. */
  public Seat staff(String course) {
    return callersSeat(course, Role.ASSISTANT);
  }

  /** Instructors also change the course, its roster and its deadlines, and regrade. */
  public Seat instructor(String course) {
    return callersSeat(course, Role.INSTRUCTOR);
  }

  /** An archived course can only be read. */
  private Seat callersSeat(String course, Role needed) {
    Seat seat = evenIfArchived(course, needed);
    return caller.onlyReads() ? seat : requireOpen(seat);
  }

  public static Seat requireOpen(Seat seat) {
    if (seat.course().archived()) {
      throw new Refusal(
          409,
          "archived",
          "The course "
              + seat.courseId()
              + " is archived and can only be read."
              + (seat.isInstructor()
                  ? " `grader course archive "
                      + seat.courseId()
                      + " --undo` opens it again, and `grader course push DIR --as NEW-ID` starts a new term."
                  : ""));
    }
    return seat;
  }

  /** Most requests ask this first, so who the caller is and where they sit take one round trip. */
  public Seat evenIfArchived(String course, Role needed) {
    Batch batch = sql.batch();
    Supplier<Optional<Place>> place =
        batch.first(
            PLACE.replace("ACCOUNT", "(select account_id from credential where hash = ?)"),
            Place::read,
            caller.credentialHash(),
            course);
    return seat(caller.user(batch), place.get(), course, needed);
  }

  public Seat seat(User user, String course, Role needed) {
    return seat(
        user,
        sql.first(PLACE.replace("ACCOUNT", "?"), Place::read, user.id(), course),
        course,
        needed);
  }

  private Seat seat(User user, Optional<Place> stored, String course, Role needed) {
    Place place =
        stored
            .filter(found -> found.role != null || user.admin())
            .orElseThrow(() -> Refusal.notFound("course `" + course + "`"));
    if (user.isConfined() && !reaches(user, place.member)) {
      throw Refusal.forbidden(
          "You signed in through a learning platform, which opens only the courses that are connected to it now. Open this course from its own platform, or sign out and sign in here. If neither works, tell your instructor.");
    }
    if (place.dropped && !user.admin()) {
      throw Refusal.forbidden(
          "You are no longer on the roster of this course. Your work is kept; ask the instructor if this is a mistake.");
    }
    Role role = user.admin() ? Role.INSTRUCTOR : Role.valueOf(requireNonNull(place.role));
    if (!role.isAtLeast(needed)) {
      throw Refusal.forbidden(
          "Only "
              + (needed == Role.INSTRUCTOR ? "instructors" : "staff")
              + " of this course may do this.");
    }
    return new Seat(
        user,
        courses.at(course, place.revision),
        role,
        place.role == null
            ? Optional.empty()
            : Optional.of(new Student(place.member, user.login())));
  }

  private boolean reaches(User confined, long member) {
    return sql.batch()
        .first(
            "select from lti_seat where person_id = ? and member_id = ?",
            row -> true,
            confined.via(),
            member)
        .get()
        .isPresent();
  }

  /** Whether the caller may push at all: the site admin, or an instructor of any course. */
  boolean mayPush() {
    return caller.user().admin()
        || me().courses().stream().anyMatch(course -> course.role() == Role.INSTRUCTOR);
  }

  public User author() {
    if (!mayPush()) {
      throw Refusal.forbidden("Only instructors and the site admin may push a course.");
    }
    return caller.user();
  }

  /** A course that a confined sign-in made would be closed to it. */
  public static void requireUnconfined(User author) {
    if (author.isConfined()) {
      throw Refusal.forbidden(
          "A sign-in through a learning platform cannot start a new course. Sign in with your password or by single sign-on, or ask the site admin.");
    }
  }

  /** Whose work is asked for: the caller's own, or, for staff, any member's. */
  public Student student(Seat seat, @Nullable String login) {
    if (login == null || login.isEmpty() || Account.normalised(login).equals(seat.user().login())) {
      return seat.self();
    }
    if (!seat.isStaff()) {
      throw Refusal.forbidden("You can see only your own work.");
    }
    return Member.named(seat.courseId(), login)
        .orElseThrow(() -> Refusal.notFound("member `" + login + "` in this course"))
        .student();
  }

  public boolean maySee(Seat seat, Student owner) {
    return seat.isStaff() || seat.member().equals(Optional.of(owner));
  }

  public boolean maySee(Seat seat, Assignment assignment) {
    return seat.isStaff() || assignment.opens().filter(clock.instant()::isBefore).isEmpty();
  }

  /** An assignment that has not opened does not exist for students. */
  public Assignment assignment(Seat seat, String id) {
    return seat.course()
        .course()
        .successorOf(id)
        .filter(assignment -> maySee(seat, assignment))
        .orElseThrow(() -> Refusal.notFound("open assignment `" + id + "`"));
  }

  /** Not even the titles of an exam's exercises are shown before the student has started. */
  public boolean maySeeQuestions(Seat seat, Terms terms) {
    return !terms.assignment().isExam()
        || terms.sitting().isPresent()
        || maySeeSolutions(seat, terms);
  }

  /** An assignment whose questions the caller may see. */
  private Assignment uncovered(Seat seat, String id) {
    Assignment assignment = assignment(seat, id);
    if (assignment.isExam() && !seat.isStaff()) {
      Terms terms = extensions.terms(seat, seat.self(), assignment);
      if (!maySeeQuestions(seat, terms)) {
        throw new Refusal(
            403,
            "not-started",
            terms.isOpen(clock.instant())
                ? "This is an exam, and its questions are hidden until you start it. Start on the course's page, or run `grader fetch "
                    + seat.courseId()
                    + "/"
                    + assignment.id()
                    + " --start`."
                : "This exam has closed, and you did not start it. Ask the instructor if you need an extension.");
      }
    }
    return assignment;
  }

  public List<Slot> slots(Seat seat, String assignmentId) {
    return seat.course().slots(uncovered(seat, assignmentId));
  }

  /** A sheet that was fetched before a renaming still finds its place. */
  public Slot slot(Seat seat, String assignmentId, String exercise) {
    Assignment assignment = uncovered(seat, assignmentId);
    return assignment.exercises().stream()
        .map(seat.course()::version)
        .filter(
            version ->
                version.exercise().id().equals(exercise)
                    || version.exercise().was().contains(exercise))
        .findFirst()
        .map(version -> new Slot(assignment, version))
        .orElseThrow(() -> Refusal.notFound("exercise `" + exercise + "` in this assignment"));
  }

  public boolean maySeeMarks(Seat seat, Terms terms) {
    return seat.isStaff() || !terms.isWithheld(clock.instant());
  }

  public void requireMarks(Seat seat, Terms terms) {
    if (!maySeeMarks(seat, terms)) {
      throw Refusal.forbidden("The marks of this assignment have not been released.");
    }
  }

  public boolean maySeeSolutions(Seat seat, Terms terms) {
    return seat.isStaff() || terms.isRevealed(clock.instant());
  }

  public void requireSolutions(Seat seat, Terms terms) {
    if (!maySeeSolutions(seat, terms)) {
      throw Refusal.forbidden("The solutions of this assignment have not been revealed to you.");
    }
  }

  public void requireOwn(Seat seat, Student owner) {
    if (!seat.member().equals(Optional.of(owner))) {
      throw Refusal.forbidden("Only the student who handed this in may do that.");
    }
  }

  public Feedback feedback(Seat seat, Slot slot, Terms terms) {
    return maySeeSolutions(seat, terms)
        ? Feedback.FULL
        : slot.assignment().feedback().orElse(slot.version().exercise().settings().feedback());
  }

  /**
   * Whether someone may set another's password. An instructor may only if the account has no place
   * but below them in their own courses; otherwise a roster would be a way into other courses.
   */
  public boolean mayManage(User user, long account) {
    return user.admin()
        || sql.first(
                """
        select not a.admin and count(*) > 0 and bool_and(m.role <> 'INSTRUCTOR' and mine.id is not null)
        from account a join member m on m.account_id = a.id
        left join member mine on mine.course_id = m.course_id and mine.account_id = ?
          and mine.role = 'INSTRUCTOR' and not mine.dropped and %s
        where a.id = ? group by a.id"""
                    .formatted(WITHIN_REACH.formatted("mine")),
                row -> row.getBoolean(1),
                user.id(),
                user.via(),
                user.via(),
                account)
            .orElse(false);
  }

  public Account managed(String login) {
    User user = caller.user();
    return Account.named(login)
        .filter(account -> mayManage(user, account.id))
        .orElseThrow(
            () ->
                user.admin()
                    ? new Refusal(
                        404,
                        "not-found",
                        "There is no account `"
                            + login
                            + "`. Accounts come from `grader roster import` and `grader roster add`.")
                    : Refusal.forbidden(
                        "You can manage only students and assistants who are in no course but your own. Ask the site admin."));
  }
}
