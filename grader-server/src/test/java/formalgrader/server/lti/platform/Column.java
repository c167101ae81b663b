package formalgrader.server.lti.platform;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** A line item: one column of the gradebook. */
public final class Column {
  /** One student's place in the column. */
  static final class Cell {
    final List<JsonNode> scores = new ArrayList<>();
    Double grade;
    Instant timestamp;
    Instant submittedAt;
    int attempts;
  }

  final String number = Lms.number();
  final Course course;
  final Link link;
  final Map<String, Cell> cells = new LinkedHashMap<>();
  private final Lms lms;
  String label;
  double points;
  String resourceId;
  String tag;

  /** The link, the resource id and the tag may be null. */
  Column(
      Lms lms,
      Course course,
      Link link,
      String label,
      double points,
      String resourceId,
      String tag) {
    this.lms = lms;
    this.course = course;
    this.link = link;
    this.label = label;
    this.points = points;
    this.resourceId = resourceId;
    this.tag = tag;
  }

  public String url() {
    return course.gradebookUrl("/" + number + (lms.canvas() ? "" : "/lineitem"));
  }

  public String label() {
    synchronized (lms) {
      return label;
    }
  }

  public double points() {
    synchronized (lms) {
      return points;
    }
  }

  public Optional<String> resourceId() {
    synchronized (lms) {
      return Optional.ofNullable(resourceId);
    }
  }

  public Optional<String> tag() {
    synchronized (lms) {
      return Optional.ofNullable(tag);
    }
  }

  /** A teacher types a grade, or clears it with null. */
  public void type(Person person, Double grade) {
    synchronized (lms) {
      cells.computeIfAbsent(person.subject(), unused -> new Cell()).grade = grade;
    }
  }

  /** What picking an assignment for an existing link does to its column. */
  public void pick(String pickedTag, String pickedId) {
    synchronized (lms) {
      tag = pickedTag;
      resourceId = pickedId;
    }
  }

  public Optional<Double> grade(Person person) {
    return read(person, cell -> Optional.ofNullable(cell.grade));
  }

  public List<JsonNode> scores(Person person) {
    return read(person, cell -> List.copyOf(cell.scores));
  }

  /** The time that Canvas compares with the due date to call the work late. */
  public Optional<Instant> submittedAt(Person person) {
    return read(person, cell -> Optional.ofNullable(cell.submittedAt));
  }

  public int attemptsUsed(Person person) {
    return read(person, cell -> cell.attempts);
  }

  private <T> T read(Person person, Function<Cell, T> what) {
    synchronized (lms) {
      return what.apply(cells.getOrDefault(person.subject(), new Cell()));
    }
  }

  /** Canvas leaves out what a line item lacks, and Moodle sends empty strings. */
  Map<String, Object> json() {
    String none = lms.canvas() ? null : "";
    String linkId = link == null ? null : link.id();
    return Json.object(
        "id",
        url(),
        "label",
        label,
        "scoreMaximum",
        points,
        "resourceId",
        resourceId().orElse(none),
        "tag",
        tag().orElse(none),
        "resourceLinkId",
        linkId,
        "ltiLinkId",
        lms.canvas() ? null : linkId);
  }
}
