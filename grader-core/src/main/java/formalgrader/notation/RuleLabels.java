package formalgrader.notation;

import formalgrader.grammar.Grammar;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The names of a grammar's rules: 1, 2, 3 or 1, 2a, 2b. */
public final class RuleLabels {
  private static final Pattern DRESSED =
      Pattern.compile(
          "(?i)(?:rule|expand|[erp#])?\\s*[(\\[]?\\s*(\\d{1,5}[a-z]{0,3})\\s*[)\\]]?(?:\\.0?)?");

  private final List<String> labels = new ArrayList<>();
  private final Map<String, Integer> rules = new HashMap<>();

  public RuleLabels(Grammar grammar, Notation.Labels scheme) {
    int[] seen = new int[grammar.nonterminalCount()];
    for (int rule = 0; rule < grammar.ruleCount(); rule++) {
      int head = grammar.head(rule);
      String letters = grammar.rulesOf(head).size() == 1 ? "" : letters(seen[head]++);
      labels.add(
          scheme == Notation.Labels.NUMBERS ? Integer.toString(rule + 1) : (head + 1) + letters);
      rules.put(labels.get(rule), rule);
    }
  }

  private static String letters(int index) {
    String last = Character.toString('a' + index % 26);
    return index < 26 ? last : letters(index / 26 - 1) + last;
  }

  public String of(int rule) {
    return labels.get(rule);
  }

  public List<String> all() {
    return Collections.unmodifiableList(labels);
  }

  /** The rule that {@code 3}, {@code e3}, {@code (3)} or {@code (2a)} names. */
  public Optional<Integer> rule(String text) {
    Integer exact = rules.get(text);
    return exact != null ? Optional.of(exact) : bare(text).map(rules::get);
  }

  /** The label in a text that has the form of one, whether or not such a rule exists. */
  public static Optional<String> bare(String text) {
    Matcher label = DRESSED.matcher(text);
    return label.matches()
        ? Optional.of(label.group(1).toLowerCase(Locale.ROOT))
        : Optional.empty();
  }
}
