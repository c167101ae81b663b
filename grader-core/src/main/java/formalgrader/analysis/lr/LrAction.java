package formalgrader.analysis.lr;

/** An entry of an LR table. */
public sealed interface LrAction {
  /** The number of the rule that is added for a new start symbol. */
  int ADDED_RULE = -1;

  /** Reads the next terminal. */
  record Shift(int state) implements LrAction {}

  /** Replaces a rule's right side by its left side. */
  record Reduce(int rule) implements LrAction {}

  /** Ends with success. */
  record Accept() implements LrAction {}
}
