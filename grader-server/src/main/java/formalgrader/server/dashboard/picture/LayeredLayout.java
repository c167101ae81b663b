package formalgrader.server.dashboard.picture;

import formalgrader.server.dashboard.picture.DiagramPicture.Curve;
import formalgrader.server.dashboard.picture.DiagramPicture.Outline;
import formalgrader.server.dashboard.picture.DiagramPicture.State;
import formalgrader.server.dashboard.picture.DiagramPicture.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.EdgeLabelSideSelection;
import org.eclipse.elk.alg.layered.options.FixedAlignment;
import org.eclipse.elk.alg.layered.options.GreedySwitchType;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.math.KVector;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.options.NodeLabelPlacement;
import org.eclipse.elk.core.util.ElkUtil;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkGraphElement;
import org.eclipse.elk.graph.ElkLabel;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/**
 * A diagram placed by Eclipse ELK's layered algorithm, after Sugiyama. ELK is given a graph without
 * cycles, so that the start is on the left: arrows that lead back are turned round, and loops and
 * start arrows are labels that keep room free. Each layout has a graph and an engine of its own.
 */
final class LayeredLayout {
  static final int MOST_SPAN = 1_500;

  /** Up to this span, ELK may try several orders to avoid crossings. */
  private static final int SMALL_SPAN = 60;

  private static final int DIAMETER = 40;
  private static final int PADDING = 10;
  private static final int RING = 4;

  static {
    // Registers the options' defaults, once, before any two threads can need them.
    LayoutMetaDataService.getInstance();
  }

  private final Diagram diagram;
  private final Ranks ranks;
  private final ElkNode graph = ElkGraphUtil.createGraph();
  private final Map<Integer, ElkNode> nodes = new HashMap<>();
  private final Map<Integer, ElkEdge> edges = new HashMap<>();

  private LayeredLayout(Diagram diagram, Ranks ranks) {
    this.diagram = diagram;
    this.ranks = ranks;
  }

  /** Empty if the arrows are too long in all. */
  static Optional<LayeredLayout> of(Diagram diagram) {
    Ranks ranks = new Ranks(diagram);
    int span = ranks.span();
    if (span > MOST_SPAN) {
      return Optional.empty();
    }
    LayeredLayout layout = new LayeredLayout(diagram, ranks);
    layout.configure(span);
    ranks.order().forEach(layout::addNode);
    IntStream.range(0, diagram.arrows().size()).forEach(layout::addEdge);
    new LayeredLayoutProvider().layout(layout.graph, new NullElkProgressMonitor());
    return Optional.of(layout);
  }

  private void configure(int span) {
    graph
        .setProperty(LayeredOptions.DIRECTION, Direction.RIGHT)
        .setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.POLYLINE)
        .setProperty(LayeredOptions.THOROUGHNESS, span <= SMALL_SPAN ? 4 : 1)
        .setProperty(LayeredOptions.CROSSING_MINIMIZATION_GREEDY_SWITCH_TYPE, GreedySwitchType.OFF)
        .setProperty(LayeredOptions.NODE_PLACEMENT_BK_FIXED_ALIGNMENT, FixedAlignment.BALANCED)
        .setProperty(LayeredOptions.EDGE_LABELS_SIDE_SELECTION, EdgeLabelSideSelection.ALWAYS_UP)
        .setProperty(LayeredOptions.SEPARATE_CONNECTED_COMPONENTS, false)
        .setProperty(LayeredOptions.PADDING, new ElkPadding(8))
        .setProperty(LayeredOptions.SPACING_NODE_NODE, 22.0)
        .setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 18.0)
        .setProperty(LayeredOptions.SPACING_EDGE_NODE, 14.0)
        .setProperty(LayeredOptions.SPACING_EDGE_EDGE, 8.0)
        .setProperty(LayeredOptions.SPACING_EDGE_LABEL, 1.0)
        .setProperty(LayeredOptions.SPACING_LABEL_NODE, 0.0);
  }

  private void addNode(int index) {
    Diagram.Node node = diagram.nodes().get(index);
    ElkNode placed = ElkGraphUtil.createNode(graph);
    int text = Math.max(Lettering.width(node.name()), Lettering.width(node.lines()));
    placed.setDimensions(
        Math.max(DIAMETER, text + 2 * PADDING),
        node.lines().isEmpty() ? DIAMETER : Lettering.LINE * (1 + node.lines().size()) + PADDING);
    List<Diagram.Arrow> loops = loopsOn(index, diagram.arrows().size());
    if (!loops.isEmpty()) {
      room(placed, loopWidth(loops), Curves.LOOP_HEIGHT + Lettering.LINE * lineCount(loops))
          .setProperty(LayeredOptions.NODE_LABELS_PLACEMENT, NodeLabelPlacement.outsideTopCenter());
    }
    if (node.start()) {
      room(placed, Curves.ENTRY, 1)
          .setProperty(
              LayeredOptions.NODE_LABELS_PLACEMENT,
              EnumSet.of(
                  NodeLabelPlacement.OUTSIDE,
                  NodeLabelPlacement.H_LEFT,
                  NodeLabelPlacement.V_CENTER));
    }
    nodes.put(index, placed);
  }

  private void addEdge(int index) {
    Diagram.Arrow arrow = diagram.arrows().get(index);
    if (!arrow.isLoop()) {
      ElkEdge edge =
          ranks.leadsBack(arrow)
              ? ElkGraphUtil.createSimpleEdge(node(arrow.to()), node(arrow.from()))
              : ElkGraphUtil.createSimpleEdge(node(arrow.from()), node(arrow.to()));
      room(edge, Lettering.width(arrow.labels()) + 4, Lettering.LINE * arrow.labels().size());
      edges.put(index, edge);
    }
  }

  /** ELK passes over a label that has no text. */
  private static ElkLabel room(ElkGraphElement owner, int width, int height) {
    ElkLabel label = ElkGraphUtil.createLabel("room", owner);
    label.setDimensions(width, height);
    return label;
  }

  int width() {
    return (int) Math.ceil(graph.getWidth());
  }

  int height() {
    return (int) Math.ceil(graph.getHeight());
  }

  List<State> states() {
    return IntStream.range(0, diagram.nodes().size()).mapToObj(this::state).toList();
  }

  List<Curve> curves() {
    return IntStream.range(0, diagram.arrows().size()).mapToObj(this::curve).toList();
  }

  List<Curve> entries() {
    return IntStream.range(0, diagram.nodes().size())
        .filter(index -> diagram.nodes().get(index).start())
        .mapToObj(index -> Curves.entry(outline(index)))
        .toList();
  }

  private State state(int index) {
    Diagram.Node node = diagram.nodes().get(index);
    Outline outline = outline(index);
    int top = outline.y() + (node.lines().isEmpty() ? DIAMETER - Lettering.LINE : PADDING) / 2;
    return new State(
        node.accepting() ? List.of(outline, outline.inset(RING)) : List.of(outline),
        new Text(Lettering.clipped(node.name()), outline.centre().x(), top + Lettering.BASELINE),
        stacked(node.lines(), outline.x() + PADDING, top + Lettering.LINE));
  }

  private Curve curve(int index) {
    Diagram.Arrow arrow = diagram.arrows().get(index);
    Outline from = outline(arrow.from());
    ElkEdge edge = edges.get(index);
    if (edge == null) {
      // Several loops on one node share a curve, with their labels one above another.
      int lines = lineCount(loopsOn(arrow.from(), index + 1));
      int top = from.y() - Curves.LOOP_HEIGHT - Lettering.LINE * lines;
      return Curves.loop(from, stacked(arrow.labels(), from.centre().x(), top));
    }
    List<KVector> route = new ArrayList<>(ElkUtil.createVectorChain(edge.getSections().get(0)));
    if (ranks.leadsBack(arrow)) {
      Collections.reverse(route);
    }
    ElkLabel label = edge.getLabels().get(0);
    return Curves.along(
        route,
        from,
        outline(arrow.to()),
        stacked(arrow.labels(), (int) (label.getX() + label.getWidth() / 2), (int) label.getY()));
  }

  private Outline outline(int index) {
    ElkNode node = node(index);
    return new Outline(
        (int) Math.round(node.getX()),
        (int) Math.round(node.getY()),
        (int) node.getWidth(),
        (int) node.getHeight(),
        diagram.nodes().get(index).lines().isEmpty() ? DIAMETER / 2 : 6);
  }

  private ElkNode node(int index) {
    return Objects.requireNonNull(nodes.get(index));
  }

  private List<Diagram.Arrow> loopsOn(int node, int amongFirst) {
    return diagram.arrows().stream()
        .limit(amongFirst)
        .filter(arrow -> arrow.isLoop() && arrow.from() == node)
        .toList();
  }

  private static int loopWidth(List<Diagram.Arrow> loops) {
    return loops.stream()
        .mapToInt(loop -> Lettering.width(loop.labels()))
        .reduce(Curves.LOOP_WIDTH, Math::max);
  }

  private static int lineCount(List<Diagram.Arrow> arrows) {
    return arrows.stream().mapToInt(arrow -> arrow.labels().size()).sum();
  }

  private static List<Text> stacked(List<String> lines, int x, int top) {
    return IntStream.range(0, lines.size())
        .mapToObj(
            line ->
                new Text(
                    Lettering.clipped(lines.get(line)),
                    x,
                    top + line * Lettering.LINE + Lettering.BASELINE))
        .toList();
  }
}
