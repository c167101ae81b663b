package formalgrader.server.dashboard.picture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The order of a diagram's nodes from left to right: as a search from the start meets them. */
final class Ranks {
  private final Diagram diagram;
  private final List<Integer> order = new ArrayList<>();

  Ranks(Diagram diagram) {
    this.diagram = diagram;
    int count = diagram.nodes().size();
    IntStream.range(0, count).filter(node -> diagram.nodes().get(node).start()).forEach(order::add);
    for (int next = 0; next < count; next++) {
      if (next == order.size()) {
        IntStream.range(0, count)
            .filter(node -> !order.contains(node))
            .findFirst()
            .ifPresent(order::add);
      }
      for (Diagram.Arrow arrow : diagram.arrows()) {
        if (arrow.from() == order.get(next) && !order.contains(arrow.to())) {
          order.add(arrow.to());
        }
      }
    }
  }

  List<Integer> order() {
    return order;
  }

  boolean leadsBack(Diagram.Arrow arrow) {
    return order.indexOf(arrow.to()) < order.indexOf(arrow.from());
  }

  /**
   * How many columns all the arrows cross, with each node as far left as it can stand. A layered
   * layout places a hidden node at each crossing, so its time follows this and not the arrows.
   */
  int span() {
    record Step(int left, int right) {
      static Step between(int one, int other) {
        return new Step(Math.min(one, other), Math.max(one, other));
      }
    }
    List<Step> steps =
        diagram.arrows().stream()
            .filter(arrow -> !arrow.isLoop())
            .map(arrow -> Step.between(order.indexOf(arrow.from()), order.indexOf(arrow.to())))
            .sorted(Comparator.comparingInt(Step::left))
            .toList();
    int[] columns = new int[order.size()];
    steps.forEach(
        step -> columns[step.right] = Math.max(columns[step.right], columns[step.left] + 1));
    return steps.stream().mapToInt(step -> columns[step.right] - columns[step.left]).sum();
  }
}
