package formalgrader.task.derivation;

import static java.util.stream.Collectors.joining;

import formalgrader.analysis.Budget;
import formalgrader.analysis.Lazy;
import formalgrader.grammar.Word;
import formalgrader.language.Forest;
import formalgrader.language.Parses;
import formalgrader.message.Code;
import formalgrader.notation.Findings;
import formalgrader.notation.Tree;
import formalgrader.task.Setting;
import formalgrader.task.Subject;
import formalgrader.task.credit.Alignment;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** A word of the grammar, with one of its left parses. */
record Parsed(
    Subject subject, Word word, List<Integer> leftParse, Lazy<List<List<Integer>>> others) {
  private static final int MOST_TREES = 200;

  static final int MOST_STEPS = Tree.DEEPEST - 10;

  Parsed(Subject subject, Word word, List<Integer> leftParse) {
    this(
        subject,
        word,
        leftParse,
        new Lazy<>(
            () ->
                Budget.attempt(
                        () ->
                            Optional.of(
                                Forest.leftParses(
                                    subject.grammar(), word, MOST_TREES, new Budget(2_000_000))))
                    .orElse(List.of())));
  }

  static Parsed of(Setting setting) {
    Subject subject = setting.subject();
    Word word = setting.input();
    if (!setting.within(
        budget -> subject.language().membership().derives(word.letters(), budget))) {
      throw Findings.fatal(setting.options().line("input"), Code.INPUT_NOT_IN_LANGUAGE, word);
    }
    return new Parsed(
        subject,
        word,
        new Parses(subject.grammar())
            .leftParse(word)
            .filter(parse -> parse.size() <= MOST_STEPS)
            .orElseThrow(setting::tooLarge));
  }

  Parses parses() {
    return new Parses(subject.grammar());
  }

  /** The rules in the order in which a derivation applies them. */
  List<Integer> rules(Parses.Order order) {
    return inOrder(leftParse, order);
  }

  private List<Integer> inOrder(List<Integer> parse, Parses.Order order) {
    return order == Parses.Order.LEFTMOST ? parse : parses().mirrored(parse);
  }

  /** The rules of the tree that an answer comes closest to, where the word has several. */
  <T> List<Integer> nearest(
      Parses.Order order, Function<List<Integer>, List<T>> view, List<T> given) {
    return Stream.concat(
            Stream.of(leftParse), others.get().stream().filter(parse -> parse.size() <= MOST_STEPS))
        .distinct()
        .map(parse -> inOrder(parse, order))
        .map(rules -> Map.entry(rules, Alignment.distance(view.apply(rules), given)))
        .min(Map.Entry.comparingByValue())
        .orElseThrow()
        .getKey();
  }

  static <T> List<T> reversed(List<T> items) {
    List<T> reversed = new ArrayList<>(items);
    Collections.reverse(reversed);
    return reversed;
  }

  Tree tree() {
    return Tree.of(subject.grammar(), leftParse.iterator());
  }

  /** Whether the rules, applied in this order, all apply and give the word. */
  boolean gives(List<Integer> rules, Parses.Order order, Word target) {
    return parses().word(rules, order).equals(Optional.of(target));
  }

  String write(List<Integer> rules) {
    return rules.stream().map(subject.labels()::of).collect(joining(" "));
  }
}
