package formalgrader.server.dashboard.task;

import formalgrader.notation.Form;
import io.quarkus.qute.TemplateExtension;
import java.util.ArrayList;
import java.util.List;

/**
 * Lines that stand together in a solution or an answer. A sheet marks working with {@code >}, and a
 * page by its style, so free text needs no escape there.
 */
public record Passage(boolean working, String text) {
  private static final String MARK = ">";

  @TemplateExtension
  public static List<Passage> passages(List<String> lines) {
    List<Passage> passages = new ArrayList<>();
    int first = 0;
    for (int end = 1; end <= lines.size(); end++) {
      boolean working = lines.get(first).startsWith(MARK);
      if (end == lines.size() || lines.get(end).startsWith(MARK) != working) {
        List<String> texts =
            lines.subList(first, end).stream()
                .map(line -> working ? line.replaceFirst("^> ?", "") : Form.Essay.unescaped(line))
                .toList();
        passages.add(
            new Passage(working, String.join("\n", texts) + (end < lines.size() ? "\n" : "")));
        first = end;
      }
    }
    return passages;
  }
}
