package formalgrader.translation;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Compares two pieces of code by running both on unknown values, down every path. Values are equal
 * if they are built by the same operations, up to swapping the operands of + and *; so order and
 * names do not matter, and grouping does. Paths are followed through at most ten decisions.
 */
public final class SymbolicRun {
  public static final int DECISIONS = 10;
  private static final int STEPS = 10_000;

  /** A value that is the negation of another is the complement of its number. */
  private final Map<List<Object>, Integer> values = new HashMap<>();

  /** What values made from numbers alone come to; for a comparison, 1 or 0. */
  private final Map<Integer, Long> constants = new HashMap<>();

  private boolean lost;
  private final List<String> variables;
  private final Set<Integer> madeByAnswer = new HashSet<>();
  private final Set<Integer> madeByReference = new LinkedHashSet<>();

  /** Where a run stopped: at its end, at a condition that is still open, or lost. */
  private sealed interface Stop {}

  private record Ended(List<Integer> results) implements Stop {}

  private record Undecided(int condition) implements Stop {}

  private record Lost() implements Stop {}

  private final boolean agree;

  /** Without variables, the value of the last instruction is the result. */
  public SymbolicRun(List<Quad> reference, List<Quad> answer, List<String> variables) {
    this.variables = variables;
    agree = agree(reference, answer, new HashMap<>());
  }

  public boolean agree() {
    return agree;
  }

  /** For each of the first operations of the reference, whether the answer carries it out too. */
  public List<Boolean> shared(int most) {
    return madeByReference.stream()
        .limit(most)
        .map(value -> agree || madeByAnswer.contains(value))
        .toList();
  }

  private boolean agree(List<Quad> reference, List<Quad> answer, Map<Integer, Boolean> decided) {
    Stop right = lost ? new Lost() : run(reference, decided, madeByReference);
    Stop given = lost ? new Lost() : run(answer, decided, madeByAnswer);
    lost = right instanceof Lost || given instanceof Lost;
    if (lost) {
      return false;
    }
    if (!((right instanceof Undecided ? right : given) instanceof Undecided open)) {
      return right.equals(given);
    }
    if (decided.size() == DECISIONS) {
      return right instanceof Undecided && given instanceof Undecided;
    }
    return Stream.of(true, false)
        .map(
            outcome -> {
              Map<Integer, Boolean> further = new HashMap<>(decided);
              further.put(open.condition, outcome);
              return agree(reference, answer, further);
            })
        .reduce(true, Boolean::logicalAnd);
  }

  private Stop run(List<Quad> code, Map<Integer, Boolean> decided, Set<Integer> made) {
    Map<String, Integer> memory = new HashMap<>();
    Function<String, Integer> read =
        name ->
            memory.computeIfAbsent(
                name,
                unset ->
                    known(
                        number(List.of(unset)),
                        unset.matches("[0-9]{1,9}") ? Long.valueOf(unset) : null));
    int last = 0;
    for (int at = 0, steps = 0; at < code.size(); at++, steps++) {
      Quad quad = code.get(at);
      List<Integer> arguments = quad.arguments().stream().map(read).toList();
      boolean jumps = quad.operator().equals(Quad.JUMP);
      if (quad.operator().equals(Quad.JUMP_IF_FALSE) || quad.operator().equals(Quad.JUMP_IF_TRUE)) {
        int condition = arguments.get(0);
        Long constant = constants.get(Math.max(condition, ~condition));
        Boolean holds =
            constant != null
                ? Boolean.valueOf(constant != 0)
                : decided.get(Math.max(condition, ~condition));
        if (holds == null) {
          return new Undecided(Math.max(condition, ~condition));
        }
        jumps = (holds == (condition >= 0)) == quad.operator().equals(Quad.JUMP_IF_TRUE);
      } else if (!jumps && !quad.operator().equals(Quad.LABEL)) {
        last =
            quad.operator().equals(Quad.COPY)
                ? arguments.get(0)
                : apply(quad.operator(), arguments);
        memory.put(quad.result(), last);
        made.add(Math.max(last, ~last));
      }
      at = jumps ? code.indexOf(new Quad(Quad.LABEL, List.of(), quad.result())) : at;
      if (at < 0 || steps > STEPS) {
        return new Lost();
      }
    }
    return new Ended(variables.isEmpty() ? List.of(last) : variables.stream().map(read).toList());
  }

  private int known(int value, @Nullable Long constant) {
    if (constant != null) {
      constants.put(value, constant);
    }
    return value;
  }

  /**
   * Only decisions use these numbers; values stay terms, so that folding is never right by itself.
   */
  private @Nullable Long folded(String operator, int left, int right) {
    Long a = constants.get(left);
    Long b = constants.get(right);
    if (a == null || b == null) {
      return null;
    }
    return switch (operator) {
      case "+" -> Long.valueOf(a + b);
      case "-" -> Long.valueOf(a - b);
      case "*" -> Long.valueOf(a * b);
      case "<" -> Long.valueOf(a < b ? 1 : 0);
      case "=" -> Long.valueOf(a.equals(b) ? 1 : 0);
      default -> null;
    };
  }

  private int number(List<Object> shape) {
    return values.computeIfAbsent(shape, unused -> values.size() + 1);
  }

  private int apply(String operator, List<Integer> arguments) {
    int a = arguments.get(0);
    int b = arguments.get(arguments.size() - 1);
    return switch (operator) {
      case "not" -> ~a;
      case ">" -> apply("<", List.of(b, a));
      case ">=" -> ~apply("<", arguments);
      case "<=" -> ~apply("<", List.of(b, a));
      case "<>" -> ~apply("=", arguments);
      case "+", "*", "=" ->
          known(number(List.of(operator, Math.min(a, b), Math.max(a, b))), folded(operator, a, b));
      default -> known(number(List.of(operator, arguments)), folded(operator, a, b));
    };
  }
}
