package formalgrader.server.submission;

import formalgrader.api.ApiJson;
import formalgrader.notation.Limits;
import formalgrader.server.access.Student;
import formalgrader.server.course.Slot;
import formalgrader.server.database.Sql;
import formalgrader.server.web.Refusal;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Map;
import java.util.Optional;

/** What a student has typed into an exercise's form and may come back to. */
@ApplicationScoped
public class Drafts {
  /** The values of the form's fields, by their names. */
  public record Draft(Map<String, String> fields, String edition) {}

  @Inject Sql sql;

  /** A draft for an earlier edition answers another grammar, but is still the student's work. */
  public Optional<Draft> of(Student student, Slot slot) {
    return sql.first(
        "select content from draft where member_id = ? and assignment_id = ? and exercise_id = ?",
        row -> ApiJson.read(row.getString(1), Draft.class),
        student.memberId(),
        slot.assignmentId(),
        slot.exerciseId());
  }

  public void save(Student student, Slot slot, Draft draft) {
    String content = ApiJson.write(draft);
    if (content.length() > 2 * Limits.SHEET_BYTES) {
      throw new Refusal(413, "too-large", "This answer is larger than a sheet may be.");
    }
    sql.update(
        "insert into draft values (?, ?, ?, ?) on conflict (member_id, assignment_id, exercise_id) do update set content = excluded.content",
        student.memberId(),
        slot.assignmentId(),
        slot.exerciseId(),
        content);
  }
}
