package formalgrader.task.lexing;

import formalgrader.automata.Fsa;
import formalgrader.automata.RegularGrammars;
import formalgrader.automata.RegularLanguage;
import formalgrader.grammar.Symbol;
import formalgrader.message.Code;
import formalgrader.message.Phrase;
import formalgrader.notation.AnswerGrammarReader;
import formalgrader.notation.AutomatonTable;
import formalgrader.notation.Findings;
import formalgrader.notation.Lexicon;
import formalgrader.notation.Line;
import formalgrader.notation.Notation;
import formalgrader.notation.Prose;
import formalgrader.notation.RegexText;
import java.util.List;
import java.util.Optional;

/** Reads an answer of any shape as an automaton. */
record RegularAnswers(RegularProblem.Shape shape, RegularLanguage reference) {
  Optional<Fsa> read(List<Line> answer, Findings findings) {
    if (shape == RegularProblem.Shape.NFA || shape == RegularProblem.Shape.DFA) {
      return AutomatonTable.read(answer, findings);
    }
    Lexicon lexicon =
        new Lexicon(
            reference.minimal().letters().stream().map(Object::toString).toList(),
            List.of(),
            Notation.USUAL);
    if (shape == RegularProblem.Shape.REGEX) {
      return readRegex(answer, lexicon, findings);
    }
    return AnswerGrammarReader.read(answer, lexicon, findings)
        .flatMap(
            grammar ->
                RegularGrammars.automaton(grammar)
                    .or(
                        () -> {
                          findings.error(answer.get(0), Code.NOT_REGULAR);
                          return Optional.empty();
                        }));
  }

  private Optional<Fsa> readRegex(List<Line> answer, Lexicon lexicon, Findings findings) {
    List<Line> written =
        answer.stream()
            .map(
                line ->
                    line.with(
                        line.text()
                            .strip()
                            .replaceFirst("(?i)^(?:regex|re?)\\s*[=:]\\s*", "")
                            .replaceFirst("^`(.*)`$", "$1")))
            .filter(line -> !line.text().isEmpty())
            .toList();
    List<Line> candidates =
        written.size() < 2
            ? written
            : written.stream()
                .filter(
                    line ->
                        line.text().matches(".*[*|+].*") || !Prose.isRemark(line.text(), lexicon))
                .toList();
    if (candidates.size() != 1) {
      candidates.stream()
          .skip(1)
          .forEach(
              line -> findings.error(line, Code.GIVEN_TWICE, "regex", candidates.get(0).number()));
      return Optional.empty();
    }
    Line line = candidates.get(0);
    String joined =
        lexicon.isSymbol(".") ? line.text() : line.text().replaceAll("\\.(?![*+?])", "");
    String text =
        lexicon.isSymbol("p") && lexicon.isSymbol("s")
            ? joined
            : joined.replaceAll("epsilon|eps", Symbol.EMPTY);
    // Many courses write + for union. That reading stands if it is the one that gives the language.
    Optional<Fsa> read =
        RegexText.read(text, RegexText.Plus.UNION)
            .filter(
                union ->
                    text.contains("+")
                        && !text.contains("|")
                        && RegularProblem.language(union)
                            .filter(own -> RegularProblem.verdict(reference, own).word() == null)
                            .isPresent())
            .or(() -> RegexText.read(text, RegexText.Plus.REPEAT));
    if (read.isEmpty()) {
      findings.error(line, Code.UNEXPECTED_VALUE, line.text(), Phrase.EXPECTED_REGEX.with());
    }
    read.stream()
        .flatMap(automaton -> automaton.letters().stream())
        .map(Object::toString)
        .filter(letter -> !lexicon.isSymbol(letter) && !Character.isLetterOrDigit(letter.charAt(0)))
        .findFirst()
        .ifPresent(
            sign ->
                findings.error(line, Code.UNEXPECTED_VALUE, sign, Phrase.EXPECTED_REGEX.with()));
    return read;
  }
}
