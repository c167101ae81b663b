package formalgrader.analysis;

import formalgrader.analysis.Origins.Link;
import formalgrader.grammar.Grammar;
import formalgrader.grammar.Symbol;
import formalgrader.grammar.Word;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/**
 * For each member of a FIRST or FOLLOW set, the rule that put it there and a derivation with the
 * fewest steps that shows it. Worked out for one terminal at a time, when first asked for.
 */
public final class Witnesses {
  /** Derivations with more symbols than this in all their forms teach nothing and are left out. */
  private static final int DERIVATION_SIZE = 20_000;

  /** Stands in a link for the start symbol's place before the end of input. */
  private static final int NO_RULE = -1;

  /** A position in the body of a rule. */
  public record Place(int rule, int position) {}

  private final Grammar grammar;
  private final Cheapest erasures;
  private final Lazy<Cheapest> words;
  private final Lazy<Origins> reach = new Lazy<>(this::findReach);
  private final Map<Integer, Origins> first = new ConcurrentHashMap<>();
  private final Map<Integer, Origins> follow = new ConcurrentHashMap<>();

  public Witnesses(Grammar grammar) {
    this.grammar = grammar;
    erasures = Cheapest.erasures(grammar);
    words = new Lazy<>(() -> Cheapest.words(grammar));
  }

  /** The rule by which a nullable nonterminal vanishes soonest. */
  public int erasingRule(int nonterminal) {
    return erasures.rule(nonterminal);
  }

  /** Where a terminal enters FIRST of a nonterminal. */
  public Optional<Place> firstOrigin(int nonterminal, int terminal) {
    return firstOrigins(terminal).of(nonterminal).map(Witnesses::place);
  }

  /** The occurrence of a nonterminal that a lookahead follows; none for the start's end marker. */
  public Optional<Place> followOrigin(int nonterminal, int lookahead) {
    return followOrigins(lookahead)
        .of(nonterminal)
        .filter(link -> link.rule() != NO_RULE)
        .map(Witnesses::place);
  }

  /** The occurrence, of this nonterminal or one that ends in it, that a terminal comes after. */
  public Optional<Place> followSource(int nonterminal, int terminal) {
    return followOrigins(terminal).chain(nonterminal).stream().findFirst().map(Witnesses::place);
  }

  private static Place place(Link link) {
    return new Place(link.rule(), link.position());
  }

  /** A derivation of ε from a nullable form. */
  public Optional<Derivation> erasing(List<Symbol> form) {
    return derive(form, steps -> steps.erase(0, form.size(), erasures));
  }

  /** A derivation from a form to one that starts with a terminal of its FIRST set. */
  public Optional<Derivation> starting(List<Symbol> form, int terminal) {
    return derive(form, steps -> expose(steps, 0, form.size(), terminal));
  }

  /** A derivation from the start symbol to a form with the lookahead after the nonterminal. */
  public Optional<Derivation> following(int nonterminal, int lookahead) {
    return isFollowed(nonterminal, lookahead)
        ? derive(List.of(grammar.start()), steps -> placeBefore(steps, nonterminal, lookahead))
        : Optional.empty();
  }

  /** A short word whose leftmost derivation applies the rule with this lookahead next. */
  public Optional<Word> inputUsing(int rule, int lookahead) {
    int head = grammar.head(rule);
    int[] body = grammar.body(rule);
    boolean leads = startCost(body, 0, lookahead) != Cheapest.NEVER;
    boolean vanishes = erasures.ofBody(rule, 0, body.length) != Cheapest.NEVER;
    if (leads
        ? reach.get().cost(head) == Cheapest.NEVER
        : !vanishes || !isFollowed(head, lookahead)) {
      return Optional.empty();
    }
    return derive(
            List.of(grammar.start()),
            steps -> {
              int at = leads ? bring(steps, head) : placeBefore(steps, head, lookahead);
              steps.apply(at, rule);
              if (leads) {
                expose(steps, at, at + body.length, lookahead);
              } else {
                steps.erase(at, body.length, erasures);
              }
            })
        .flatMap(derivation -> complete(grammar.codes(derivation.result())));
  }

  private Optional<Word> complete(int[] form) {
    Cheapest shortest = words.get();
    return Arrays.stream(form).anyMatch(code -> shortest.of(code) == Cheapest.NEVER)
        ? Optional.empty()
        : Budget.attempt(() -> Optional.of(shortest.word(form, new Budget(1_000))));
  }

  private boolean isFollowed(int nonterminal, int lookahead) {
    List<Link> chain = followOrigins(lookahead).chain(nonterminal);
    return !chain.isEmpty() && chain.get(0).cost() < Cheapest.CEILING;
  }

  private Optional<Derivation> derive(List<Symbol> start, Consumer<Derivation.Builder> work) {
    return Budget.attempt(
        () -> {
          var steps = new Derivation.Builder(grammar, start, new Budget(DERIVATION_SIZE));
          work.accept(steps);
          return Optional.of(steps.build());
        });
  }

  /** Derives a form holding the nonterminal from the start symbol, and tells where it stands. */
  private int bring(Derivation.Builder steps, int nonterminal) {
    int at = 0;
    for (Link link : reach.get().chain(nonterminal)) {
      if (link.rule() != NO_RULE) {
        steps.apply(at, link.rule());
        at += link.position();
      }
    }
    return at;
  }

  private int placeBefore(Derivation.Builder steps, int nonterminal, int lookahead) {
    int at = 0;
    for (Link link : followOrigins(lookahead).chain(nonterminal)) {
      if (link.rule() == NO_RULE) {
        continue;
      }
      boolean direct = link.source() == Origins.DIRECT;
      if (direct) {
        at = bring(steps, grammar.head(link.rule()));
      }
      steps.apply(at, link.rule());
      int end = at + grammar.length(link.rule());
      at += link.position();
      if (direct) {
        expose(steps, at + 1, end, lookahead);
      } else {
        steps.erase(at + 1, end - at - 1, erasures);
      }
    }
    return at;
  }

  /** Rewrites the symbols in a range of the form until the terminal is the first of them. */
  private void expose(Derivation.Builder steps, int from, int to, int terminal) {
    int[] range = grammar.codes(steps.form().subList(from, to));
    long best = startCost(range, 0, terminal);
    int skipped = 0;
    for (long erased = 0; Cheapest.plus(erased, firstCost(range[skipped], terminal)) != best; ) {
      erased = Cheapest.plus(erased, erasures.of(range[skipped++]));
    }
    steps.erase(from, skipped, erasures);
    while (!Grammar.isTerminal(steps.codeAt(from))) {
      Link link = firstOrigins(terminal).of(steps.codeAt(from)).orElseThrow();
      steps.apply(from, link.rule());
      steps.erase(from, link.position(), erasures);
    }
  }

  private long firstCost(int code, int terminal) {
    if (Grammar.isTerminal(code)) {
      return ~code == terminal ? 0 : Cheapest.NEVER;
    }
    return firstOrigins(terminal).cost(code);
  }

  private long startCost(int[] form, int from, int terminal) {
    long best = Cheapest.NEVER;
    for (int i = form.length - 1; i >= from; i--) {
      best = startCost(form[i], best, terminal);
    }
    return best;
  }

  private long startCost(int code, long costOfRest, int terminal) {
    return Math.min(firstCost(code, terminal), Cheapest.plus(erasures.of(code), costOfRest));
  }

  private Origins findReach() {
    List<Link> links = new ArrayList<>();
    links.add(new Link(Origins.DIRECT, Grammar.START, NO_RULE, 0, 0));
    for (int rule = 0; rule < grammar.ruleCount(); rule++) {
      for (int i = 0; i < grammar.length(rule); i++) {
        if (!Grammar.isTerminal(grammar.at(rule, i))) {
          links.add(new Link(grammar.head(rule), grammar.at(rule, i), rule, i, 1));
        }
      }
    }
    return new Origins(links);
  }

  private Origins firstOrigins(int terminal) {
    return first.computeIfAbsent(terminal, this::findFirstOrigins);
  }

  private Origins findFirstOrigins(int terminal) {
    List<Link> links = new ArrayList<>();
    for (int rule = 0; rule < grammar.ruleCount(); rule++) {
      long cost = 1;
      for (int i = 0; i < grammar.length(rule) && cost != Cheapest.NEVER; i++) {
        int code = grammar.at(rule, i);
        if (!Grammar.isTerminal(code) || ~code == terminal) {
          int source = Grammar.isTerminal(code) ? Origins.DIRECT : code;
          links.add(new Link(source, grammar.head(rule), rule, i, cost));
        }
        cost = Cheapest.plus(cost, erasures.of(code));
      }
    }
    return new Origins(links);
  }

  private Origins followOrigins(int lookahead) {
    return follow.computeIfAbsent(lookahead, this::findFollowOrigins);
  }

  private Origins findFollowOrigins(int lookahead) {
    List<Link> links = new ArrayList<>();
    if (lookahead == grammar.endOfInput()) {
      links.add(new Link(Origins.DIRECT, Grammar.START, NO_RULE, 0, 0));
    }
    for (int rule = 0; rule < grammar.ruleCount(); rule++) {
      int head = grammar.head(rule);
      // The taught algorithm counts unreachable rules too; they are the reason of last resort.
      long toApply = Cheapest.plus(1, Math.min(Cheapest.CEILING, reach.get().cost(head)));
      long toStart = Cheapest.NEVER;
      long toErase = 1;
      for (int i = grammar.length(rule) - 1; i >= 0; i--) {
        int code = grammar.at(rule, i);
        if (!Grammar.isTerminal(code) && toStart != Cheapest.NEVER) {
          links.add(new Link(Origins.DIRECT, code, rule, i, Cheapest.plus(toApply, toStart)));
        }
        if (!Grammar.isTerminal(code) && toErase != Cheapest.NEVER) {
          links.add(new Link(head, code, rule, i, toErase));
        }
        toStart = startCost(code, toStart, lookahead);
        toErase = Cheapest.plus(toErase, erasures.of(code));
      }
    }
    return new Origins(links);
  }
}
