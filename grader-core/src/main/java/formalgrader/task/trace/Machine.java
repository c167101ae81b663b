package formalgrader.task.trace;

import formalgrader.notation.Form;
import formalgrader.task.Setting;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A deterministic parser. */
public interface Machine {
  /** The move from any configuration, even one that no run reaches; none at a conflict. */
  Optional<Move> step(Configuration from);

  /** The whole run. */
  static List<Move> run(Machine machine, Configuration start, Setting setting) {
    List<Move> moves = new ArrayList<>();
    for (Optional<Configuration> at = Optional.of(start);
        at.isPresent();
        at = moves.get(moves.size() - 1).next()) {
      if (moves.size() == Form.Rows.MOST) {
        throw setting.tooLarge();
      }
      moves.add(machine.step(at.get()).orElseThrow(() -> Move.conflict(setting)));
    }
    return moves;
  }
}
