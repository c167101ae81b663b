package formalgrader.notation.shape.derivation;

import formalgrader.grammar.Grammar;
import formalgrader.message.Code;
import formalgrader.notation.Findings;
import formalgrader.notation.Form;
import formalgrader.notation.Lexicon;
import formalgrader.notation.Line;
import formalgrader.notation.Tree;
import formalgrader.notation.blocks.Prose;
import formalgrader.notation.blocks.graph.Graph;
import formalgrader.notation.blocks.markup.Dress;
import formalgrader.notation.shape.Figure;
import formalgrader.notation.shape.Shape;
import formalgrader.notation.shape.grammar.RuleReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * A tree in brackets, as an outline, drawn with strokes, or as a graph; nothing if the answer holds
 * none.
 *
 * @param respelling from other spellings of a line to the question's
 * @param grammar the one that the tree is built by, if any
 */
public record TreeShape(Lexicon lexicon, UnaryOperator<Line> respelling, Optional<Grammar> grammar)
    implements Shape<Optional<Tree>> {
  public TreeShape(RuleReader rules) {
    this(rules.lexicon(), line -> line, Optional.of(rules.grammar()));
  }

  @Override
  public Optional<Tree> read(List<Line> lines, Findings findings) {
    Optional<Graph> graph = Graph.of(lines, findings);
    if (graph.isPresent()) {
      return ofGraph(graph.get(), lines.get(0), findings);
    }
    List<Line> picture =
        lines.stream()
            .filter(line -> !line.text().isBlank())
            .dropWhile(line -> Prose.isRemark(line.text(), lexicon))
            .toList();
    if (DrawnTree.isOne(picture)) {
      return ofGraph(
          DrawnTree.read(picture, lexicon).orElseGet(() -> new Graph(Map.of(), List.of())),
          picture.get(0),
          findings);
    }
    List<Line> drawn = new ArrayList<>();
    for (Line line : lines) {
      if (Prose.isRemark(line.text(), lexicon) && !line.text().matches(".*[\\[(].*|.*[├└].*")) {
        Prose.report(line, lexicon, TreeReader.EXAMPLE, findings);
      } else if (!line.text().matches("[\\s|]*") || lexicon.isSymbol("|")) {
        drawn.add(respelling.apply(line));
      }
    }
    return drawn.isEmpty() ? Optional.empty() : TreeReader.read(drawn, lexicon, findings);
  }

  /** Children are in the order of their arrows. */
  private Optional<Tree> ofGraph(Graph graph, Line first, Findings findings) {
    Set<String> children = graph.edges().stream().map(Graph.Edge::to).collect(Collectors.toSet());
    List<String> roots =
        graph.nodes().keySet().stream().filter(name -> !children.contains(name)).toList();
    int errors = findings.errorCount();
    Optional<Tree> tree =
        roots.size() == 1
                && children.size() == graph.edges().size()
                && children.size() < Tree.DEEPEST
            ? Optional.of(below(roots.get(0), graph, findings))
            : Optional.empty();
    if (tree.filter(whole -> whole.nodes().size() == graph.nodes().size()).isEmpty()) {
      findings.error(first, Code.NOT_A_TREE, TreeReader.EXAMPLE);
    }
    return tree.filter(unused -> findings.errorCount() == errors);
  }

  /** A node without a label is named by its symbol and a number. */
  private Tree below(String name, Graph graph, Findings findings) {
    Graph.Node node = graph.node(name);
    String text = respelling.apply(node.line().with(new Dress(lexicon).off(node.label()))).text();
    Optional<String> label =
        lexicon.resolve(text).or(() -> lexicon.resolve(text.replaceFirst("_?\\d+$", "")));
    if (label.isEmpty()) {
      Lexicon.complain(new Lexicon.Unknown(text), node.line(), findings);
    }
    return new Tree(
        label.orElse(text),
        graph.edges().stream()
            .filter(edge -> edge.from().equals(name))
            .map(edge -> below(edge.to(), graph, findings))
            .toList());
  }

  @Override
  public List<String> write(Optional<Tree> answer) {
    return answer.map(tree -> tree.children().isEmpty() ? tree.label() : tree.bracketed()).stream()
        .toList();
  }

  @Override
  public Optional<Figure> figure(Optional<Tree> answer) {
    String row = Form.Text.KEY.row();
    return Optional.of(
        new Figure.Trees(
            grammar.map(own -> own.start().name()).orElse(""),
            grammar.map(Figure.Production::of).orElse(List.of()),
            List.of(row),
            answer.map(tree -> Map.of(row, tree)).orElse(Map.of())));
  }
}
