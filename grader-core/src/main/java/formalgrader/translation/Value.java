package formalgrader.translation;

import formalgrader.analysis.Budget;
import java.math.BigInteger;
import java.util.function.Function;

/** A value of the language of semantic rules. The language has no way to reach anything else. */
public sealed interface Value {
  int LONGEST_TEXT = 10_000;

  /** An integer of 64 bits; overflow is a fault. */
  record Whole(long number) implements Value {}

  /** True or false. */
  record Truth(boolean holds) implements Value {}

  /** A string. */
  record Text(String text) implements Value {}

  default String plain() {
    return this instanceof Whole whole
        ? Long.toString(whole.number)
        : this instanceof Truth truth ? Boolean.toString(truth.holds) : ((Text) this).text;
  }

  /**
   * Evaluates an expression; {@code attributes} gives the value of a name such as {@code A.count}.
   */
  static Value of(Term term, Function<String, Value> attributes, Budget budget) {
    budget.spend(1);
    String head = term.head();
    if (term.isLeaf()) {
      return head.startsWith("\"")
          ? new Text(head.substring(1, head.length() - 1))
          : head.matches("[0-9]{1,18}")
              ? new Whole(Long.parseLong(head))
              : head.matches("true|false")
                  ? new Truth(head.equals("true"))
                  : attributes.apply(head);
    }
    Value left = of(term.operand(0), attributes, budget);
    return switch (head) {
      case "?" -> of(term.operand(truth(left, "if") ? 1 : 2), attributes, budget);
      case "and", "or" ->
          truth(left, head) == head.equals("or")
              ? left
              : new Truth(truth(of(term.operand(1), attributes, budget), head));
      case "not" -> new Truth(!truth(left, head));
      case TermParser.NEGATE -> apply("-", new Whole(0), left);
      default -> apply(head, left, of(term.operand(1), attributes, budget));
    };
  }

  private static boolean truth(Value value, String operator) {
    if (value instanceof Truth truth) {
      return truth.holds;
    }
    throw new TranslationFault(TranslationFault.Kind.WRONG_TYPE, operator);
  }

  private static Value apply(String operator, Value left, Value right) {
    if (operator.equals("=") || operator.equals("<>")) {
      return new Truth(left.equals(right) == operator.equals("="));
    }
    if (operator.equals("+")
        && (left instanceof Text || right instanceof Text)
        && left.plain().length() + right.plain().length() <= LONGEST_TEXT) {
      return new Text(left.plain() + right.plain());
    }
    if (!(left instanceof Whole one && right instanceof Whole other)) {
      throw new TranslationFault(TranslationFault.Kind.WRONG_TYPE, operator);
    }
    try {
      return arithmetic(operator, one.number, other.number);
    } catch (ArithmeticException e) {
      throw new TranslationFault(
          TranslationFault.Kind.WRONG_TYPE, one.number + " " + operator + " " + other.number);
    }
  }

  private static Value arithmetic(String operator, long a, long b) {
    return switch (operator) {
      case "+" -> new Whole(Math.addExact(a, b));
      case "-" -> new Whole(Math.subtractExact(a, b));
      case "*" -> new Whole(Math.multiplyExact(a, b));
      case "/" -> new Whole(a / b);
      case "%" -> new Whole(a % b);
      case "^" ->
          new Whole(BigInteger.valueOf(a).pow(b > 200 ? -1 : Math.toIntExact(b)).longValueExact());
      case "min" -> new Whole(Math.min(a, b));
      case "max" -> new Whole(Math.max(a, b));
      default -> new Truth(a == b ? operator.endsWith("=") : (a < b) == operator.startsWith("<"));
    };
  }
}
