package formalgrader.server.dashboard.answer;

import formalgrader.api.WorkApi;
import formalgrader.exercise.Paper;
import formalgrader.notation.Entries;
import formalgrader.notation.Form;
import formalgrader.notation.shape.grammar.GrammarWriter;
import formalgrader.notation.shape.trace.TraceShape;
import formalgrader.server.dashboard.reading.ReadingView;
import formalgrader.server.dashboard.task.TaskView;
import formalgrader.server.submission.FormPost;
import formalgrader.server.submission.FormSheet;
import formalgrader.server.submission.TickedChoices;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;

/** An exercise's form, built from the shapes of its answers. */
public record AnswerView(
    String link,
    String examLink,
    String statement,
    String edition,
    boolean outdatedDraft,
    boolean overtakenDraft,
    List<String> grammar,
    List<Section> sections,
    WorkApi.AssignmentStatus assignment,
    WorkApi.ExerciseStatus exercise) {
  private static final int LEAST_ROWS = 8;

  /** One input. */
  public record Input(String name, String label, String value) {}

  /** A row of inputs. */
  public record InputRow(String name, List<Input> inputs) {}

  /**
   * The inputs of one task. {@code shape} is sets, values, table, rows, text, essay, checkbox or
   * radio.
   */
  public record TaskForm(
      TaskView task,
      String shape,
      List<String> columns,
      List<String> choices,
      List<InputRow> rows) {}

  /**
   * One task on the page.
   *
   * @param lost the choices that the draft's ticks no longer reach
   * @param trace whether each row is much like the one above
   */
  public record Section(
      TaskForm form,
      List<Input> hidden,
      List<String> lost,
      boolean trace,
      Optional<ReadingView> reading) {}

  /** Whether what is typed now could no longer count in the student's exam. */
  public boolean over() {
    return assignment.exam() != null
        && (assignment.exam().phase() != WorkApi.Phase.RUNNING
            || (assignment.attempts() != null && exercise.attempts() >= assignment.attempts()));
  }

  public static List<String> commonGrammar(Paper paper) {
    return paper
        .commonSubject()
        .map(subject -> GrammarWriter.numbered(subject.grammar(), subject.labels()))
        .orElse(List.of());
  }

  public static Section section(
      Paper.Task task, Map<String, String> values, Optional<ReadingView> reading) {
    List<Input> hidden = new ArrayList<>();
    hidden.add(new Input(FormPost.stampField(task), "", FormPost.stamp(task, values)));
    if (FormSheet.formOf(task) instanceof Form.Choices choices) {
      hidden.add(new Input(TickedChoices.shownField(task), "", TickedChoices.shown(choices)));
    }
    return new Section(
        taskForm(task, values),
        hidden,
        TickedChoices.of(task, values).lost(),
        FormSheet.formOf(task).equals(TraceShape.FORM),
        reading);
  }

  private static TaskForm taskForm(Paper.Task task, Map<String, String> values) {
    BiFunction<Entries.Key, String, Input> input =
        (key, label) ->
            new Input(FormSheet.fieldName(task, key), label, FormSheet.value(task, key, values));
    Function<List<Form.Prompt>, List<InputRow>> prompted =
        prompts ->
            prompts.stream()
                .map(
                    prompt ->
                        new InputRow(
                            prompt.text(),
                            List.of(input.apply(Entries.Key.of(prompt.row()), prompt.text()))))
                .toList();
    Form form = FormSheet.formOf(task);
    TaskView view = TaskView.of(task);
    if (form instanceof Form.Sets sets) {
      return new TaskForm(view, "sets", List.of(), List.of(), prompted.apply(sets.prompts()));
    }
    if (form instanceof Form.Values single) {
      return new TaskForm(
          view, "values", List.of(), single.choices(), prompted.apply(single.prompts()));
    }
    if (form instanceof Form.Choices boxes) {
      return new TaskForm(
          view,
          boxes.several() ? "checkbox" : "radio",
          List.of(),
          List.of(),
          boxes.prompts().stream()
              .map(
                  prompt -> {
                    Input box =
                        input.apply(
                            Entries.Key.of(prompt.row()), prompt.row() + ") " + prompt.text());
                    return new InputRow(
                        prompt.row(),
                        List.of(
                            boxes.several()
                                ? box
                                : new Input(
                                    FormSheet.fieldName(task, FormSheet.PICKED),
                                    box.label,
                                    box.value)));
                  })
              .toList());
    }
    if (form instanceof Form.Table table) {
      return new TaskForm(
          view,
          "table",
          table.columns(),
          List.of(),
          table.rows().stream()
              .map(
                  row ->
                      new InputRow(
                          row,
                          table.columns().stream()
                              .map(
                                  column ->
                                      input.apply(
                                          new Entries.Key(row, column),
                                          "[" + row + ", " + column + "]"))
                              .toList()))
              .toList());
    }
    if (form instanceof Form.Rows open) {
      List<InputRow> rows =
          IntStream.rangeClosed(1, Form.Rows.MOST)
              .mapToObj(
                  row ->
                      new InputRow(
                          Integer.toString(row),
                          IntStream.range(0, open.columns().size())
                              .mapToObj(
                                  column ->
                                      input.apply(
                                          open.key(row, column),
                                          open.columns().get(column) + ", row " + row))
                              .toList()))
              .toList();
      int used =
          IntStream.range(0, rows.size())
              .filter(row -> rows.get(row).inputs.stream().anyMatch(each -> !each.value.isEmpty()))
              .max()
              .orElse(0);
      return new TaskForm(
          view,
          "rows",
          open.columns(),
          List.of(),
          rows.subList(0, Math.min(rows.size(), Math.max(LEAST_ROWS, used + 2))));
    }
    Input text = input.apply(Form.Text.KEY, "Answer to " + task.id());
    return new TaskForm(
        view,
        form instanceof Form.Essay ? "essay" : "text",
        List.of(),
        List.of(),
        List.of(
            new InputRow(
                "",
                List.of(
                    text.value.isEmpty()
                        ? new Input(text.name, text.label, String.join("\n", form.blank()))
                        : text))));
  }
}
