package formalgrader.analysis;

import formalgrader.grammar.Grammar;
import formalgrader.grammar.Symbol;
import java.util.ArrayList;
import java.util.List;

/** Sentential forms, each of which comes from the one before by one rule. */
public record Derivation(List<List<Symbol>> forms) {
  public Derivation {
    forms = List.copyOf(forms);
  }

  public List<Symbol> result() {
    return forms.get(forms.size() - 1);
  }

  public int steps() {
    return forms.size() - 1;
  }

  /** Builds a derivation step by step, paying for the forms it keeps. */
  public static final class Builder {
    private final Grammar grammar;
    private final Budget budget;
    private final List<List<Symbol>> forms = new ArrayList<>();
    private final List<Symbol> form;

    public Builder(Grammar grammar, List<? extends Symbol> start, Budget budget) {
      this.grammar = grammar;
      this.budget = budget;
      form = new ArrayList<>(start);
      forms.add(List.copyOf(form));
    }

    public void apply(int position, int rule) {
      if (!form.remove(position).equals(grammar.rule(rule).head())) {
        throw new IllegalArgumentException("rule " + rule + " does not apply at " + position);
      }
      form.addAll(position, grammar.rule(rule).body());
      budget.spend(form.size() + 1L);
      forms.add(List.copyOf(form));
    }

    /** Derives ε from a run of nullable symbols. */
    public void erase(int position, int count, Cheapest erasures) {
      int remaining = form.size() - count;
      while (form.size() > remaining) {
        apply(position, erasures.rule(codeAt(position)));
      }
    }

    public int codeAt(int position) {
      return grammar.code(form.get(position));
    }

    public List<Symbol> form() {
      return List.copyOf(form);
    }

    public Derivation build() {
      return new Derivation(forms);
    }
  }
}
