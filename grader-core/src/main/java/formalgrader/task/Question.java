package formalgrader.task;

import formalgrader.notation.Form;
import java.util.List;

/**
 * What a student is shown of a task.
 *
 * @param givens lines to show as they are, such as an input or an automaton
 * @param example how to write the answer; it gives nothing away
 */
public record Question(String instruction, List<String> givens, List<String> example, Form form) {
  public Question(String instruction, String example, Form form) {
    this(instruction, List.of(), example.lines().toList(), form);
  }
}
