package formalgrader.server.dashboard.reading;

import formalgrader.api.ApiJson;
import formalgrader.grading.Understanding;
import formalgrader.message.Diagnostic;
import formalgrader.notation.Form;
import formalgrader.notation.shape.Figure;
import formalgrader.server.dashboard.picture.Diagram;
import formalgrader.server.dashboard.picture.DiagramPicture;
import formalgrader.server.dashboard.picture.TreePicture;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What is shown beside an answer.
 *
 * @param numbered whether the student sees the lines that diagnostics count
 * @param plain the answer in the plain form, where no picture says it better
 * @param data {@link Data} as JSON
 */
public record ReadingView(
    Outcome outcome,
    List<Diagnostic> diagnostics,
    boolean numbered,
    List<String> plain,
    List<TypesetRules> grammar,
    List<TreePicture> trees,
    Optional<DiagramPicture> diagram,
    boolean tooLargeToDraw,
    String data) {
  /** Whether the answer was read, or why not. */
  public enum Outcome {
    READ,
    BUSY,
    TOO_LONG,
    FAILED
  }

  /**
   * What the page's scripts need.
   *
   * @param kind the name of the figure's type
   * @param places where the picture has each state, by its name
   */
  public record Data(
      Outcome outcome,
      List<Diagnostic> diagnostics,
      List<String> symbols,
      List<String> remarks,
      @Nullable String kind,
      @Nullable Figure figure,
      Map<String, DiagramPicture.Point> places) {}

  static ReadingView without(Outcome outcome) {
    return of(outcome, new Form.Text(List.of()), Understanding.NONE);
  }

  static ReadingView of(Form form, Understanding understood) {
    return of(Outcome.READ, form, understood);
  }

  private static ReadingView of(Outcome outcome, Form form, Understanding understood) {
    Figure figure = understood.figure().orElse(null);
    Optional<Diagram> diagram = understood.figure().flatMap(Diagram::ofGraph);
    Optional<DiagramPicture> picture = diagram.flatMap(DiagramPicture::of);
    Map<String, DiagramPicture.Point> places = new LinkedHashMap<>();
    picture.ifPresent(
        laidOut -> {
          List<Diagram.Node> nodes = diagram.orElseThrow().nodes();
          for (int node = 0; node < nodes.size(); node++) {
            places.put(nodes.get(node).name(), laidOut.centres().get(node));
          }
        });
    List<TypesetRules> grammar =
        figure instanceof Figure.Rules rules ? TypesetRules.of(rules.rules()) : List.of();
    List<TreePicture> trees =
        figure instanceof Figure.Trees forest
            ? forest.trees().values().stream().map(TreePicture::of).toList()
            : List.of();
    boolean free = form instanceof Form.Text || form instanceof Form.Values;
    return new ReadingView(
        outcome,
        understood.diagnostics(),
        form instanceof Form.Text,
        free && picture.isEmpty() && grammar.isEmpty() && trees.isEmpty()
            ? understood.plain()
            : List.of(),
        grammar,
        trees,
        picture,
        diagram.isPresent() && picture.isEmpty(),
        ApiJson.write(
            new Data(
                outcome,
                understood.diagnostics(),
                understood.symbols(),
                understood.remarks(),
                figure == null ? null : figure.getClass().getSimpleName(),
                figure,
                places)));
  }

  public boolean showsAnAnswer() {
    return !plain.isEmpty() || !grammar.isEmpty() || !trees.isEmpty() || diagram.isPresent();
  }
}
