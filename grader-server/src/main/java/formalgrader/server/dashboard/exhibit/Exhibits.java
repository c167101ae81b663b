package formalgrader.server.dashboard.exhibit;

import formalgrader.grammar.Grammar;
import formalgrader.grammar.Nonterminal;
import formalgrader.grammar.Rule;
import formalgrader.grammar.Symbol;
import formalgrader.grammar.Terminal;
import formalgrader.message.Mistake;
import formalgrader.notation.Line;
import formalgrader.notation.Tree;
import formalgrader.notation.shape.Figure;
import formalgrader.report.LanguageVerdict;
import formalgrader.report.TaskReport;
import formalgrader.server.dashboard.picture.Diagram;
import formalgrader.server.dashboard.picture.TreePicture;
import formalgrader.task.BuildsGrammar;
import formalgrader.task.Problem;
import formalgrader.task.rewrite.WitnessTrees;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Chooses what to draw. It looks only at the student's answer and at a report that is already
 * reduced to the reader's level, never at the reference, so it cannot show more than that level.
 */
public final class Exhibits {
  private static final int MOST_NODES = 1_000;

  private Exhibits() {}

  public static List<Exhibit> of(Problem problem, TaskReport report, List<Line> answer) {
    Optional<Counterexample> word = Counterexample.of(report);
    Figure figure = answer.isEmpty() ? null : problem.figure(answer).orElse(null);
    if (figure instanceof Figure.Finite machine && !machine.states().isEmpty()) {
      return List.of(RunExhibits.of(machine, word));
    }
    if (figure instanceof Figure.Pushdown machine && !machine.moves().isEmpty()) {
      return List.of(RunExhibits.of(machine, word));
    }
    if (figure instanceof Figure.ItemSets sets && !sets.states().isEmpty()) {
      return List.of(
          new Exhibit(
              "The states, drawn",
              "",
              Diagram.ofStates(sets.states()).picture(),
              List.of(),
              List.of()));
    }
    if (figure instanceof Figure.Rules rules && !rules.rules().isEmpty()) {
      // A figure does not tell the start symbol, which in a rewrite need not come first.
      Optional<Grammar> built =
          problem instanceof BuildsGrammar builder
              ? builder.builtGrammar(answer)
              : Optional.empty();
      return ofGrammar(built.orElseGet(() -> grammar(rules)), report, word);
    }
    List<Tree> drawn =
        figure instanceof Figure.Trees forest
            ? forest.rows().stream().map(forest.trees()::get).filter(Objects::nonNull).toList()
            : List.of();
    List<Tree> trees =
        drawn.isEmpty() ? Objects.requireNonNullElse(report.trees(), List.of()) : drawn;
    return trees.isEmpty()
        ? List.of()
        : List.of(ofTrees(trees.size() == 1 ? "The tree, drawn" : "The trees, drawn", "", trees));
  }

  private static List<Exhibit> ofGrammar(
      Grammar grammar, TaskReport report, Optional<Counterexample> counterexample) {
    List<Exhibit> exhibits = new ArrayList<>();
    if (report.cells().stream()
        .anyMatch(cell -> Mistake.STILL_AMBIGUOUS.id().equals(cell.mistake()))) {
      exhibits.add(
          ofTrees(
              "Two trees with the same leaves",
              "The answer's rules allow both, so the grammar is ambiguous.",
              WitnessTrees.ofAmbiguity(grammar)));
    }
    counterexample
        .filter(word -> word.onlyIn() == LanguageVerdict.Side.ANSWER)
        .ifPresent(
            word ->
                WitnessTrees.ofWord(grammar, word.letters())
                    .ifPresent(
                        tree ->
                            exhibits.add(
                                ofTrees(
                                    "A tree of `" + word.spaced() + "`",
                                    "The answer's rules derive this word, which is not in the language.",
                                    List.of(tree)))));
    return exhibits;
  }

  private static Exhibit ofTrees(String title, String caption, List<Tree> trees) {
    boolean fit = trees.stream().allMatch(tree -> tree.nodes().size() <= MOST_NODES);
    return new Exhibit(
        title,
        caption,
        Optional.empty(),
        fit ? trees.stream().map(TreePicture::of).toList() : List.of(),
        List.of());
  }

  private static Grammar grammar(Figure.Rules figure) {
    Set<String> heads =
        figure.rules().stream().map(Figure.Production::head).collect(Collectors.toSet());
    return new Grammar(
        figure.rules().stream()
            .map(
                rule ->
                    new Rule(
                        new Nonterminal(rule.head()),
                        rule.body().stream()
                            .<Symbol>map(
                                name ->
                                    heads.contains(name)
                                        ? new Nonterminal(name)
                                        : new Terminal(name))
                            .toList()))
            .toList());
  }
}
