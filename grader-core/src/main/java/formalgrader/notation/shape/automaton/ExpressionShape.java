package formalgrader.notation.shape.automaton;

import formalgrader.analysis.Budget;
import formalgrader.automata.Fsa;
import formalgrader.automata.RegularLanguage;
import formalgrader.grammar.Symbol;
import formalgrader.message.Code;
import formalgrader.message.Phrase;
import formalgrader.notation.Findings;
import formalgrader.notation.Limits;
import formalgrader.notation.Line;
import formalgrader.notation.Notation;
import formalgrader.notation.blocks.JflapFile;
import formalgrader.notation.shape.Shape;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A regular expression, perhaps after named definitions. Many courses write + for union, so there
 * may be several readings; there is none if the answer holds no expression.
 */
public record ExpressionShape(Set<Character> letters, Optional<Notation.Plus> coursePlus)
    implements Shape<List<ExpressionShape.Reading>> {
  private static final int MOST_OFFERED = 4;
  private static final long COMPARING_WORK = 50_000;
  private static final Pattern WORD = Pattern.compile("\\p{L}{3,}");
  private static final Pattern EMPTY_WORD =
      Pattern.compile(
          "\\\\?(?:varepsilon|epsilon|eps|lambda)|empty|null|(?<![\\p{L}\\\\\\[-])e(?![\\p{L}\\]-])|[ЄєΛƐ]");
  private static final Pattern DEFINITION =
      Pattern.compile("([\\p{L}_][\\p{L}\\d_]*)\\s*(?:→|->|::=|:=|=)\\s*(.+)");

  /** An expression with no shorthand left, and what + means in it. */
  public record Reading(String text, Notation.Plus plus, Fsa automaton) {
    /** Whether a + stands where it could be either. */
    public boolean hangsOnPlus() {
      return text.matches(".*\\+\\s*[^\\s)|].*");
    }
  }

  @Override
  public List<Reading> read(List<Line> lines, Findings findings) {
    List<Line> candidates =
        ExpressionLines.of(
            JflapFile.isOne(lines) ? JflapFile.expression(lines, findings) : joined(lines),
            letters);
    Map<String, String> defined = new LinkedHashMap<>();
    List<Line> plain = new ArrayList<>();
    for (Line line : candidates) {
      Matcher definition = DEFINITION.matcher(line.text());
      boolean defines = definition.matches() && !isSpelt(definition.group(1) + "=");
      String text = Shorthands.named(defines ? definition.group(2) : line.text(), defined);
      if (defines) {
        defined.put(definition.group(1), text);
      }
      if (!defines || line.equals(candidates.get(candidates.size() - 1))) {
        plain.add(line.with(text));
      }
    }
    if (plain.size() == 1) {
      return readings(plain.get(0), findings);
    }
    List<Reading> agreed =
        plain.isEmpty() || plain.size() > MOST_OFFERED ? List.of() : agreed(plain);
    if (agreed.isEmpty()) {
      plain.stream()
          .skip(1)
          .forEach(line -> findings.error(line, Code.GIVEN_TWICE, "regex", plain.get(0).number()));
    }
    return agreed;
  }

  /** A line that only starts with a bar goes on with the expression above it. */
  private static List<Line> joined(List<Line> lines) {
    List<Line> joined = new ArrayList<>();
    for (Line line : lines) {
      String text = line.text().strip();
      Line last = joined.isEmpty() ? line : joined.get(joined.size() - 1);
      if (!last.text().strip().startsWith("|")
          && text.matches("\\|[^|]*[^|\\s]")
          && last.text().length() < Limits.SHEET_LINE_LENGTH) {
        joined.set(joined.size() - 1, last.with(last.text() + " " + text));
      } else {
        joined.add(line);
      }
    }
    return joined;
  }

  /** Several expressions are one answer if they have one language. */
  private List<Reading> agreed(List<Line> lines) {
    Findings trial = new Findings();
    List<List<Reading>> all = lines.stream().map(line -> readings(line, trial)).toList();
    return trial.errorCount() > 0
        ? List.of()
        : all.get(0).stream()
            .filter(
                first ->
                    all.stream()
                        .skip(1)
                        .allMatch(
                            others -> others.stream().anyMatch(other -> isSame(first, other))))
            .toList();
  }

  private static boolean isSame(Reading one, Reading other) {
    return Budget.attempt(
            () -> {
              Budget budget = new Budget(COMPARING_WORK);
              RegularLanguage first = new RegularLanguage(one.automaton, budget);
              RegularLanguage second = new RegularLanguage(other.automaton, budget);
              return Optional.of(
                  first.shortestOutside(second).isEmpty()
                      && second.shortestOutside(first).isEmpty());
            })
        .orElse(false);
  }

  private boolean isSpelt(String text) {
    return text.chars().allMatch(letter -> letters.contains((char) letter));
  }

  private List<Reading> readings(Line line, Findings findings) {
    List<Reading> read = new ArrayList<>();
    // A list's number looks like a digit and a dot that joins it to the rest.
    for (String text :
        Stream.of(line.text(), line.text().replaceFirst("^\\d+[.)]\\s+", ""))
            .distinct()
            .map(this::plain)
            .toList()) {
      for (Notation.Plus plus :
          coursePlus.isPresent()
              ? List.of(coursePlus.get())
              : text.contains("+") && !line.text().contains("|")
                  ? List.of(Notation.Plus.REPEAT, Notation.Plus.UNION)
                  : List.of(Notation.Plus.REPEAT)) {
        RegexText.read(text, plus)
            .ifPresent(automaton -> read.add(new Reading(text, plus, automaton)));
      }
    }
    Stream.concat(
            WORD.matcher(plain(line.text()).replaceAll("\\[[^\\]]*\\]", " "))
                .results()
                .map(MatchResult::group)
                .filter(
                    word ->
                        word.chars()
                                .filter(letter -> !letters.contains((char) letter))
                                .distinct()
                                .count()
                            > 2),
            read.isEmpty()
                ? Stream.of(line.text())
                : read.get(0).automaton.letters().stream()
                    .filter(
                        letter -> !letters.contains(letter) && !Character.isLetterOrDigit(letter))
                    .map(Object::toString))
        .findFirst()
        .ifPresent(
            foreign ->
                findings.error(line, Code.UNEXPECTED_VALUE, foreign, Phrase.EXPECTED_REGEX.with()));
    return read;
  }

  /**
   * Without dots that only join, and with ε for each spelling of it that is not made of letters
   * here.
   */
  private String plain(String text) {
    // Markdown needs its stars escaped.
    String starred = letters.contains('*') ? text : text.replace("\\*", "*");
    starred = letters.contains('/') ? starred : starred.replaceFirst("^/(.+)/$", "$1");
    starred = letters.contains('U') ? starred : starred.replace(" U ", " | ");
    starred =
        letters.contains('^') || letters.contains('$')
            ? starred
            : starred.replaceFirst("^\\^(.*)\\$$", "$1");
    String joined = letters.contains('.') ? starred : starred.replaceAll("\\.(?![*+?])", "");
    return new Shorthands(letters)
        .expanded(
            EMPTY_WORD
                .matcher(joined)
                .replaceAll(found -> isSpelt(found.group()) ? "$0" : Symbol.EMPTY));
  }

  /** Where two readings remain, the second is shown as a remark. */
  @Override
  public List<String> write(List<Reading> readings) {
    return IntStream.range(0, readings.size())
        .filter(i -> i == 0 || readings.get(i).hangsOnPlus())
        .mapToObj(
            i ->
                (i == 0 ? "regex = " : "> " + Phrase.ALSO_READ_AS.with() + " ")
                    + (readings.get(i).plus == Notation.Plus.UNION
                        ? readings.get(i).text.replace('+', '|')
                        : readings.get(i).text))
        .toList();
  }

  @Override
  public List<String> alphabet() {
    return letters.stream().sorted().map(Object::toString).toList();
  }
}
