package formalgrader.server.submission;

import formalgrader.exercise.Paper;
import formalgrader.grading.SheetWriter;
import formalgrader.message.Diagnostic;
import formalgrader.notation.Entries;
import formalgrader.notation.Form;
import formalgrader.server.course.Slot;
import java.util.List;
import java.util.Map;

/** Turns the fields of an exercise's form into an ordinary sheet. */
public final class FormSheet {
  private static final int MOST_INPUTS = 2_000;

  /** Radio buttons share one field, whose value is the row. */
  public static final Entries.Key PICKED = Entries.Key.of("picked");

  private FormSheet() {}

  /** A table with too many cells for inputs is typed as text. */
  public static Form formOf(Paper.Task task) {
    Form form = task.problem().question().form();
    return form instanceof Form.Table table
            && (long) table.rows().size() * table.columns().size() > MOST_INPUTS
        ? new Form.Text(List.of())
        : form;
  }

  /** Names have no spaces of their own at their ends, so this is unambiguous. */
  public static String fieldName(Paper.Task task, Entries.Key key) {
    return task.id() + "  " + key.row() + (key.column() == null ? "" : "  " + key.column());
  }

  public static String value(Paper.Task task, Entries.Key key, Map<String, String> fields) {
    if (task.problem().question().form() instanceof Form.Choices) {
      return TickedChoices.of(task, fields).has(key.row()) ? key.row() : "";
    }
    return fields.getOrDefault(fieldName(task, key), "");
  }

  public static List<String> answer(Paper.Task task, Map<String, String> fields) {
    return formOf(task).fill(key -> value(task, key, fields));
  }

  public static String write(String course, Slot slot, Paper paper, Drafts.Draft draft) {
    return write(paper, Submissions.notes(course, slot, draft.edition()), draft.fields());
  }

  public static String write(Paper paper, List<String> notes, Map<String, String> fields) {
    return SheetWriter.write(paper, notes, task -> answer(task, fields));
  }

  /** The student never saw this sheet, so a line's number would tell them nothing. */
  public static List<Diagnostic> withLinesQuoted(List<Diagnostic> diagnostics, String sheet) {
    List<String> lines = sheet.lines().toList();
    return diagnostics.stream()
        .map(
            found ->
                new Diagnostic(
                    found.severity(),
                    found.code(),
                    found.line(),
                    found.column(),
                    "`"
                        + lines.get(Math.min(lines.size(), found.line()) - 1).replace('`', '\'')
                        + "` "
                        + found.message()))
        .toList();
  }
}
