package formalgrader.task.rewrite;

import formalgrader.grammar.Grammar;
import formalgrader.message.Mistake;

/** A form that an answer's grammar must have. */
interface Requirement {
  /** What is wrong with a grammar's form. It speaks only of that grammar, so it may be a hint. */
  record Fault(Mistake mistake, String description) {}

  /** The row of the cell that says whether the form is right. */
  String row();

  /** How far a grammar is from the form; zero if it has it. */
  long distance(Grammar grammar);

  /** For a grammar that does not have the form. */
  Fault fault(Grammar grammar);
}
