package formalgrader.cli.print;

import static java.util.stream.Collectors.joining;

import formalgrader.cli.terminal.Resources;
import formalgrader.exercise.Paper;
import formalgrader.notation.Form;
import formalgrader.notation.shape.grammar.GrammarWriter;
import formalgrader.report.Points;
import formalgrader.task.Problem;
import formalgrader.task.Question;
import formalgrader.task.Rubric;
import formalgrader.task.Subject;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One document with a paper for each variant, each from a new page. It knows forms, and no kinds.
 */
public final class PaperPage {
  /** What stands under each question. */
  public enum Answers {
    ROOM,
    SOLUTIONS
  }

  /** Room comes in steps, so that it does not tell how long the answer is. */
  private static final int LINES_A_STEP = 8;

  private static final int MOST_LINES = 48;

  private final Answers answers;
  private final StringBuilder html = new StringBuilder();

  private PaperPage(Answers answers) {
    this.answers = answers;
  }

  public static String of(List<Paper> papers, Answers answers) {
    PaperPage page = new PaperPage(answers);
    papers.forEach(page::add);
    return """
        <!DOCTYPE html>
        <html>
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>%s</title>
        <style>
        %s</style>
        </head>
        <body>
        %s</body>
        </html>"""
        .formatted(
            Html.text(papers.get(0).exercise().title()),
            Resources.text(PaperPage.class, "paper.css"),
            page.html);
  }

  private static String points(BigDecimal points) {
    return Points.text(points) + (points.compareTo(BigDecimal.ONE) == 0 ? " point" : " points");
  }

  private void add(Paper paper) {
    html.append("<article>\n")
        .append(
            Html.element(
                "h1",
                "",
                Html.text(paper.exercise().title())
                    + (answers == Answers.SOLUTIONS ? ": solution" : "")))
        .append(
            Html.element(
                "p",
                "facts",
                (answers == Answers.ROOM ? "<span class=\"blank\">Name</span>" : "")
                    + paper
                        .seed()
                        .map(seed -> "<span>Variant " + Html.text(seed) + "</span>")
                        .orElse("")
                    + "<span>"
                    + points(paper.exercise().points())
                    + "</span>"))
        .append(Html.markdown(paper.exercise().statement()));
    Optional<Subject> shown =
        paper.commonSubject().filter(common -> paper.tasks().get(0).subject().isPresent());
    shown.ifPresent(this::addGrammar);
    int number = 0;
    for (Paper.Task task : paper.tasks()) {
      html.append("<section>\n")
          .append(
              Html.element(
                  "h2",
                  "",
                  ++number
                      + ". "
                      + Html.text(task.title())
                      + "<span>"
                      + points(task.points())
                      + "</span>"))
          .append(Html.markdown(task.statement()));
      if (task.subject().isPresent() && !task.subject().equals(shown)) {
        addGrammar(task.subject().get());
        shown = task.subject();
      }
      addTask(task.problem());
      html.append("</section>\n");
    }
    html.append("</article>\n");
  }

  private void addGrammar(Subject subject) {
    html.append(Html.block(GrammarWriter.numbered(subject.grammar(), subject.labels())));
  }

  private void addTask(Problem problem) {
    Question question = problem.question();
    if (!(question.form() instanceof Form.Essay)) {
      html.append(Html.element("p", "", Html.sentence(question.instruction())))
          .append(Html.block(question.givens()));
    }
    List<String> solution = problem.solution();
    List<String> lines =
        solution.stream().filter(line -> !line.startsWith(">") && !line.isBlank()).toList();
    if (question.form() instanceof Form.Choices choices) {
      addChoices(choices, answers == Answers.SOLUTIONS ? lines : List.of());
    } else if (answers == Answers.ROOM) {
      addRoom(
          question.form(),
          Math.min(MOST_LINES, (lines.size() + 2 + LINES_A_STEP) / LINES_A_STEP * LINES_A_STEP));
    } else if (question.form() instanceof Form.Essay) {
      html.append(
          Html.element(
              "div",
              "solution",
              Html.markdown(solution.stream().map(Form.Essay::unescaped).collect(joining("\n")))));
    } else {
      html.append(Html.element("div", "solution", Html.block(lines)));
    }
    List<String> working =
        problem
            .rubric()
            .map(Rubric::lines)
            .orElseGet(
                () ->
                    solution.stream()
                        .filter(line -> line.startsWith(">"))
                        .map(line -> line.replaceFirst("^> ?", ""))
                        .toList());
    if (answers == Answers.SOLUTIONS && !working.isEmpty()) {
      html.append(Html.element("pre", "working", Html.text(String.join("\n", working))));
    }
  }

  private void addChoices(Form.Choices form, List<String> solved) {
    for (Form.Prompt choice : form.prompts()) {
      boolean ticked = solved.contains("- [x] " + choice.row() + ") " + choice.text());
      html.append(
          Html.element(
              "p",
              "choice",
              "<span class=\"box\">"
                  + (ticked ? "✕" : "")
                  + "</span>"
                  + choice.row()
                  + ") "
                  + Html.sentence(choice.text())));
    }
  }

  private void addRoom(Form form, int lines) {
    if (form instanceof Form.Sets || form instanceof Form.Values) {
      html.append(
          Html.element(
              "div",
              form.blank().size() > 10 ? "prompts many" : "prompts",
              form.blank().stream()
                  .map(
                      prompt ->
                          Html.element("p", "blank", "<code>" + Html.text(prompt) + "</code>"))
                  .collect(joining())));
    } else if (form instanceof Form.Table) {
      html.append(Html.element("div", "room", Html.block(form.blank())));
    } else if (form instanceof Form.Rows open) {
      html.append(
          Html.element(
              "div",
              "room",
              Html.table(
                  Stream.concat(
                          Stream.of(open.columns()),
                          Collections.nCopies(lines, Collections.nCopies(open.columns().size(), ""))
                              .stream())
                      .toList())));
    } else {
      html.append(
          "<pre class=\"frame\" style=\"min-height: "
              + 2 * lines
              + "em\">"
              + Html.text(String.join("\n\n", form.blank()))
              + "</pre>\n");
    }
  }
}
