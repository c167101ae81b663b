package formalgrader.exercise;

import formalgrader.message.Phrase;
import formalgrader.task.TaskKind;
import formalgrader.task.kinds.TaskKinds;
import java.util.List;

/** Writes exercise files for practice, whose variants never run out. */
public final class Practice {
  private Practice() {}

  public static List<String> kinds() {
    return TaskKinds.ALL.stream()
        .filter(kind -> !kind.practice().isEmpty())
        .map(TaskKind::name)
        .toList();
  }

  /** The text of an exercise of one of {@link #kinds}. The seed chooses among its flavours. */
  public static String exerciseFile(String kind, String seed) {
    List<String> orders = TaskKinds.named(kind).orElseThrow().practice();
    return String.join(
        "\n",
        "format: " + FileFormat.VERSION,
        "title: " + Phrase.PRACTICE_TITLE.with(kind),
        "variants: generate",
        "generate: " + orders.get(Math.floorMod(seed.hashCode(), orders.size())),
        "tasks:",
        "  - {kind: " + kind + ", points: 10}",
        "");
  }
}
