package formalgrader.testing;

import formalgrader.analysis.Derivation;
import formalgrader.grammar.Grammar;
import formalgrader.grammar.Nonterminal;
import formalgrader.grammar.Rule;
import formalgrader.grammar.Symbol;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** The definitions, computed the slowest and plainest way, to hold the engine against. */
public final class Textbook {
  private final Map<Symbol, Set<String>> first = new HashMap<>();
  private final Map<Symbol, Set<String>> follow = new HashMap<>();

  public Textbook(Grammar grammar) {
    for (Nonterminal nonterminal : grammar.nonterminals()) {
      first.put(nonterminal, new HashSet<>());
      follow.put(nonterminal, new HashSet<>());
    }
    follow.get(grammar.start()).add("$");
    for (boolean changed = true; changed; ) {
      changed = false;
      for (Rule rule : grammar.rules()) {
        List<Symbol> body = rule.body();
        changed |= first.get(rule.head()).addAll(first(body));
        for (int i = 0; i < body.size(); i++) {
          if (body.get(i) instanceof Nonterminal) {
            Rule rest = new Rule(rule.head(), body.subList(i + 1, body.size()));
            changed |= follow.get(body.get(i)).addAll(predict(rest));
          }
        }
      }
    }
  }

  public Set<String> first(List<? extends Symbol> form) {
    Set<String> set = new HashSet<>(Set.of("ε"));
    for (Symbol symbol : form) {
      if (set.remove("ε")) {
        set.addAll(first.getOrDefault(symbol, Set.of(symbol.name())));
      }
    }
    return set;
  }

  public Set<String> follow(Nonterminal nonterminal) {
    return follow.get(nonterminal);
  }

  public Set<String> predict(Rule rule) {
    Set<String> set = first(rule.body());
    if (set.remove("ε")) {
      set.addAll(follow.get(rule.head()));
    }
    return set;
  }

  /** Every word up to a length. */
  public static Set<List<Symbol>> words(Grammar grammar, int longest) {
    Map<Symbol, Set<List<Symbol>>> words = new HashMap<>();
    grammar.nonterminals().forEach(nonterminal -> words.put(nonterminal, new HashSet<>()));
    for (boolean changed = true; changed; ) {
      changed = false;
      for (Rule rule : grammar.rules()) {
        Set<List<Symbol>> prefixes = Set.of(List.of());
        for (Symbol symbol : rule.body()) {
          Set<List<Symbol>> longer = new HashSet<>();
          for (List<Symbol> prefix : prefixes) {
            for (List<Symbol> word : words.getOrDefault(symbol, Set.of(List.of(symbol)))) {
              if (prefix.size() + word.size() <= longest) {
                longer.add(Symbol.concat(prefix, word));
              }
            }
          }
          prefixes = longer;
        }
        changed |= words.get(rule.head()).addAll(prefixes);
      }
    }
    return words.get(grammar.start());
  }

  /** Whether each form comes from the one before by one rule of the grammar. */
  public static boolean isValid(Derivation derivation, Grammar grammar) {
    List<List<Symbol>> forms = derivation.forms();
    return IntStream.range(1, forms.size())
        .allMatch(i -> successors(forms.get(i - 1), grammar).contains(forms.get(i)));
  }

  public static Set<List<Symbol>> successors(List<Symbol> form, Grammar grammar) {
    Set<List<Symbol>> next = new HashSet<>();
    for (int i = 0; i < form.size(); i++) {
      for (Rule rule : grammar.rules()) {
        if (rule.head().equals(form.get(i))) {
          List<Symbol> front = Symbol.concat(form.subList(0, i), rule.body());
          next.add(Symbol.concat(front, form.subList(i + 1, form.size())));
        }
      }
    }
    return next;
  }
}
