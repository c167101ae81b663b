package formalgrader.notation.shape;

import formalgrader.notation.Findings;
import formalgrader.notation.Line;
import formalgrader.notation.blocks.Containers;
import java.util.List;
import java.util.Optional;

/**
 * One shape of answer. Reading is guided by the question and never by the reference, and whatever
 * cannot be placed is reported. What is written is read as the same answer.
 *
 * @param <A> the typed answer
 */
public interface Shape<A> {
  A read(List<Line> lines, Findings findings);

  /** The answer in the plain form. */
  List<String> write(A answer);

  /** The answer as a structure, if this shape has one. */
  default Optional<Figure> figure(A answer) {
    return Optional.empty();
  }

  /** The letters that the question gives this shape to write with. */
  default List<String> alphabet() {
    return List.of();
  }

  /** Whether headings and fences inside an answer mean something to this shape. */
  default boolean readsDividers() {
    return false;
  }

  /** Reads a task's lines as the sheet has them, in whatever containers. */
  default A readSection(List<Line> section, Findings findings) {
    return read(
        Containers.unwrapped(
            readsDividers()
                ? section
                : section.stream().filter(line -> !Containers.isDivider(line)).toList()),
        findings);
  }
}
