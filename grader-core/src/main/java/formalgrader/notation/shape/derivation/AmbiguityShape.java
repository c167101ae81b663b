package formalgrader.notation.shape.derivation;

import formalgrader.grammar.Symbol;
import formalgrader.grammar.Terminal;
import formalgrader.grammar.Word;
import formalgrader.language.Parses;
import formalgrader.notation.Findings;
import formalgrader.notation.Lexicon;
import formalgrader.notation.Line;
import formalgrader.notation.Tokens;
import formalgrader.notation.Tree;
import formalgrader.notation.blocks.Prose;
import formalgrader.notation.blocks.markup.Dress;
import formalgrader.notation.shape.Figure;
import formalgrader.notation.shape.Shape;
import formalgrader.notation.shape.grammar.RuleReader;
import formalgrader.notation.shape.values.NamedValues;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A word with two trees, each as a tree, a derivation or a left parse. */
public record AmbiguityShape(RuleReader rules) implements Shape<AmbiguityShape.Answer> {
  public static final List<String> ROWS = List.of("word", "one", "two");

  /**
   * What was given.
   *
   * @param texts each row as it was written
   * @param leftParses for each of the two, its rules, unless it breaks the grammar
   */
  public record Answer(
      Map<String, String> texts, Optional<Word> word, List<Optional<List<Integer>>> leftParses) {}

  private static Optional<String> rowNamed(String name) {
    return Optional.of(
            name.replaceFirst("^(?:tree|derivation|parse)?(?:1|first)(?:tree|derivation)?$", "one")
                .replaceFirst("^(?:tree|derivation|parse)?(?:2|second)(?:tree|derivation)?$", "two")
                .replaceFirst("^(?:w|string|input)$", "word"))
        .filter(ROWS::contains);
  }

  @Override
  public Answer read(List<Line> answer, Findings findings) {
    Lexicon lexicon = rules.lexicon();
    List<Line> unnamed = new ArrayList<>();
    Map<String, Line> given =
        NamedValues.read(
            joined(new DerivationLines(rules).joined(new Dress(lexicon).off(answer))),
            AmbiguityShape::rowNamed,
            findings,
            unnamed::add);
    for (Line line : unnamed) {
      Stream.of("one", "two")
          .filter(
              row ->
                  !given.containsKey(row)
                      && line.text()
                          .matches(".*(?:=>|⇒|(?:->|→).*(?:->|→)).*|(?:\\\\Tree\\s*)?\\[.*"))
          .findFirst()
          .ifPresentOrElse(
              row -> given.put(row, line.with(Tokens.withoutListMark(line.text()))),
              () -> Prose.report(line, lexicon, "one = " + TreeReader.EXAMPLE, findings));
    }
    Map<String, String> texts = new LinkedHashMap<>();
    given.forEach((row, line) -> texts.put(row, line.text()));
    Optional<Word> named =
        Optional.ofNullable(given.get("word")).flatMap(line -> word(line, findings));
    List<Optional<List<Integer>>> parses =
        Stream.of("one", "two")
            .map(
                row ->
                    Optional.ofNullable(given.get(row)).flatMap(line -> leftParse(line, findings)))
            .toList();
    // A tree shows its word, which then need not be named.
    Optional<Word> word =
        given.containsKey("word") || parses.get(1).isEmpty()
            ? named
            : parses
                .get(0)
                .flatMap(parse -> new Parses(rules.grammar()).word(parse, Parses.Order.LEFTMOST));
    word.ifPresent(derived -> texts.putIfAbsent("word", derived.toString()));
    return new Answer(texts, word, parses);
  }

  @Override
  public List<String> write(Answer answer) {
    List<String> lines = new ArrayList<>();
    answer.word.ifPresent(word -> lines.add("word = " + word));
    for (int i = 0; i < 2; i++) {
      String row = ROWS.get(i + 1);
      Optional.ofNullable(answer.texts.get(row)).ifPresent(text -> lines.add(row + " = " + text));
    }
    return lines;
  }

  @Override
  public Optional<Figure> figure(Answer answer) {
    List<String> rows = ROWS.subList(1, ROWS.size());
    Map<String, Tree> trees = new LinkedHashMap<>();
    for (int i = 0; i < rows.size(); i++) {
      String row = rows.get(i);
      Optional<List<Integer>> parse = answer.leftParses.get(i);
      Optional.ofNullable(answer.texts.get(row))
          .map(text -> new Line(1, text))
          .flatMap(
              line ->
                  isDerivation(line) || new ParseShape(rules).labels(line.text()).isPresent()
                      ? parse.flatMap(this::grown)
                      : TreeReader.read(List.of(line), rules.lexicon(), new Findings()))
          .ifPresent(tree -> trees.put(row, tree));
    }
    return Optional.of(
        new Figure.Trees(
            rules.grammar().start().name(), Figure.Production.of(rules.grammar()), rows, trees));
  }

  /** The tree of a left parse, which may stop early; nothing if a rule does not fit. */
  private Optional<Tree> grown(List<Integer> leftParse) {
    Deque<Integer> left = new ArrayDeque<>(leftParse);
    Tree tree = grown(rules.grammar().start(), left);
    return Optional.of(tree).filter(unused -> left.isEmpty());
  }

  private Tree grown(Symbol symbol, Deque<Integer> left) {
    if (left.isEmpty() || !rules.grammar().rule(left.element()).head().equals(symbol)) {
      return new Tree(symbol.name(), List.of());
    }
    List<Tree> children = new ArrayList<>();
    rules.grammar().rule(left.remove()).body().forEach(child -> children.add(grown(child, left)));
    return new Tree(
        symbol.name(), children.isEmpty() ? List.of(new Tree(Symbol.EMPTY, List.of())) : children);
  }

  /** A tree may run on over several lines. */
  private static List<Line> joined(List<Line> lines) {
    List<Line> joined = new ArrayList<>();
    for (Line line : lines) {
      if (!joined.isEmpty()
          && line.text().startsWith("[")
          && isUnfinished(joined.get(joined.size() - 1).text())) {
        joined.set(
            joined.size() - 1,
            joined
                .get(joined.size() - 1)
                .with(joined.get(joined.size() - 1).text() + " " + line.text().strip()));
      } else {
        joined.add(line);
      }
    }
    return joined;
  }

  private static boolean isUnfinished(String text) {
    return text.strip().endsWith("=")
        || text.replace("]", "").length() > text.replace("[", "").length();
  }

  private Optional<Word> word(Line line, Findings findings) {
    Lexicon lexicon = rules.lexicon();
    Lexicon.complain(lexicon.split(Lexicon.unquoted(line.text())), line, findings);
    return lexicon
        .symbols(Lexicon.unquoted(line.text()))
        .filter(lexicon.terminals()::containsAll)
        .map(names -> new Word(names.stream().map(Terminal::new).toList()));
  }

  private static boolean isDerivation(Line line) {
    return line.text().matches(".*(?:=>|⇒|->|→).*") && !line.text().startsWith("[");
  }

  private Optional<List<Integer>> leftParse(Line line, Findings findings) {
    if (isDerivation(line)) {
      Parses parses = new Parses(rules.grammar());
      return Optional.of(new DerivationShape(rules).read(List.of(line), findings))
          .filter(forms -> !forms.isEmpty())
          .flatMap(
              forms ->
                  parses
                      .rules(forms, Parses.Order.LEFTMOST)
                      .or(() -> parses.rules(forms, Parses.Order.RIGHTMOST).map(parses::mirrored)));
    }
    return new ParseShape(rules)
        .labels(line.text())
        .or(
            () ->
                TreeReader.read(List.of(line), rules.lexicon(), findings)
                    .map(
                        tree ->
                            tree.innerNodes().stream()
                                .map(node -> rules.number(rules.ruleAt(node)).orElse(-1))
                                .toList())
                    .filter(parse -> !parse.contains(-1)));
  }
}
