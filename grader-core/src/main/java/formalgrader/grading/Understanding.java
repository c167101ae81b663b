package formalgrader.grading;

import formalgrader.message.Diagnostic;
import formalgrader.notation.shape.Figure;
import java.util.List;
import java.util.Optional;

/**
 * How one answer is read. It holds no mark and nothing of the reference. Not part of the stable
 * interface.
 *
 * @param plain the answer in the plain form
 * @param diagnostics with lines counted from the answer's first
 * @param remarks the lines that add nothing to the figure, which an editor keeps as comments
 * @param symbols those that the question names
 */
public record Understanding(
    List<String> plain,
    List<Diagnostic> diagnostics,
    Optional<Figure> figure,
    List<String> remarks,
    List<String> symbols) {
  public static final Understanding NONE =
      new Understanding(List.of(), List.of(), Optional.empty(), List.of(), List.of());
}
