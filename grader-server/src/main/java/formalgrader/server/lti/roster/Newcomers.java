package formalgrader.server.lti.roster;

import formalgrader.server.account.Account;
import formalgrader.server.account.User;
import formalgrader.server.database.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds or makes the account of someone who is new to a course. */
@ApplicationScoped
class Newcomers {
  private static final String NOT_HERE =
      "not a.admin and not exists (select from member where account_id = a.id and course_id = ?)";

  @Inject Sql sql;

  User account(String course, long personId, Participant person) {
    List<String> logins =
        Stream.of(person.username(), Account.normalised(person.email()))
            .filter(Account::isLogin)
            .toList();
    return sql.first(
            "select a.id, a.login from lti_place p join member m on m.id = p.member_id join account a on a.id = m.account_id where p.person_id = ? and "
                + NOT_HERE
                + " order by m.id desc",
            Newcomers::user,
            personId,
            course)
        .or(
            () ->
                logins.stream()
                    .flatMap(login -> earlier(course, login, person).stream())
                    .findFirst())
        .orElseGet(() -> fresh(logins, personId));
  }

  /** An account from a roster file. A login alone may be a namesake's at another institution. */
  private Optional<User> earlier(String course, String login, Participant person) {
    return sql.first(
        """
        select a.id, a.login from account a where a.login = ? and %s
          and not exists (select from member m join lti_place p on p.member_id = m.id where m.account_id = a.id)
          and (a.login = lower(?) or exists (select from member where account_id = a.id and (lower(nullif(email, '')) = lower(?) or nullif(student_id, '') = ?)))"""
            .formatted(NOT_HERE),
        Newcomers::user,
        login,
        course,
        person.email(),
        person.email(),
        person.studentId());
  }

  private User fresh(List<String> wanted, long personId) {
    Iterator<String> logins =
        Stream.concat(wanted.stream(), Stream.iterate("lti-" + personId, login -> login + "x"))
            .iterator();
    Optional<User> made = Optional.empty();
    while (made.isEmpty()) {
      made =
          sql.first(
              "insert into account (login, admin) values (?, false) on conflict do nothing returning id, login",
              Newcomers::user,
              logins.next());
    }
    return made.get();
  }

  private static User user(ResultSet row) throws SQLException {
    return new User(row.getLong(1), row.getString(2), false);
  }
}
