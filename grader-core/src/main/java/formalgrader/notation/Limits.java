package formalgrader.notation;

/** Sizes past which input is refused. All are far above real use. */
public final class Limits {
  public static final int SHEET_BYTES = 256 * 1024;
  public static final int SHEET_LINE_LENGTH = 20_000;
  public static final int EXERCISE_BYTES = 2 * 1024 * 1024;
  public static final int ANSWER_RULES = 500;
  public static final int EXERCISE_RULES = 20_000;
  public static final int TASKS = 100;
  public static final int YAML_DEPTH = 20;
  public static final int YAML_ALIASES = 100;

  /** Members of all sets of one task, or entries of one table. */
  public static final int MEMBERS = 2_000_000;

  private Limits() {}
}
