package formalgrader.notation.shape.automaton;

import formalgrader.automata.Fsa;
import formalgrader.notation.Findings;
import formalgrader.notation.Line;
import formalgrader.notation.Notation;
import formalgrader.notation.blocks.JflapFile;
import formalgrader.notation.shape.Figure;
import formalgrader.notation.shape.Shape;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * A finite automaton: a table, δ lines, a graph or a JFLAP file.
 *
 * @param letters those of the question, by which titles such as δ(q, a) are known
 * @param deterministic whether that is asked for, so that a table with choices is only working
 */
public record AutomatonShape(Set<Character> letters, Notation notation, boolean deterministic)
    implements Shape<Optional<Fsa>> {
  /** As in {@code δ(p, a) = q} or {@code p -a-> q}. It takes linear time, however odd the line. */
  private static final Pattern MOVE =
      Pattern.compile("^[^(]*+\\([^,]*+,.*\\)\\s*+=|\\w\\s*+-\\S{1,200}->");

  @Override
  public Optional<Fsa> read(List<Line> lines, Findings findings) {
    return JflapFile.isOne(lines)
        ? JflapFile.automaton(lines, findings)
        : AutomatonTable.automaton(
            new StateRows(letters, notation, findings)
                .read(withColons(lines), (rows, sets) -> !deterministic || isDeterministic(rows)),
            findings);
  }

  /** Beside moves on lines, {@code final C} declares, as it does for a pushdown automaton. */
  private static List<Line> withColons(List<Line> lines) {
    return lines.stream().noneMatch(line -> MOVE.matcher(line.text()).find())
        ? lines
        : lines.stream()
            .map(
                line ->
                    line.with(
                        line.text()
                            .replaceFirst(
                                "(?i)^\\s*(start|initial|final|accepting|accept)\\s+(?!state)(?=[\\w, ]+$)",
                                "$1: ")))
            .toList();
  }

  private static boolean isDeterministic(List<AutomatonTable.Row> rows) {
    return AutomatonTable.automaton(rows, new Findings())
        .filter(
            automaton ->
                automaton.edges().stream().noneMatch(edge -> edge.letter() == Fsa.EMPTY)
                    && automaton.edges().stream()
                            .map(edge -> List.of(edge.from(), (int) edge.letter()))
                            .distinct()
                            .count()
                        == automaton.edges().size())
        .isPresent();
  }

  @Override
  public List<String> write(Optional<Fsa> answer) {
    return answer
        .map(automaton -> AutomatonTable.write(automaton, automaton.letters()))
        .orElse(List.of());
  }

  @Override
  public Optional<Figure> figure(Optional<Fsa> answer) {
    return Optional.of(answer.map(FiniteFigures::of).orElse(FiniteFigures.NONE));
  }
}
