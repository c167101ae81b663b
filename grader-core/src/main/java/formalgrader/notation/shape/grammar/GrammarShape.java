package formalgrader.notation.shape.grammar;

import formalgrader.grammar.Grammar;
import formalgrader.notation.Findings;
import formalgrader.notation.Lexicon;
import formalgrader.notation.Line;
import formalgrader.notation.blocks.JflapFile;
import formalgrader.notation.shape.Figure;
import formalgrader.notation.shape.Shape;
import java.util.List;
import java.util.Optional;

/** A grammar over the question's terminals; nothing if the answer holds no rule. */
public record GrammarShape(Lexicon lexicon, Rules rules) implements Shape<Optional<Grammar>> {
  /** Whether right sides may have the operators of EBNF. */
  public enum Rules {
    PLAIN,
    EXTENDED
  }

  public GrammarShape(Lexicon lexicon) {
    this(lexicon, Rules.PLAIN);
  }

  @Override
  public Optional<Grammar> read(List<Line> lines, Findings findings) {
    return AnswerGrammarReader.read(
        JflapFile.isOne(lines) ? JflapFile.grammar(lines, findings) : lines,
        lexicon,
        rules,
        findings);
  }

  @Override
  public List<String> write(Optional<Grammar> answer) {
    return answer.map(GrammarWriter::lines).orElse(List.of());
  }

  @Override
  public boolean readsDividers() {
    return true;
  }

  @Override
  public Optional<Figure> figure(Optional<Grammar> answer) {
    return answer.map(grammar -> new Figure.Rules(Figure.Production.of(grammar)));
  }

  @Override
  public List<String> alphabet() {
    return List.copyOf(lexicon.terminals());
  }
}
