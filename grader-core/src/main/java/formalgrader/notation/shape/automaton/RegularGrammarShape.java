package formalgrader.notation.shape.automaton;

import formalgrader.automata.RegularGrammars;
import formalgrader.grammar.Grammar;
import formalgrader.message.Code;
import formalgrader.notation.Findings;
import formalgrader.notation.Line;
import formalgrader.notation.shape.Figure;
import formalgrader.notation.shape.Shape;
import formalgrader.notation.shape.grammar.GrammarShape;
import java.util.List;
import java.util.Optional;

/** A grammar that is right-linear or left-linear. Any other is reported, and is no answer. */
public record RegularGrammarShape(GrammarShape grammar) implements Shape<Optional<Grammar>> {
  @Override
  public Optional<Grammar> read(List<Line> lines, Findings findings) {
    Optional<Grammar> read = grammar.read(lines, findings);
    if (read.isPresent() && read.flatMap(RegularGrammars::automaton).isEmpty()) {
      findings.error(lines.get(0), Code.NOT_REGULAR);
      return Optional.empty();
    }
    return read;
  }

  @Override
  public List<String> write(Optional<Grammar> answer) {
    return grammar.write(answer);
  }

  @Override
  public boolean readsDividers() {
    return true;
  }

  @Override
  public Optional<Figure> figure(Optional<Grammar> answer) {
    return grammar.figure(answer);
  }

  @Override
  public List<String> alphabet() {
    return grammar.alphabet();
  }
}
