package formalgrader.task;

import formalgrader.notation.Entries;
import java.util.Set;

/** A value for every cell of a task; empty where there is none. */
@FunctionalInterface
public interface CellValues {
  Set<String> at(Entries.Key key);

  default Set<String> at(String row) {
    return at(Entries.Key.of(row));
  }
}
