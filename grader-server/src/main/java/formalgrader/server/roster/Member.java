package formalgrader.server.roster;

import static java.util.stream.Collectors.joining;

import formalgrader.api.Role;
import formalgrader.notation.yaml.Options;
import formalgrader.server.access.Student;
import formalgrader.server.account.Account;
import formalgrader.server.database.Row;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A place in a course. One who leaves is marked dropped, and keeps their work. */
@Entity
public class Member extends Row {
  public String courseId;
  public long accountId;
  public String login;

  @Enumerated(EnumType.STRING)
  public Role role;

  public boolean dropped;
  public String name;
  public String email = "";
  public String section = "";
  public String studentId = "";

  /** Canvas matches on this before anything else, so only a Canvas export may set it. */
  public String canvasId = "";

  protected Member() {}

  public Member(String courseId, long accountId, String login, Role role) {
    this.courseId = courseId;
    this.accountId = accountId;
    this.login = login;
    this.name = login;
    this.role = role;
  }

  public static Optional<Member> named(String course, String login) {
    return find("courseId = ?1 and login = ?2", course, Account.normalised(login))
        .firstResultOptional();
  }

  public static List<Member> inCourse(String course) {
    return list("courseId = ?1 order by login", course);
  }

  public Student student() {
    return new Student(id, login);
  }

  /** For the audit log, and for seeing whether anything changed. */
  public String describe() {
    return Stream.of(
            name,
            Options.nameOf(role),
            email,
            section,
            studentId,
            canvasId.isEmpty() ? "" : "Canvas " + canvasId,
            dropped ? "dropped" : "")
        .filter(part -> !part.isEmpty())
        .collect(joining(", "));
  }
}
