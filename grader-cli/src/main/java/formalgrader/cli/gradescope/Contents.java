package formalgrader.cli.gradescope;

import formalgrader.report.Feedback;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an autograder zip marks.
 *
 * @param feedback replaces the level of each exercise
 */
record Contents(List<String> exercises, @Nullable Feedback feedback) {
  static final String FILE = "autograder.json";

  /** Each exercise has a folder of its own, for the course file that gives it its defaults. */
  static String pathOf(String exercise, String file) {
    return "exercises/" + exercise + "/" + file;
  }
}
