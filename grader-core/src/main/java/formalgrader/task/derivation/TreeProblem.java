package formalgrader.task.derivation;

import formalgrader.analysis.lr.LrAutomaton;
import formalgrader.analysis.lr.LrParser;
import formalgrader.grammar.Grammar;
import formalgrader.grammar.Nonterminal;
import formalgrader.grammar.Rule;
import formalgrader.grammar.Symbol;
import formalgrader.language.Parses;
import formalgrader.message.Code;
import formalgrader.message.Phrase;
import formalgrader.notation.Findings;
import formalgrader.notation.Form;
import formalgrader.notation.Lexicon;
import formalgrader.notation.Tree;
import formalgrader.notation.YesNo;
import formalgrader.notation.shape.Shape;
import formalgrader.notation.shape.derivation.TreeReader;
import formalgrader.notation.shape.derivation.TreeShape;
import formalgrader.task.Attempt;
import formalgrader.task.Cells;
import formalgrader.task.Marking;
import formalgrader.task.Preferences;
import formalgrader.task.Problem;
import formalgrader.task.Question;
import formalgrader.task.Setting;
import formalgrader.task.TypedProblem;
import formalgrader.task.credit.Credit;
import formalgrader.task.credit.Tally;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A parse tree: a cell for each inner node, and one for the word at its leaves.
 *
 * @param preferences if there are any, only the tree that they give is right
 */
record TreeProblem(Parsed parsed, Preferences preferences) implements TypedProblem<Optional<Tree>> {
  private static final String WORD = "leaves";
  private static final String GROUPING = "grouping";

  static Problem of(Setting setting) {
    Parsed any = Parsed.of(setting);
    Preferences preferences = Preferences.of(setting);
    if (preferences.isEmpty()) {
      return new TreeProblem(any, preferences);
    }
    List<Integer> rightParse =
        setting
            .within(
                budget ->
                    new LrParser(
                            new LrAutomaton(
                                setting.subject().grammar(),
                                LrAutomaton.Method.LR1,
                                preferences.resolution(),
                                budget))
                        .rightParse(any.word().letters(), budget))
            .orElseThrow(() -> Findings.fatal(setting.options().line(), Code.GROUPING_OPEN));
    List<Integer> leftParse = new ArrayList<>();
    Deque<List<Integer>> trees = new ArrayDeque<>();
    for (int rule : rightParse) {
      leftParse = new ArrayList<>();
      for (Symbol symbol : setting.subject().grammar().rule(rule).body()) {
        leftParse.addAll(0, symbol instanceof Nonterminal ? trees.pop() : List.of());
      }
      leftParse.add(0, rule);
      trees.push(leftParse);
    }
    return new TreeProblem(new Parsed(any.subject(), any.word(), leftParse), preferences);
  }

  @Override
  public Question question() {
    return new Question(
        Phrase.ASK_TREE.with() + preferences.sentences(),
        List.of(parsed.word().toString()),
        List.of(TreeReader.EXAMPLE),
        new Form.Text(List.of()));
  }

  @Override
  public List<String> solution() {
    return Stream.concat(
            parsed.tree().drawn().stream().map(line -> "> " + line),
            Stream.of("", parsed.tree().bracketed()))
        .toList();
  }

  @Override
  public List<List<String>> mistakenAnswers() {
    return List.of(List.of(unfinished(parsed.tree()).bracketed()));
  }

  /** The tree without the children of its first lowest node. */
  private static Tree unfinished(Tree tree) {
    List<Tree> children = new ArrayList<>(tree.children());
    Optional<Tree> inner =
        children.stream().filter(child -> !child.children().isEmpty()).findFirst();
    inner.ifPresent(child -> children.set(children.indexOf(child), unfinished(child)));
    return new Tree(tree.label(), inner.isPresent() ? children : List.of());
  }

  @Override
  public Shape<Optional<Tree>> shape() {
    return new TreeShape(parsed.subject().rules());
  }

  @Override
  public Marking compare(Optional<Tree> tree, Attempt attempt) {
    Lexicon lexicon = parsed.subject().lexicon();
    Grammar grammar = parsed.subject().grammar();
    List<Rule> drawn =
        tree.map(Tree::innerNodes).orElse(List.of()).stream()
            .map(parsed.subject().rules()::ruleAt)
            .toList();
    String leaves =
        tree.map(
                given ->
                    Symbol.spell(
                        given.nodes().stream()
                            .filter(
                                node ->
                                    node.children().isEmpty() && !node.label().equals(Symbol.EMPTY))
                            .map(node -> lexicon.symbol(node.label()))
                            .toList()))
            .orElse("");
    boolean spansWord =
        leaves.equals(parsed.word().toString())
            && tree.orElseThrow().label().equals(grammar.start().name());
    Tally tally = nodes(drawn, spansWord);
    // The word is the question's.
    tally.add(
        Tally.Role.FREE,
        spansWord
            ? Cells.correct(WORD, leaves)
            : tree.isEmpty()
                ? Cells.missing(WORD, parsed.word().toString())
                : Cells.wrong(WORD, leaves, parsed.word().toString(), Phrase.LEAVES_DIFFER.with()));
    // A wrong tree is that of another word, or is ill-formed.
    Marking marking =
        Marking.ofOpenList(tally, attempt).missingThePointIf(true).showing(tree.stream().toList());
    return marking.isRight()
            && !preferences.isEmpty()
            && !drawn.equals(parsed.leftParse().stream().map(grammar::rule).toList())
        ? marking
            .with(Cells.wrong(GROUPING, YesNo.NO, YesNo.YES, Phrase.GROUPED_OTHERWISE.with()))
            .earning(Credit.HALF.missingThePoint())
        : marking;
  }

  private Tally nodes(List<Rule> drawn, boolean spansWord) {
    Grammar grammar = parsed.subject().grammar();
    Function<List<Integer>, List<Rule>> rules = parse -> parse.stream().map(grammar::rule).toList();
    List<Rule> due =
        drawn.isEmpty()
            ? rules.apply(parsed.leftParse())
            : spansWord && grammar.rules().containsAll(drawn)
                ? drawn
                : rules.apply(parsed.nearest(Parses.Order.LEFTMOST, rules, drawn));
    List<Rule> unused = new ArrayList<>(due);
    List<Boolean> needed = drawn.stream().map(unused::remove).toList();
    Tally tally = new Tally();
    for (int node = 0; node < drawn.size(); node++) {
      String row = "node " + (node + 1);
      Rule rule = drawn.get(node);
      if (needed.get(node)) {
        tally.add(Tally.Role.DUE, Cells.correct(row, rule.toString()));
        continue;
      }
      Phrase why = grammar.rules().contains(rule) ? Phrase.NODE_NOT_NEEDED : Phrase.NODE_NO_RULE;
      tally.add(
          unused.isEmpty() ? Tally.Role.EXTRA : Tally.Role.DUE,
          Cells.wrong(row, rule.toString(), "", why.with()));
      if (!unused.isEmpty()) {
        unused.remove(0);
      }
    }
    unused.forEach(
        rule ->
            tally.add(
                Tally.Role.DUE,
                Cells.missing("node " + (tally.cells().size() + 1), rule.toString())));
    return tally;
  }

  @Override
  public int size() {
    return parsed.leftParse().size();
  }
}
