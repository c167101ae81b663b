package formalgrader.server.dashboard.exhibit;

import static java.util.stream.Collectors.groupingBy;

import formalgrader.analysis.Budget;
import formalgrader.notation.shape.Figure;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs an automaton on a word. A finite automaton is a pushdown one that never uses its stack. */
final class Machine {
  private static final long WORK = 500_000;

  /** Keeps the configurations that are remembered to a few megabytes. */
  private static final int COST_OF_A_CONFIGURATION = 25;

  private record Configuration(String state, int position, List<String> stack) {}

  private record Visit(Configuration at, Figure.@Nullable Move by, @Nullable Visit from) {}

  private final List<Figure.State> states;
  private final Map<String, List<Figure.Move>> moves;
  private final List<String> starts;
  private final Set<String> finals;
  private final List<String> firstStack;
  private final boolean byEmptyStack;

  private Machine(
      List<Figure.State> states,
      List<Figure.Move> moves,
      List<String> firstStack,
      boolean byEmptyStack) {
    this.states = states;
    this.moves = moves.stream().collect(groupingBy(Figure.Move::from));
    this.firstStack = firstStack;
    this.byEmptyStack = byEmptyStack;
    starts = names(Figure.State::start);
    finals = Set.copyOf(names(Figure.State::accepting));
  }

  static Machine of(Figure.Finite figure) {
    return new Machine(figure.states(), figure.moves(), List.of(), false);
  }

  static Machine of(Figure.Pushdown figure) {
    return new Machine(
        figure.states(), figure.moves(), List.of(figure.bottom()), figure.byEmptyStack());
  }

  /** A shortest accepting run, found breadth first; none if there is none within the bound. */
  Optional<Run> accepting(List<String> word) {
    return Budget.attempt(() -> search(word, new Budget(WORK)));
  }

  /** For a finite automaton: all the states that it can be in after each letter. */
  Optional<Run> everyPath(List<String> word) {
    return Budget.attempt(() -> Optional.of(follow(word, new Budget(WORK))));
  }

  private Optional<Run> search(List<String> word, Budget budget) {
    Deque<Visit> open = new ArrayDeque<>();
    Set<Configuration> seen = new HashSet<>();
    starts.forEach(
        start -> open.add(new Visit(new Configuration(start, 0, firstStack), null, null)));
    while (!open.isEmpty()) {
      Visit visit = open.remove();
      Configuration at = visit.at;
      boolean emptied = byEmptyStack && at.stack.isEmpty();
      if (at.position == word.size() && (byEmptyStack ? emptied : finals.contains(at.state))) {
        return Optional.of(runTo(visit));
      }
      // As in marking, an automaton that accepts by an empty stack halts on one.
      for (Figure.Move move : emptied ? List.<Figure.Move>of() : movesFrom(at.state, budget)) {
        budget.spend(move.read().size() + (long) move.pop().size());
        if (standsAt(word, at.position, move.read()) && standsAt(at.stack, 0, move.pop())) {
          budget.spend(COST_OF_A_CONFIGURATION + (long) at.stack.size() + move.push().size());
          Configuration next =
              new Configuration(
                  move.to(),
                  at.position + move.read().size(),
                  Stream.concat(move.push().stream(), at.stack.stream().skip(move.pop().size()))
                      .toList());
          if (seen.add(next)) {
            open.add(new Visit(next, move, visit));
          }
        }
      }
    }
    return Optional.empty();
  }

  private static boolean standsAt(List<String> whole, int at, List<String> part) {
    return at + part.size() <= whole.size() && whole.subList(at, at + part.size()).equals(part);
  }

  private static Run runTo(Visit last) {
    List<Run.Step> steps = new ArrayList<>();
    Set<Figure.Move> taken = new HashSet<>();
    for (Visit visit = last; visit != null; visit = visit.from) {
      Optional<Figure.Move> move = Optional.ofNullable(visit.by);
      move.ifPresent(taken::add);
      steps.add(
          new Run.Step(
              move.map(Figure.Move::read).orElse(List.of()),
              List.of(visit.at.state),
              visit.at.stack));
    }
    Collections.reverse(steps);
    return new Run(steps, taken, Run.Ending.ACCEPTS);
  }

  private Run follow(List<String> word, Budget budget) {
    Set<Figure.Move> taken = new HashSet<>();
    List<String> now = closure(starts, taken, budget);
    List<Run.Step> steps = new ArrayList<>(List.of(new Run.Step(List.of(), now, List.of())));
    for (String letter : word) {
      now = closure(targets(now, List.of(letter), taken, budget), taken, budget);
      if (now.isEmpty()) {
        return new Run(steps, taken, Run.Ending.STUCK);
      }
      steps.add(new Run.Step(List.of(letter), now, List.of()));
    }
    return new Run(
        steps,
        taken,
        now.stream().anyMatch(finals::contains) ? Run.Ending.ACCEPTS : Run.Ending.REJECTS);
  }

  /** In the order of the automaton's states. */
  private List<String> closure(Collection<String> from, Set<Figure.Move> taken, Budget budget) {
    Set<String> reached = new HashSet<>(from);
    Set<String> fresh = new HashSet<>(from);
    while (!fresh.isEmpty()) {
      fresh = targets(fresh, List.of(), taken, budget);
      fresh.removeAll(reached);
      reached.addAll(fresh);
    }
    budget.spend(states.size());
    return names(state -> reached.contains(state.name()));
  }

  private Set<String> targets(
      Collection<String> from, List<String> read, Set<Figure.Move> taken, Budget budget) {
    Set<String> targets = new LinkedHashSet<>();
    for (String state : from) {
      for (Figure.Move move : movesFrom(state, budget)) {
        if (move.read().equals(read)) {
          taken.add(move);
          targets.add(move.to());
        }
      }
    }
    return targets;
  }

  private List<Figure.Move> movesFrom(String state, Budget budget) {
    List<Figure.Move> out = moves.getOrDefault(state, List.of());
    budget.spend(1L + out.size());
    return out;
  }

  private List<String> names(Predicate<Figure.State> test) {
    return states.stream().filter(test).map(Figure.State::name).toList();
  }
}
