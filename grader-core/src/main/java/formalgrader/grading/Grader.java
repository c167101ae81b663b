package formalgrader.grading;

import static java.util.Objects.requireNonNull;

import formalgrader.analysis.Lazy;
import formalgrader.exercise.CourseFile;
import formalgrader.exercise.Defaults;
import formalgrader.exercise.Exercise;
import formalgrader.exercise.ExerciseFile;
import formalgrader.exercise.Paper;
import formalgrader.message.Code;
import formalgrader.message.InvalidFileException;
import formalgrader.notation.Findings;
import formalgrader.notation.Form;
import formalgrader.notation.Limits;
import formalgrader.notation.Line;
import formalgrader.notation.Tokens;
import formalgrader.notation.blocks.Sections;
import formalgrader.notation.blocks.SheetHeader;
import formalgrader.notation.text.TextFile;
import formalgrader.report.Layout;
import formalgrader.report.Reading;
import formalgrader.report.Report;
import formalgrader.report.TaskReport;
import formalgrader.task.OnOwnGrammar;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * Marks the sheets of one variant of one exercise. Grading is a pure function of the exercise, the
 * variant and the sheet. Instances are immutable and may be shared between threads.
 */
public final class Grader {
  private final Paper paper;
  private final Baselines baselines;
  private final QuotedAnswers quoted;

  /**
   * The grader of what this seed gave before variants were evened out, if that was another paper.
   */
  private final Lazy<Optional<Grader>> former;

  private final Lazy<String> edition;
  private final List<Sections.Task> headings;
  private final List<Paper.Task> markingOrder;
  private final Set<String> vocabulary = new HashSet<>();

  /** Not part of the stable interface. */
  public Grader(Paper paper) {
    this(paper, paper.seed().isEmpty() ? () -> paper.exercise().formerOf(paper) : Optional::empty);
  }

  private Grader(Paper paper, Supplier<Optional<Paper>> formerPaper) {
    this.paper = paper;
    baselines = new Baselines(paper);
    quoted = new QuotedAnswers(paper, new Lazy<>(this::blankSheet));
    former = new Lazy<>(() -> formerPaper.get().map(other -> new Grader(other, Optional::empty)));
    edition = new Lazy<>(paper::edition);
    headings =
        paper.tasks().stream()
            .map(
                task ->
                    new Sections.Task(
                        task.id(),
                        paper.exercise().formerIdsOf(task.id()),
                        task.problem().function(),
                        task.problem().question().form() instanceof Form.Essay))
            .toList();
    markingOrder = Marker.order(paper);
    paper
        .tasks()
        .forEach(
            task -> {
              vocabulary.add(task.id());
              task.subject().ifPresent(subject -> vocabulary.addAll(subject.lexicon().names()));
            });
  }

  /**
   * Reads an exercise file, in any usual encoding.
   *
   * @throws InvalidFileException if the exercise cannot be used
   */
  public static Grader of(String id, byte[] exerciseFile) {
    return new Grader(ExerciseFile.read(id, exerciseFile, Defaults.USUAL, new Findings()).paper());
  }

  /** As {@link #of(String, byte[])}, with the defaults of a {@code course.yaml}. */
  public static Grader of(String id, byte[] exerciseFile, byte[] courseFile) {
    return new Grader(
        ExerciseFile.read(id, exerciseFile, CourseFile.defaults(courseFile), new Findings())
            .paper());
  }

  /** The grader of the variant that a seed picks. */
  public Grader withSeed(String seed) {
    Exercise exercise = paper.exercise();
    if (!exercise.varies()) {
      return this;
    }
    Paper dealt = exercise.paper(exercise.variant(seed));
    return new Grader(dealt, () -> exercise.formerOf(dealt));
  }

  /** Not part of the stable interface. */
  public Paper paper() {
    return paper;
  }

  /** Whether a sheet notes other givens than this paper shows. Not part of the stable interface. */
  public boolean isOutdated(byte[] sheet) {
    return SheetHeader.find(sheet, SheetHeader.EDITION)
        .filter(noted -> !noted.equals(edition.get()))
        .isPresent();
  }

  public String blankSheet() {
    return SheetWriter.write(paper, List.of(), task -> task.problem().question().form().blank());
  }

  /** A sheet that earns full marks. */
  public String solvedSheet() {
    return SheetWriter.write(paper, List.of(), task -> task.problem().solution());
  }

  /** The full report of a sheet. Whatever is wrong with the sheet is in its diagnostics. */
  public Report grade(String sheetName, byte[] sheet) {
    return grade(sheetName, sheet, headings);
  }

  /**
   * The full report of a file that holds the answer to one task only.
   *
   * @throws IllegalArgumentException if there is no such task
   */
  public Report gradeTask(String taskId, String sheetName, byte[] answer) {
    List<Sections.Task> only = headings.stream().filter(task -> task.id().equals(taskId)).toList();
    if (only.isEmpty()) {
      throw new IllegalArgumentException("no task " + taskId);
    }
    Report report = grade(sheetName, answer, only);
    return report.withTasks(report.task(taskId).stream().toList());
  }

  /** The report of {@link #solvedSheet}, which holds every expected value. */
  public Report solution() {
    return mark("solution", sections(solvedSheet(), headings, new Findings()), new Findings());
  }

  /** The report of a sheet that could not be marked at all: every task waits for review. */
  public Report unmarked(String sheetName, String cause) {
    Findings findings = new Findings();
    findings.error(new Line(1, ""), Code.NOT_MARKED, cause);
    return Report.of(
        paper.exercise().id(),
        sheetName,
        paper.seed().orElse(null),
        paper.tasks().stream()
            .map(
                task ->
                    new TaskReport(
                        task.id(),
                        task.kind().name(),
                        TaskReport.Status.REVIEW,
                        BigDecimal.ZERO,
                        task.points(),
                        Layout.VALUES,
                        List.of(),
                        null,
                        null))
            .toList(),
        findings.inOrder());
  }

  /** A sheet is for the paper that it quotes; one that quotes neither, for the one that it fits. */
  private Report grade(String sheetName, byte[] sheet, List<Sections.Task> expected) {
    Report report = grade(sheetName, sheet, expected, new Findings());
    if (report.score().compareTo(report.maxScore()) == 0 || former.get().isEmpty()) {
      return report;
    }
    Grader earlier = former.get().orElseThrow();
    Findings findings = new Findings();
    findings.warn(new Line(1, ""), Code.FORMER_VARIANT);
    Report then = earlier.grade(sheetName, sheet, expected, findings);
    String text =
        new Findings().attempt(() -> TextFile.decode(sheet, vocabulary, new Findings())).orElse("");
    return !isQuotedIn(text)
            && (earlier.isQuotedIn(text) || then.score().compareTo(report.score()) > 0)
        ? then
        : report;
  }

  private Report grade(
      String sheetName, byte[] sheet, List<Sections.Task> expected, Findings findings) {
    return mark(sheetName, sectionsOf(sheet, expected, findings), findings);
  }

  private Map<String, List<Line>> sectionsOf(
      byte[] sheet, List<Sections.Task> expected, Findings findings) {
    try {
      if (sheet.length > Limits.SHEET_BYTES) {
        throw Findings.fatal(1, Code.FILE_TOO_LARGE, Limits.SHEET_BYTES / 1024);
      }
      String text = TextFile.decode(sheet, vocabulary, findings);
      checkSeed(text, findings);
      Map<String, List<Line>> sections = sections(text, expected, findings);
      quoted.warnOfAnswers(text, sections, findings);
      return sections;
    } catch (InvalidFileException e) {
      findings.addAll(e.diagnostics());
      return Map.of();
    }
  }

  /** Whether a sheet quotes all that this paper gives. */
  private boolean isQuotedIn(String text) {
    Set<List<String>> quoted = text.lines().map(Tokens::words).collect(Collectors.toSet());
    return paper.tasks().stream()
        .flatMap(task -> task.shown().stream())
        .flatMap(List::stream)
        .allMatch(line -> quoted.contains(Tokens.words("> " + line)));
  }

  /** The lines of a sheet that answer each task. Not part of the stable interface. */
  public Map<String, List<Line>> answers(byte[] sheet) {

    return sectionsOf(sheet, headings, new Findings());
  }

  /** Each answer as it is understood, without any mark. Not part of the stable interface. */
  public Reading read(byte[] sheet) {
    Findings findings = new Findings();
    Marker marker = marker(sheet, findings);
    List<Reading.Answer> answers =
        paper.tasks().stream()
            .map(task -> new Reading.Answer(task.id(), marker.readBack(task)))
            .toList();
    return new Reading(answers, findings.inOrder());
  }

  Marker marker(byte[] sheet, Findings findings) {
    return new Marker(paper, baselines, sectionsOf(sheet, headings, findings), findings);
  }

  private void checkSeed(String text, Findings findings) {
    Optional<String> noted =
        paper.exercise().varies() ? SheetHeader.find(text, SheetHeader.SEED) : Optional.empty();
    if (noted.isPresent() && !noted.equals(paper.seed())) {
      findings.warn(new Line(1, ""), Code.OTHER_SEED, noted.get());
    } else if (paper.exercise().varies() && paper.seed().isEmpty()) {
      findings.warn(new Line(1, ""), Code.NO_SEED);
    }
  }

  private Map<String, List<Line>> sections(
      String text, List<Sections.Task> expected, Findings findings) {
    // A whole sheet may be given where one task's answer would do.
    if (expected.size() < headings.size() && text.contains("## " + expected.get(0).id())) {
      Map<String, List<Line>> all = new HashMap<>(Sections.of(text, headings, findings));
      all.keySet().retainAll(withWhatItUses(expected.get(0).id()));
      return all;
    }
    return Sections.of(text, expected, findings);
  }

  private Set<String> withWhatItUses(String taskId) {
    Set<String> ids = new HashSet<>(Set.of(taskId));
    if (paper.task(taskId).orElseThrow().problem() instanceof OnOwnGrammar own) {
      ids.addAll(withWhatItUses(own.source()));
    }
    return ids;
  }

  private Report mark(String sheetName, Map<String, List<Line>> sections, Findings findings) {
    Marker marker = new Marker(paper, baselines, sections, findings);
    Map<String, TaskReport> reports = new HashMap<>();
    markingOrder.forEach(task -> reports.put(task.id(), marker.mark(task)));
    return Report.of(
        paper.exercise().id(),
        sheetName,
        paper.seed().orElse(null),
        paper.tasks().stream().map(task -> requireNonNull(reports.get(task.id()))).toList(),
        findings.inOrder());
  }
}
