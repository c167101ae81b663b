package formalgrader.exercise;

import static java.util.stream.Collectors.joining;

import formalgrader.grammar.Grammar;
import formalgrader.grammar.Rule;
import formalgrader.grammar.Symbol;
import formalgrader.grammar.Terminal;
import formalgrader.notation.Form;
import formalgrader.notation.Line;
import formalgrader.notation.Tokens;
import formalgrader.notation.shape.grammar.GrammarWriter;
import formalgrader.report.Cell;
import formalgrader.task.Problem;
import formalgrader.task.Question;
import formalgrader.task.Subject;
import formalgrader.task.TaskKind;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** One variant of an exercise, with the references of its tasks. */
public record Paper(Exercise exercise, Variant variant, List<Task> tasks) {
  /**
   * A posed task.
   *
   * @param title for headings only: sheets, marks and messages go by the id
   * @param line where the exercise file has it
   * @param subject the grammar that the student is shown with it
   * @param toStore what to keep with the variant, such as a better word than the task now has
   */
  public record Task(
      String id,
      String title,
      TaskKind kind,
      BigDecimal points,
      String statement,
      int line,
      Problem problem,
      Optional<Subject> subject,
      Optional<String> toStore) {
    /** What an answer refers to: the givens, and any choices in their order. */
    List<String> givens() {
      Question question = problem.question();
      return question.form() instanceof Form.Choices choices ? choices.blank() : question.givens();
    }

    /** What the student is shown and could copy: the givens, and the grammar. */
    public List<List<String>> shown() {
      return List.of(
          problem.question().givens(),
          subject.map(own -> GrammarWriter.lines(own.grammar())).orElse(List.of()));
    }
  }

  public Optional<String> seed() {
    return variant.isDealt() ? Optional.of(variant.seed()) : Optional.empty();
  }

  public Optional<Task> task(String id) {
    return tasks.stream().filter(task -> task.id.equals(id)).findFirst();
  }

  /** The grammar to show once above all tasks, if they have no other. */
  public Optional<Subject> commonSubject() {
    List<Subject> subjects =
        tasks.stream().flatMap(task -> task.subject.stream()).distinct().toList();
    return subjects.size() == 1 ? Optional.of(subjects.get(0)) : Optional.empty();
  }

  /** Changes when a grammar or another given that the student is shown does. */
  public String edition() {
    String shown =
        tasks.stream()
            .flatMap(
                task ->
                    Stream.concat(
                        task.subject.stream().map(subject -> subject.grammar().toString()),
                        task.givens().stream()))
            .distinct()
            .sorted()
            .collect(joining("\n"));
    return HexFormat.of().formatHex(FileFormat.sha256(shown), 0, 4);
  }

  /**
   * Whether answers to the old paper are answers to this one: no task has another kind or other
   * givens, and none has taken another's place.
   */
  public boolean keepsTheGivensOf(Paper old) {
    return !replacesATaskOf(old)
        && agreesWith(
            old,
            task -> List.of(task.kind.name(), task.subject.map(Subject::grammar), task.givens()));
  }

  /** Whether a task has come and another has gone, as after a renaming without {@code was}. */
  public boolean replacesATaskOf(Paper old) {
    return addsATaskTo(old)
        && tasks.stream().filter(task -> forerunner(task, old).isPresent()).count()
            < old.tasks.size();
  }

  public boolean addsATaskTo(Paper old) {
    return tasks.stream().anyMatch(task -> forerunner(task, old).isEmpty());
  }

  /** Whether no option that a task's instruction names, such as its method, has changed. */
  public boolean keepsTheInstructionsOf(Paper old) {
    return agreesWith(old, task -> List.of(task.problem.question().instruction()));
  }

  private boolean agreesWith(Paper old, Function<Task, List<Object>> facts) {
    return tasks.stream()
        .allMatch(
            task ->
                forerunner(task, old)
                    .map(same -> facts.apply(same).equals(facts.apply(task)))
                    .orElse(true));
  }

  private Optional<Task> forerunner(Task task, Paper old) {
    return old.task(task.id)
        .or(
            () ->
                exercise.formerIdsOf(task.id).stream()
                    .flatMap(id -> old.task(id).stream())
                    .findFirst());
  }

  /** Gives a task's cells as the exercise as written has them, where they correspond. */
  public Function<Cell, Optional<Cell>> asWritten(String taskId) {
    Task task = task(taskId).orElseThrow();
    if (seed().isEmpty()
        || task.subject.isEmpty()
        || task.problem.naming() == Problem.Naming.TEXTS) {
      return Optional::of;
    }
    if (!exercise.isShuffled() || task.problem.naming() == Problem.Naming.OTHER) {
      return cell -> Optional.empty();
    }
    Unshuffling back =
        new Unshuffling(
            variant,
            task.subject.get(),
            exercise.paper().task(taskId).flatMap(Task::subject).orElseThrow(),
            task.problem.naming());
    return cell -> Optional.of(back.asWritten(cell));
  }

  /** A text that answers to one task of one exercise share if they must get the same mark. */
  public String essence(String taskId, List<Line> answer) {
    Map<String, String> asWritten = namesAsWritten();
    return task(taskId)
        .orElseThrow()
        .problem
        .essence(answer, name -> asWritten.getOrDefault(name, name))
        .map(essence -> family() + essence)
        .orElseGet(
            () ->
                edition()
                    + answer.stream()
                        .map(line -> String.join(" ", Tokens.words(line.text())))
                        .collect(joining("\n")));
  }

  /**
   * The grammar in an answer, over the terminals of the exercise file, so that shuffled variants
   * compare.
   */
  public Optional<Grammar> grammarOf(String taskId, List<Line> answer) {
    Map<String, String> asWritten = namesAsWritten();
    UnaryOperator<Symbol> renamed =
        symbol ->
            symbol instanceof Terminal
                ? new Terminal(asWritten.getOrDefault(symbol.name(), symbol.name()))
                : symbol;
    return task(taskId)
        .orElseThrow()
        .problem
        .grammarOf(answer)
        .map(
            grammar ->
                new Grammar(
                    grammar.start(),
                    grammar.rules().stream()
                        .map(
                            rule ->
                                new Rule(rule.head(), rule.body().stream().map(renamed).toList()))
                        .toList()));
  }

  /** A text that papers share if they ask for the same languages, up to shuffling. */
  public String family() {
    return exercise.isShuffled() ? "" : edition();
  }

  private Map<String, String> namesAsWritten() {
    Map<String, String> asWritten = new HashMap<>();
    variant.names().forEach((original, renamed) -> asWritten.put(renamed, original));
    return asWritten;
  }
}
