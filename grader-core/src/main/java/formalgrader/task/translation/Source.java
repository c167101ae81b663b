package formalgrader.task.translation;

import formalgrader.message.Mistake;
import formalgrader.message.Phrase;
import formalgrader.notation.Line;
import formalgrader.notation.Typography;
import formalgrader.task.Setting;
import formalgrader.translation.Term;
import formalgrader.translation.TermParser;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The statement or expression that a task turns into intermediate code. */
record Source(String text, Term program) {
  static Source of(Setting setting) {
    String text = Typography.plain(setting.options().requiredText("source"));
    Term program =
        TranslationKinds.checked(
            setting, "source", () -> TermParser.program(text, TermParser.Grouping.USUAL));
    if (program.isLeaf()
        || program.parts().stream()
            .anyMatch(
                part ->
                    List.of("?", "min", "max").contains(part.head())
                        || part.head().startsWith("\""))) {
      throw setting.options().invalid("source", Phrase.EXPECTED_SOURCE.with());
    }
    return new Source(text, program);
  }

  /** An answer in the grader's spelling. Where the source compares nothing with it, = assigns. */
  List<Line> respelt(List<Line> answer) {
    boolean compares = program.parts().stream().anyMatch(part -> part.head().equals("="));
    return answer.stream()
        .map(
            line ->
                line.with(
                    compares
                        ? line.text()
                        : line.text().replaceAll("(?<=^|[\\s(\\[|])(?<!postfix\\s)=(?!=)", ":=")))
        .toList();
  }

  /** The wrong grouping of operators, if there is one, whose program fits the answer. */
  Optional<Mistake> misgrouping(Predicate<Term> fits) {
    return Stream.of(TermParser.Grouping.values())
        .filter(
            grouping ->
                !TermParser.program(text, grouping).equals(program)
                    && fits.test(TermParser.program(text, grouping)))
        .findFirst()
        .map(
            grouping ->
                grouping == TermParser.Grouping.FROM_THE_RIGHT
                        || grouping == TermParser.Grouping.ALL_FROM_THE_LEFT
                    ? Mistake.WRONG_ASSOCIATIVITY
                    : Mistake.WRONG_PRECEDENCE);
  }

  List<Term> misgrouped() {
    return Stream.of(TermParser.Grouping.values())
        .map(grouping -> TermParser.program(text, grouping))
        .distinct()
        .toList();
  }
}
