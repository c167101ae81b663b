package formalgrader.exercise;

import formalgrader.message.KindTitles;
import formalgrader.message.Phrase;
import formalgrader.task.TaskKind;
import formalgrader.task.derivation.DerivationKinds;
import formalgrader.task.kinds.TaskKinds;
import formalgrader.task.ll.LlKinds;
import formalgrader.task.lr.LrKinds;
import formalgrader.task.rewrite.RewriteKinds;
import formalgrader.task.trace.TraceKinds;
import java.util.Comparator;
import java.util.List;

/** Writes exercise files for practice, whose variants never run out. */
public final class Practice {
  /** The kind to offer someone who has not chosen one. */
  public static final String STARTER = "first";

  /** Kinds that a course teaches together. */
  public record Chapter(String title, List<String> kinds) {}

  private Practice() {}

  /** Each of {@link #kinds} once, with {@link #STARTER} at the head. */
  public static List<Chapter> chapters() {
    return List.of(
        chapter(Phrase.PRACTICE_TOP_DOWN, List.of(LlKinds.ALL, TraceKinds.ALL)),
        chapter(Phrase.PRACTICE_REWRITING, List.of(RewriteKinds.ALL)),
        chapter(Phrase.PRACTICE_DERIVING, List.of(DerivationKinds.ALL)),
        chapter(Phrase.PRACTICE_BOTTOM_UP, List.of(LrKinds.ALL)));
  }

  private static Chapter chapter(Phrase title, List<List<TaskKind>> families) {
    return new Chapter(
        title.with(),
        families.stream()
            .flatMap(List::stream)
            .map(TaskKind::name)
            .filter(kinds()::contains)
            .sorted(Comparator.comparing(kind -> !kind.equals(STARTER)))
            .toList());
  }

  public static List<String> kinds() {
    return TaskKinds.ALL.stream()
        .filter(kind -> !kind.practice().isEmpty())
        .map(TaskKind::name)
        .toList();
  }

  /** What one of {@link #kinds} is called. Practice always has one symbol of lookahead. */
  public static String title(String kind) {
    return KindTitles.of(kind, "1");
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
