package formalgrader.server.submission;

import formalgrader.server.database.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;

/** The one way in which stored work is ever deleted. */
@ApplicationScoped
public class WorkRemoval {
  @Inject Sql sql;

  /**
   * Returns how many submissions went with them. For the rest of the transaction, any table can be
   * changed.
   */
  @Transactional(Transactional.TxType.MANDATORY)
  public long removeMembers(List<Long> members) {
    Object ids = members.toArray(Long[]::new);
    sql.list("select set_config('grader.erasing', 'on', true)", row -> true);
    for (String table : List.of("second_look", "decision", "result", "sheet")) {
      sql.update(
          "delete from "
              + table
              + " where submission_id in (select id from submission where member_id = any (?))",
          ids);
    }
    long submissions = sql.update("delete from submission where member_id = any (?)", ids);
    for (String table : List.of("variant", "draft", "sitting", "extension", "grade_override")) {
      sql.update("delete from " + table + " where member_id = any (?)", ids);
    }
    sql.update(
        "delete from lti_person where id in (select person_id from lti_place group by 1 having bool_and(member_id = any (?)))",
        ids);
    sql.update("delete from member where id = any (?)", ids);
    return submissions;
  }
}
