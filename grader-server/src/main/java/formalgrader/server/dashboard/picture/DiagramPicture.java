package formalgrader.server.dashboard.picture;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A diagram laid out for SVG, from left to right. States and curves are in the order of the
 * diagram's nodes and arrows.
 *
 * @param entries the arrows that point at start states
 * @param summary with {@code description}, what is read out in place of the picture
 */
public record DiagramPicture(
    int width,
    int height,
    List<State> states,
    List<Curve> curves,
    List<Curve> entries,
    String summary,
    String description,
    Trail trail) {
  public static final int MOST_STATES = 60;
  private static final int HALO = 5;
  static final int MOST_ARROWS = 240;
  static final int MOST_LINES = 1_000;
  static final int MOST_CHARACTERS = 30_000;

  /** A place, in pixels from the top left corner. */
  public record Point(int x, int y) {}

  /** One line of text. */
  public record Text(String text, int x, int y) {}

  /** A rectangle whose corners may be so round that it is a circle. */
  public record Outline(int x, int y, int width, int height, int radius) {
    Point centre() {
      return new Point(x + width / 2, y + height / 2);
    }

    Outline inset(int by) {
      return new Outline(x + by, y + by, width - 2 * by, height - 2 * by, Math.max(1, radius - by));
    }

    boolean contains(double atX, double atY) {
      double beyondX = Math.abs(atX - x - width / 2.0) - (width / 2.0 - radius);
      double beyondY = Math.abs(atY - y - height / 2.0) - (height / 2.0 - radius);
      return Math.hypot(Math.max(0, beyondX), Math.max(0, beyondY)) <= radius;
    }
  }

  /** A node. An accepting one has a second outline inside the first. */
  public record State(List<Outline> outlines, Text name, List<Text> lines) {}

  /** An arrow, as the SVG paths of its line and its head. */
  public record Curve(String line, String head, List<Text> labels) {}

  /** Empty if the diagram is too large to lay out quickly, or to read. Any thread may call it. */
  public static Optional<DiagramPicture> of(Diagram diagram) {
    if (diagram.nodes().size() > MOST_STATES
        || diagram.arrows().size() > MOST_ARROWS
        || texts(diagram).count() > MOST_LINES
        || texts(diagram).mapToLong(String::length).sum() > MOST_CHARACTERS) {
      return Optional.empty();
    }
    return LayeredLayout.of(diagram)
        .map(
            layout ->
                new DiagramPicture(
                    layout.width(),
                    layout.height(),
                    layout.states(),
                    layout.curves(),
                    layout.entries(),
                    summary(diagram),
                    description(diagram),
                    Trail.NONE));
  }

  /** One for each node, in order. */
  public List<Point> centres() {
    return states.stream().map(state -> state.outlines.get(0).centre()).toList();
  }

  public DiagramPicture showing(Trail way) {
    return new DiagramPicture(width, height, states, curves, entries, summary, description, way);
  }

  public boolean passes(int state) {
    return trail.nodes().contains(state);
  }

  public boolean takes(int curve) {
    return trail.arrows().contains(curve);
  }

  /** The rings round the states in which the trail ends. */
  public List<Outline> halos() {
    return trail.ends().stream()
        .sorted()
        .map(end -> states.get(end).outlines.get(0).inset(-HALO))
        .toList();
  }

  private static Stream<String> texts(Diagram diagram) {
    return Stream.of(
            diagram.nodes().stream().map(Diagram.Node::name),
            diagram.nodes().stream().flatMap(node -> node.lines().stream()),
            diagram.arrows().stream().flatMap(arrow -> arrow.labels().stream()))
        .flatMap(texts -> texts);
  }

  private static String summary(Diagram diagram) {
    int count = diagram.nodes().size();
    return "Diagram of "
        + count
        + (count == 1 ? " state." : " states.")
        + named(diagram, "Start", Diagram.Node::start)
        + named(diagram, "Accepting", Diagram.Node::accepting);
  }

  private static String named(Diagram diagram, String title, Predicate<Diagram.Node> test) {
    List<String> names = diagram.nodes().stream().filter(test).map(DiagramPicture::name).toList();
    return names.isEmpty() ? "" : " " + title + ": " + String.join(", ", names) + ".";
  }

  private static String description(Diagram diagram) {
    return Stream.concat(
            diagram.nodes().stream()
                .filter(node -> !node.lines().isEmpty())
                .map(node -> node.name() + " holds " + String.join("; ", node.lines()) + "."),
            diagram.arrows().stream()
                .map(
                    arrow ->
                        "From "
                            + name(diagram.nodes().get(arrow.from()))
                            + " to "
                            + name(diagram.nodes().get(arrow.to()))
                            + (arrow.labels().isEmpty() ? "" : " on ")
                            + String.join(" or ", arrow.labels())
                            + "."))
        .collect(joining(" "));
  }

  private static String name(Diagram.Node node) {
    return Lettering.clipped(node.name());
  }
}
