package formalgrader.task.trace;

import formalgrader.notation.RuleLabels;
import formalgrader.notation.RuleReader;
import formalgrader.notation.Tokens;
import formalgrader.task.Subject;
import formalgrader.translation.TranslationGrammar;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells whether a student's words name a move. A hedge, or the wrong token or rule, does not. */
record ActionText(Subject subject) {
  private static final Pattern READ =
      Pattern.compile("(?i)(?:match(?:ed)?|pop|shift|push|read|consume|s)(?![a-z])\\s*(.*)");
  private static final Pattern GOTO =
      Pattern.compile("(?i)[\\s,;]*(?:and\\s+)?(?:\\bgo\\s?to\\s*|\\bg)\\w?\\d+$");
  private static final Pattern VERB =
      Pattern.compile(
          "(?i)^(?:M\\[.*?\\]\\s*=|(?:expand|reduce|apply|output|predict|rule)\\b(?:\\s+by)?)\\s*");
  private static final Pattern BOTH =
      Pattern.compile("(\\w?\\d+[a-z]?)\\s*(?:\\((.+)\\)|:(.+))|(.+)\\s\\((\\d+[a-z]?)\\)");

  /** Courses leave the action blank where a terminal is read, and at the successful end. */
  boolean means(String text, Move move) {
    String lower = text.toLowerCase(Locale.ROOT);
    return switch (move.action()) {
      case Move.READ ->
          lower.matches("-?")
              || reads(GOTO.matcher(text).replaceFirst(""), move.from().input().get(0));
      case Move.EMIT ->
          lower.matches("(?:emit|output|write|print)\\b.*")
              && List.of("", TranslationGrammar.emitted(move.from().top()))
                  .contains(text.replaceFirst("^\\w+", "").replaceAll("[{}\\s]", ""));
      case Move.ACCEPT ->
          lower.matches(
              "-?|(?:acc|accept|accepted|success|ok|done|end|halt|stop)\\b(?!.*(?:error|reject)).*");
      case Move.ERROR ->
          lower.matches(
              "(?:err|error|reject|rejected|fail|skip|sync|synch|recover|pop|no rule|not accepted)\\b(?!\\W*(?:or\\s)?(?:accept|match|shift)).*");
      default ->
          namesRule(
              VERB.matcher(GOTO.matcher(text).replaceFirst("")).replaceFirst(""), move.action());
    };
  }

  private boolean reads(String text, String token) {
    Matcher read = READ.matcher(text);
    return read.matches()
        && Tokens.words(
                read.group(1).equals(token) ? "" : read.group(1).replaceFirst("^\\((.+)\\)$", "$1"))
            .stream()
            .allMatch(
                word ->
                    word.matches("[Isq]?\\d+")
                        || subject.lexicon().resolve(word).equals(Optional.of(token)));
  }

  /** A rule given both by its label and in full must be the right one both ways. */
  private boolean namesRule(String text, String label) {
    RuleReader rules = new RuleReader(subject.grammar(), subject.lexicon(), subject.labels());
    Predicate<String> names =
        part ->
            RuleLabels.bare(part.strip())
                .or(() -> rules.named(part.strip()).map(subject.labels()::of))
                .equals(Optional.of(label));
    Matcher both = BOTH.matcher(text);
    return (both.matches() && text.matches(".*(?:->|→).*"))
        ? IntStream.rangeClosed(1, both.groupCount())
            .mapToObj(both::group)
            .filter(Objects::nonNull)
            .allMatch(names)
        : names.test(text);
  }
}
