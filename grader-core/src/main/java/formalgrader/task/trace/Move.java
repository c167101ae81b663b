package formalgrader.task.trace;

import formalgrader.message.Code;
import formalgrader.message.InvalidFileException;
import formalgrader.notation.Findings;
import formalgrader.task.Setting;
import java.util.List;
import java.util.Optional;

/**
 * One row of a run.
 *
 * @param action a rule's label, or one of the constants
 * @param next absent where the run ends
 */
public record Move(Configuration from, String action, Optional<Configuration> next) {
  /** Matching a terminal, or shifting one. */
  public static final String READ = "read";

  /** Writing the output symbol that is on top of the stack. */
  public static final String EMIT = "emit";

  public static final String ACCEPT = "accept";
  public static final String ERROR = "error";

  public boolean isRule() {
    return !List.of(READ, EMIT, ACCEPT, ERROR).contains(action);
  }

  /** A table's cell had several entries, so that the run is not determined. */
  public static InvalidFileException conflict(Setting setting) {
    return Findings.fatal(setting.options().line(), Code.RUN_MEETS_CONFLICT);
  }
}
