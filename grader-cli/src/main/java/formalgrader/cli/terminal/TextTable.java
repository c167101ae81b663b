package formalgrader.cli.terminal;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Prints rows with their columns aligned. */
public final class TextTable {
  /** One cell's text. */
  public record Text(String text, Terminal.Colour colour) {
    public static Text plain(String text) {
      return new Text(text, Terminal.Colour.PLAIN);
    }

    int width() {
      return text.codePoints().map(Text::columns).sum();
    }

    private static int columns(int c) {
      if (Character.getType(c) == Character.NON_SPACING_MARK) {
        return 0;
      }
      return (c >= 0x2E80 && c <= 0xD7A3) || (c >= 0xFF01 && c <= 0xFF60) || c >= 0x1F300 ? 2 : 1;
    }
  }

  private final List<List<Text>> rows = new ArrayList<>();

  public void add(List<Text> row) {
    rows.add(row);
  }

  public void addPlain(List<String> row) {
    rows.add(row.stream().map(Text::plain).toList());
  }

  public void addPlain(String... row) {
    addPlain(List.of(row));
  }

  /** Columns parted by spaces. */
  public void print(Terminal terminal, String indent) {
    lines(terminal, "  ").forEach(line -> terminal.printAsIs(indent + line.stripTrailing()));
  }

  /** Columns parted by lines, with a line under the first row. */
  public void printRuled(Terminal terminal, String indent) {
    List<String> lines = new ArrayList<>(lines(terminal, " │ "));
    lines.add(1, Arrays.stream(widths()).mapToObj("─"::repeat).collect(joining("─┼─")));
    lines.forEach(line -> terminal.printAsIs(indent + line.stripTrailing()));
  }

  private int[] widths() {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    rows.forEach(
        row ->
            IntStream.range(0, row.size())
                .forEach(i -> widths[i] = Math.max(widths[i], row.get(i).width())));
    return widths;
  }

  private List<String> lines(Terminal terminal, String gap) {
    int[] widths = widths();
    return rows.stream()
        .map(
            row ->
                IntStream.range(0, row.size())
                    .mapToObj(
                        i ->
                            terminal.paint(row.get(i).colour, row.get(i).text)
                                + " ".repeat(widths[i] - row.get(i).width()))
                    .collect(joining(gap)))
        .toList();
  }
}
