package formalgrader.server.dashboard.picture;

import formalgrader.automata.Fsa;
import formalgrader.notation.shape.automaton.AutomatonTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * An automaton laid out for SVG: states in a row, with moves to the right above and to the left
 * below.
 */
public record AutomatonPicture(
    int width, int height, int middle, List<State> states, List<Arrow> arrows) {
  public static final int MOST_STATES = 20;
  private static final int STEP = 96;
  private static final int RADIUS = 20;
  private static final int RISE = 22;

  /** One state. */
  public record State(String name, int x, boolean accepting) {}

  /** A curve with its head, and the place of its label. */
  public record Arrow(String path, String label, int x, int y) {}

  public static AutomatonPicture of(Fsa automaton) {
    Map<List<Integer>, String> moves = AutomatonTable.arrows(automaton);
    int middle =
        48
            + moves.keySet().stream()
                .mapToInt(pair -> rise(pair.get(1) - pair.get(0)))
                .max()
                .orElse(RISE);
    int below =
        24
            + moves.keySet().stream()
                .mapToInt(pair -> rise(pair.get(0) - pair.get(1)))
                .max()
                .orElse(RISE);
    List<Arrow> arrows = new ArrayList<>();
    automaton
        .starts()
        .forEach(
            state ->
                arrows.add(
                    new Arrow(
                        "M" + (x(state) - 2 * RADIUS - 4) + " " + middle + "h24m-7 -4l7 4l-7 4",
                        "",
                        0,
                        0)));
    moves.forEach(
        (pair, label) ->
            arrows.add(
                arrow(
                    x(pair.get(0)),
                    x(pair.get(1)),
                    middle,
                    label.length() > 15 ? label.substring(0, 11) + "…" : label)));
    return new AutomatonPicture(
        x(automaton.states().size()),
        middle + below,
        middle,
        IntStream.range(0, automaton.states().size())
            .mapToObj(
                state ->
                    new State(
                        automaton.states().get(state),
                        x(state),
                        automaton.accepting().containsKey(state)))
            .toList(),
        arrows);
  }

  /** An arrow that passes over a state must clear its loop. */
  private static int rise(int span) {
    return span < 2 ? RISE : RISE * (span + 1);
  }

  private static int x(int state) {
    return 56 + STEP * state;
  }

  private static Arrow arrow(int from, int to, int middle, String label) {
    if (from == to) {
      return new Arrow(
          "M" + (from - 7) + " " + (middle - RADIUS) + "c-12 -34 26 -34 14 0m-3 -8l3 8l6 -6",
          label,
          from,
          middle - RADIUS - 31);
    }
    int side = to > from ? 1 : -1;
    int rise = rise(Math.abs(to - from) / STEP);
    int y = middle - side * 12;
    int centre = (from + to) / 2;
    return new Arrow(
        "M"
            + (from + side * 16)
            + " "
            + y
            + "Q"
            + centre
            + " "
            + (y - side * (2 * rise - 16))
            + " "
            + (to - side * 16)
            + " "
            + y
            + "m"
            + -side * 9
            + " "
            + -side
            + "l"
            + side * 9
            + " "
            + side
            + "l"
            + -side * 4
            + " "
            + -side * 8,
        label,
        centre,
        y - side * (rise - 8) + (side > 0 ? -5 : 15));
  }
}
