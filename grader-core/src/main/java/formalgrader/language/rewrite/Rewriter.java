package formalgrader.language.rewrite;

import formalgrader.analysis.Budget;
import formalgrader.analysis.ll.LlTable;
import formalgrader.grammar.Grammar;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Looks for an LL(1) grammar of the same language. The rewrites that courses teach are tried first,
 * so that the steps can serve as a model solution.
 */
public final class Rewriter {
  private static final long AUTOMATA_WORK = 1_500_000;

  private Rewriter() {}

  /** An LL(1) form, if one is found within the work limit. The empty language has none. */
  public static Optional<Rewrite> toLl1(Grammar grammar) {
    Rewrite reduced = Tidying.dropUseless(grammar);
    if (reduced.result().ruleCount() == 0) {
      return Optional.empty();
    }
    if (LlTable.of(reduced.result()).isConflictFree()) {
      return Optional.of(reduced);
    }
    Optional<Rewrite> taught = attempt(reduced, Rewriter::asTaught);
    if (taught.isPresent()) {
      return taught;
    }
    Rewrite lean = lean(reduced);
    boolean leaner = lean.steps().size() > reduced.steps().size();
    return regular(lean)
        .flatMap(form -> attempt(form, Rewriter::asTaught))
        .or(() -> leaner ? attempt(lean, Rewriter::asTaught) : Optional.empty());
  }

  /** An LL(1) form by the taught rewrites alone, with little work. */
  public static Optional<Rewrite> toLl1AsTaught(Grammar grammar, Budget budget) {
    return Budget.attempt(() -> asTaught(new Draft(Tidying.dropUseless(grammar), budget)));
  }

  /** Forms of a non-empty language's grammar that others of that language are likely to share. */
  public static List<Grammar> normalForms(Grammar grammar) {
    Rewrite reduced = Tidying.dropUseless(grammar);
    Rewrite lean = lean(reduced);
    List<Grammar> forms = new ArrayList<>(List.of(reduced.result(), lean.result()));
    regular(lean).ifPresent(form -> forms.add(form.result()));
    return forms.stream().distinct().toList();
  }

  private static Optional<Rewrite> asTaught(Draft draft) {
    draft.note(Step.Kind.DROP_REDUNDANT, draft.grammar().start());
    Tidying.eraseEmpty(draft);
    OperatorRules.flatten(draft);
    return ConflictRemoval.finish(LeftRecursionRemoval.from(draft));
  }

  private static Rewrite lean(Rewrite reduced) {
    return attempt(
            reduced,
            draft -> {
              Tidying.eraseEmpty(draft);
              SameShape.merge(draft);
              Tidying.dropRedundant(draft);
              return Optional.of(draft.rewrite());
            })
        .orElse(reduced);
  }

  private static Optional<Rewrite> regular(Rewrite from) {
    return attempt(
        from,
        draft -> {
          RegularForm.apply(draft, new Budget(AUTOMATA_WORK));
          return Optional.of(draft.rewrite());
        });
  }

  private static Optional<Rewrite> attempt(Rewrite from, Function<Draft, Optional<Rewrite>> plan) {
    long work = Math.min(600_000, 40_000 + 400L * from.result().size());
    return Budget.attempt(() -> plan.apply(new Draft(from, new Budget(work))));
  }
}
