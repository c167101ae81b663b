package formalgrader.server.dashboard.course;

import static java.util.Objects.requireNonNull;

import formalgrader.exercise.Exercise;
import formalgrader.message.Mistake;
import formalgrader.notation.YesNo;
import formalgrader.notation.shape.grammar.GrammarWriter;
import formalgrader.report.Layout;
import formalgrader.report.TaskReport;
import formalgrader.server.dashboard.Links;
import formalgrader.server.insight.ClassInsight;
import formalgrader.server.insight.ClassInsight.Count;
import formalgrader.server.insight.ClassInsight.Trait;
import formalgrader.server.insight.Insights;
import formalgrader.task.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** A class's attempts as heat maps and rankings. {@code chosen} is what the reader clicked on. */
public record InsightView(
    String base, Exercise exercise, ClassInsight insight, boolean first, Trait chosen) {
  private static final int RANKED = 10;
  private static final int SHADES = 5;

  /** One cell of a heat map. {@code shade} runs from 0, for nobody, to 5. */
  public record Spot(String expected, int percent, int shade, String link) {}

  /** One row of a heat map. A table has no spot where nothing is due and nothing was given. */
  public record HeatRow(String name, List<Optional<Spot>> spots) {}

  /** One task. */
  public record HeatMap(
      String task, String title, int answered, List<String> columns, List<HeatRow> rows) {}

  /** One line of a ranking. */
  public record Ranked(String title, String detail, int students, int percent, String link) {}

  public int students() {
    return insight.works().size();
  }

  /** Generated variants have no cells in common. */
  public boolean comparable() {
    return !exercise.varies() || exercise.isShuffled();
  }

  public List<String> grammar() {
    return exercise
        .paper()
        .commonSubject()
        .map(subject -> GrammarWriter.numbered(subject.grammar(), subject.labels()))
        .orElse(List.of());
  }

  public List<HeatMap> heatMaps() {
    Map<Trait, Integer> wrong = new LinkedHashMap<>();
    insight.cells().forEach(count -> wrong.put(count.trait(), count.students()));
    return insight.solution().tasks().stream()
        .filter(task -> exercise.paper().task(task.id()).orElseThrow().problem().rubric().isEmpty())
        .filter(
            task ->
                !exercise.varies()
                    || exercise.paper().task(task.id()).orElseThrow().problem().naming()
                        != Problem.Naming.OTHER)
        .map(task -> heatMap(task, wrong))
        .toList();
  }

  private HeatMap heatMap(TaskReport task, Map<Trait, Integer> wrong) {
    Map<Trait, String> expected = new LinkedHashMap<>();
    task.cells()
        .forEach(
            cell ->
                expected.put(
                    new Trait(task.id(), cell.row(), cell.column(), null, null),
                    task.layout().write(cell.given())));
    wrong.keySet().stream()
        .filter(trait -> task.id().equals(trait.task()) && trait.column() != null)
        .forEach(trait -> expected.putIfAbsent(trait, "empty"));
    int answered = insight.answered(task.id());
    List<String> columns =
        Stream.concat(
                task.layout().columns().stream(),
                expected.keySet().stream().map(Trait::column).filter(Objects::nonNull))
            .distinct()
            .toList();
    List<HeatRow> rows = new ArrayList<>();
    for (String row :
        expected.keySet().stream().map(trait -> requireNonNull(trait.row())).distinct().toList()) {
      Stream<Trait> traits =
          columns.isEmpty()
              ? Stream.of(new Trait(task.id(), row, null, null, null))
              : columns.stream().map(column -> new Trait(task.id(), row, column, null, null));
      rows.add(
          new HeatRow(
              columns.isEmpty() ? task.layout().nameOf(row, null) : row,
              traits
                  .map(
                      trait ->
                          Optional.ofNullable(expected.get(trait))
                              .map(
                                  value ->
                                      spot(trait, value, wrong.getOrDefault(trait, 0), answered)))
                  .toList()));
    }
    return new HeatMap(
        task.id(), exercise.paper().task(task.id()).orElseThrow().title(), answered, columns, rows);
  }

  private Spot spot(Trait trait, String expected, int wrong, int answered) {
    int percent = percent(wrong, answered);
    return new Spot(
        expected, percent, wrong == 0 ? 0 : Math.min(SHADES, 1 + percent / 12), link(trait));
  }

  private static int percent(int part, int whole) {
    return part == 0 ? 0 : Math.max(1, Math.round(100f * part / whole));
  }

  public List<Ranked> mistakes() {
    return insight.mistakes().stream()
        .map(
            count ->
                ranked(
                    count,
                    Arrays.stream(Mistake.values())
                        .filter(mistake -> mistake.id().equals(count.trait().mistake()))
                        .map(Mistake::hint)
                        .findFirst()
                        .orElse("")))
        .toList();
  }

  public List<Ranked> wrongAnswers() {
    return insight.wrongAnswers().stream()
        .limit(RANKED)
        .map(count -> ranked(count, String.valueOf(count.trait().task())))
        .toList();
  }

  private Ranked ranked(Count count, String detail) {
    return new Ranked(
        describe(count.trait()),
        detail,
        count.students(),
        percent(count.students(), students()),
        link(count.trait()));
  }

  private String describe(Trait trait) {
    if (trait.task() == null || trait.row() == null) {
      return Objects.requireNonNullElse(trait.mistake(), String.valueOf(trait.task()));
    }
    Layout layout =
        insight.solution().task(trait.task()).map(TaskReport::layout).orElse(Layout.VALUES);
    String cell = layout.nameOf(trait.row(), trait.column());
    if (trait.given() == null || trait.given().isEmpty()) {
      return cell;
    }
    String given = trait.given().substring(1);
    return cell
        + (layout.shape() == Layout.Shape.SETS
            ? " = { " + given + " }"
            : layout.shape() == Layout.Shape.FLAGS
                ? ": " + YesNo.of(!given.isEmpty())
                : given.isEmpty() ? " left empty" : ": " + given);
  }

  private String link(Trait trait) {
    return Links.query(
            "first",
            first ? "true" : "",
            "task",
            trait.task(),
            "row",
            trait.row(),
            "column",
            trait.column(),
            "given",
            trait.given(),
            "mistake",
            trait.mistake())
        + "#students";
  }

  public String chosenTitle() {
    return chosen.isAnything() ? "" : describe(chosen);
  }

  public List<Insights.Work> chosenStudents() {
    return insight.having(chosen);
  }
}
