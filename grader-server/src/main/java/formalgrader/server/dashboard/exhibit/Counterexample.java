package formalgrader.server.dashboard.exhibit;

import formalgrader.grammar.Symbol;
import formalgrader.report.LanguageVerdict;
import formalgrader.report.TaskReport;
import java.util.List;
import java.util.Optional;

/** A word that just one of the answer and the reference has. */
record Counterexample(List<String> letters, LanguageVerdict.Side onlyIn) {
  /** Below the level of hints, a report has none. */
  static Optional<Counterexample> of(TaskReport report) {
    LanguageVerdict verdict = report.language();
    return verdict == null || verdict.word() == null || verdict.onlyIn() == null
        ? Optional.empty()
        : Optional.of(new Counterexample(verdict.word(), verdict.onlyIn()));
  }

  static String spelt(List<String> symbols) {
    return symbols.isEmpty() ? Symbol.EMPTY : String.join(" ", symbols);
  }

  String spaced() {
    return spelt(letters);
  }

  /** As marking writes a word of a regular language. */
  String compact() {
    return !letters.isEmpty() && letters.stream().allMatch(letter -> letter.length() == 1)
        ? String.join("", letters)
        : spaced();
  }
}
