package formalgrader.server.lti.platform;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** A resource link. What it says of points and grades is about its first line item. */
public final class Link {
  private final Lms lms;
  private final Course course;
  private final String id;
  private final String url;
  private final Map<String, String> custom;
  String title;
  boolean published = true;
  int attempts = Integer.MAX_VALUE;

  Link(Lms lms, Course course, String title, String url, Map<String, String> custom) {
    this.lms = lms;
    this.course = course;
    this.title = title;
    this.url = url;
    this.custom = Map.copyOf(custom);
    id = lms.canvas() ? UUID.randomUUID().toString() : Lms.number();
  }

  public String id() {
    return id;
  }

  public String title() {
    synchronized (lms) {
      return title;
    }
  }

  /** The target of its launches. */
  public String url() {
    return url == null ? lms.tool().launchUrl() : url;
  }

  public Map<String, String> custom() {
    return custom;
  }

  /** Null without a line item. */
  public Double points() {
    return column().map(Column::points).orElse(null);
  }

  /** The grade as the gradebook shows it, out of {@link #points}. */
  public Optional<Double> grade(Person person) {
    return column().flatMap(column -> column.grade(person));
  }

  /** The bodies of the scores that were accepted, in order. */
  public List<JsonNode> scores(Person person) {
    return column().map(column -> column.scores(person)).orElse(List.of());
  }

  public Optional<Column> column() {
    return columns().stream().findFirst();
  }

  /** Canvas refuses scores while an assignment is unpublished. Moodle takes them all the same. */
  public void publish(boolean visible) {
    synchronized (lms) {
      published = visible;
    }
  }

  /** Limits each student's attempts. Only Canvas counts them. */
  public void attempts(int allowed) {
    synchronized (lms) {
      attempts = allowed;
    }
  }

  /** Deletes the link with its line items and their grades. */
  public void delete() {
    synchronized (lms) {
      course.columns.removeAll(columns());
      course.links.remove(this);
    }
  }

  List<Column> columns() {
    return course.columns().stream().filter(column -> equals(column.link)).toList();
  }
}
