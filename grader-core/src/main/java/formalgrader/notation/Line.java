package formalgrader.notation;

import java.util.ArrayList;
import java.util.List;

/** A line of a file, or a part of one, with its number. */
public record Line(int number, String text) {
  public Line with(String other) {
    return new Line(number, other);
  }

  /** The lines of a text whose first line has the given number. */
  public static List<Line> of(String text, int first) {
    List<Line> lines = new ArrayList<>();
    text.lines().forEach(line -> lines.add(new Line(first + lines.size(), line)));
    return lines;
  }
}
