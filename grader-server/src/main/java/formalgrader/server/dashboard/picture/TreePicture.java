package formalgrader.server.dashboard.picture;

import formalgrader.notation.Tree;
import java.util.ArrayList;
import java.util.List;

/**
 * A tree laid out for SVG: leaves side by side, and each parent over the middle of its children.
 */
public record TreePicture(
    int width, int height, List<Label> labels, String edges, String description) {
  private static final int LEVEL = 46;
  private static final int GAP = 18;

  /** One node's text, centred on its place. */
  public record Label(String text, int x, int y) {}

  public static TreePicture of(Tree tree) {
    List<Label> labels = new ArrayList<>();
    StringBuilder edges = new StringBuilder();
    int width = place(tree, 0, GAP, labels, edges);
    return new TreePicture(
        width,
        labels.stream().mapToInt(Label::y).max().orElse(0) + GAP / 2,
        labels,
        edges.toString(),
        tree.bracketed());
  }

  /** Lays a subtree out from {@code left}, with its root's label last. Returns its right edge. */
  private static int place(Tree tree, int left, int y, List<Label> labels, StringBuilder edges) {
    List<Label> children = new ArrayList<>();
    int right = left;
    for (Tree child : tree.children()) {
      right = place(child, right, y + LEVEL, labels, edges);
      children.add(labels.get(labels.size() - 1));
    }
    right = Math.max(right, left + GAP + Lettering.width(tree.label()));
    int x =
        children.isEmpty()
            ? (left + right) / 2
            : (children.get(0).x + children.get(children.size() - 1).x) / 2;
    children.forEach(
        child -> edges.append("M" + x + " " + (y + 6) + "L" + child.x + " " + (child.y - 15)));
    labels.add(new Label(Lettering.clipped(tree.label()), x, y));
    return right;
  }
}
