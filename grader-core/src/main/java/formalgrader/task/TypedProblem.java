package formalgrader.task;

import formalgrader.notation.Findings;
import formalgrader.notation.Line;
import formalgrader.notation.shape.Figure;
import formalgrader.notation.shape.Shape;
import java.util.List;
import java.util.Optional;

/**
 * A problem that says which shape its answer has, and marks the typed answer. It never sees text.
 *
 * @param <A> the typed answer
 */
public interface TypedProblem<A> extends Problem {
  Shape<A> shape();

  Marking compare(A answer, Attempt attempt);

  @Override
  default Marking mark(List<Line> answer, Attempt attempt) {
    return compare(shape().readSection(answer, attempt.findings()), attempt);
  }

  @Override
  default List<String> readBack(List<Line> answer, Findings findings) {
    return shape().write(shape().readSection(answer, findings));
  }

  @Override
  default Optional<Figure> figure(List<Line> answer) {
    return shape().figure(shape().readSection(answer, new Findings()));
  }

  @Override
  default List<String> alphabet() {
    return shape().alphabet();
  }
}
