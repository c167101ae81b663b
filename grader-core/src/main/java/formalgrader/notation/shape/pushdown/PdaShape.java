package formalgrader.notation.shape.pushdown;

import formalgrader.automata.Pda;
import formalgrader.grammar.Symbol;
import formalgrader.message.Code;
import formalgrader.message.Phrase;
import formalgrader.notation.Findings;
import formalgrader.notation.Lexicon;
import formalgrader.notation.Line;
import formalgrader.notation.blocks.JflapFile;
import formalgrader.notation.blocks.graph.Graph;
import formalgrader.notation.shape.Figure;
import formalgrader.notation.shape.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;

/** A pushdown automaton over the question's letters; nothing if the answer holds no move. */
public record PdaShape(Lexicon letters, Pda.Acceptance acceptance) implements Shape<Optional<Pda>> {
  public static final String EXAMPLE = "start s\nfinal t\ns, x, Z -> t, X Z";

  @Override
  public Optional<Pda> read(List<Line> lines, Findings findings) {
    Draft draft = new Draft();
    if (JflapFile.isOne(lines)) {
      return JflapFile.pushdown(lines, findings)
          .flatMap(file -> ofFile(file, lines.get(0), findings));
    }
    List<Line> drawn = Graph.linesOf(lines);
    MoveLines reader = new MoveLines(letters, draft, findings);
    Graph.of(lines, findings).ifPresent(reader::read);
    lines.stream().filter(line -> !drawn.contains(line)).forEach(reader::read);
    reader.reportTheRest();
    return draft.finished(letters, findings);
  }

  /** JFLAP reads characters, which may spell the question's longer letters. */
  private Optional<Pda> ofFile(Pda file, Line line, Findings findings) {
    List<Pda.Move> moves = new ArrayList<>();
    for (Pda.Move move : file.moves()) {
      String text = String.join("", move.read());
      Optional<List<String>> read = letters.symbols(text).filter(letters.terminals()::containsAll);
      if (read.isEmpty()) {
        findings.error(
            line,
            Code.UNEXPECTED_VALUE,
            text,
            Phrase.EXPECTED_INPUT_LETTER.with(String.join(" ", letters.terminals())));
        return Optional.empty();
      }
      moves.add(new Pda.Move(move.from(), read.get(), move.pop(), move.to(), move.push()));
    }
    return Optional.of(new Pda(file.start(), file.finals(), file.bottom(), moves));
  }

  @Override
  public List<String> write(Optional<Pda> answer) {
    List<String> lines = new ArrayList<>();
    answer.ifPresent(
        pda -> {
          lines.add("start " + pda.start());
          if (!pda.finals().isEmpty()) {
            lines.add("final " + String.join(" ", new TreeSet<>(pda.finals())));
          }
          if (!pda.bottom().equals("Z")) {
            lines.add("stack " + pda.bottom());
          }
          pda.moves().forEach(move -> lines.add(written(move)));
        });
    return lines;
  }

  @Override
  public Optional<Figure> figure(Optional<Pda> answer) {
    return Optional.of(
        new Figure.Pushdown(
            alphabet(),
            acceptance == Pda.Acceptance.EMPTY,
            answer.map(Pda::bottom).orElse(""),
            answer.map(PdaShape::states).orElse(List.of()),
            answer.stream()
                .flatMap(pda -> pda.moves().stream())
                .map(
                    move ->
                        new Figure.Move(
                            move.from(), move.to(), move.read(), move.pop(), move.push()))
                .toList()));
  }

  private static List<Figure.State> states(Pda pda) {
    return Stream.concat(pda.states().stream(), pda.finals().stream())
        .distinct()
        .map(
            name ->
                new Figure.State(name, name.equals(pda.start()), pda.finals().contains(name), ""))
        .toList();
  }

  @Override
  public List<String> alphabet() {
    return List.copyOf(letters.terminals());
  }

  public static String written(Pda.Move move) {
    return move.from()
        + ", "
        + spelt(move.read())
        + ", "
        + spelt(move.pop())
        + " -> "
        + move.to()
        + ", "
        + spelt(move.push());
  }

  private static String spelt(List<String> symbols) {
    return symbols.isEmpty() ? Symbol.EMPTY : String.join(" ", symbols);
  }
}
