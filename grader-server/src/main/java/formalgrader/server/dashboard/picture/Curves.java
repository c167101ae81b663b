package formalgrader.server.dashboard.picture;

import formalgrader.server.dashboard.picture.DiagramPicture.Curve;
import formalgrader.server.dashboard.picture.DiagramPicture.Outline;
import formalgrader.server.dashboard.picture.DiagramPicture.Text;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.elk.core.math.KVector;

/** The SVG paths of arrows. */
final class Curves {
  static final int LOOP_HEIGHT = 26;
  static final int LOOP_WIDTH = 30;
  static final int ENTRY = 26;
  private static final int BEND = 24;
  private static final int HEAD = 9;

  private Curves() {}

  /** Along a route with rounded corners. ELK ends a route at a node's box, not at its outline. */
  static Curve along(List<KVector> route, Outline from, Outline to, List<Text> labels) {
    List<KVector> points = new ArrayList<>(route);
    int last = points.size() - 1;
    points.set(0, touching(from, route.get(0)));
    points.set(last, touching(to, route.get(last)));
    StringBuilder line = new StringBuilder("M" + at(points.get(0)));
    for (int i = 1; i < last; i++) {
      KVector corner = points.get(i);
      line.append("L" + at(towards(corner, points.get(i - 1))))
          .append("Q" + at(corner) + " " + at(towards(corner, points.get(i + 1))));
    }
    line.append("L" + at(points.get(last)));
    return new Curve(line.toString(), head(points.get(last - 1), points.get(last)), labels);
  }

  /** From the top of a node back to it. */
  static Curve loop(Outline node, List<Text> labels) {
    int x = node.centre().x();
    KVector start = touching(node, new KVector(x - 10, node.y()));
    KVector end = touching(node, new KVector(x + 10, node.y()));
    KVector left = new KVector(x - 24, node.y() - 32);
    KVector right = new KVector(x + 24, node.y() - 32);
    return new Curve(
        "M" + at(start) + "C" + at(left) + " " + at(right) + " " + at(end),
        head(new KVector(x + 19, node.y() - 32), end),
        labels);
  }

  /** From nowhere to the left of a node. */
  static Curve entry(Outline node) {
    KVector end = new KVector(node.x(), node.centre().y());
    KVector start = end.clone().sub(ENTRY, 0);
    return new Curve("M" + at(start) + "L" + at(end), head(start, end), List.of());
  }

  private static KVector touching(Outline node, KVector outside) {
    KVector step = new KVector(node.centre().x(), node.centre().y()).sub(outside);
    int steps = (int) step.length();
    step.normalize();
    KVector point = outside.clone();
    for (int i = 0; i < steps && !node.contains(point.x, point.y); i++) {
      point.add(step);
    }
    return point;
  }

  private static KVector towards(KVector corner, KVector next) {
    KVector way = next.clone().sub(corner);
    return way.scaleToLength(Math.min(BEND, way.length() / 2)).add(corner);
  }

  private static String head(KVector from, KVector tip) {
    KVector back = from.clone().sub(tip).scaleToLength(HEAD);
    KVector side = new KVector(-back.y, back.x).scale(0.4);
    KVector base = tip.clone().add(back);
    return "M" + at(tip) + "L" + at(base.clone().add(side)) + "L" + at(base.sub(side)) + "Z";
  }

  private static String at(KVector point) {
    return Math.round(point.x) + " " + Math.round(point.y);
  }
}
