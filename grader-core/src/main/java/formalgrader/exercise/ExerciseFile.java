package formalgrader.exercise;

import formalgrader.grammar.Grammar;
import formalgrader.grammar.Symbol;
import formalgrader.message.Code;
import formalgrader.message.KindTitles;
import formalgrader.message.Phrase;
import formalgrader.message.Spelling;
import formalgrader.notation.Findings;
import formalgrader.notation.Lexicon;
import formalgrader.notation.Limits;
import formalgrader.notation.Line;
import formalgrader.notation.Notation;
import formalgrader.notation.Tokens;
import formalgrader.notation.shape.automaton.RegexText;
import formalgrader.notation.shape.grammar.Ebnf;
import formalgrader.notation.shape.grammar.GrammarReader;
import formalgrader.notation.yaml.Options;
import formalgrader.notation.yaml.YamlNode;
import formalgrader.notation.yaml.YamlReader;
import formalgrader.task.Subject;
import formalgrader.task.TaskKind;
import formalgrader.task.kinds.TaskKinds;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads an exercise file. */
public final class ExerciseFile {
  private static final List<String> KEYS =
      List.of(
          "format",
          "title",
          "statement",
          "grammar",
          "notation",
          "feedback",
          "carry",
          "variants",
          "generate",
          "bonus",
          "was",
          "tasks");
  private static final List<String> TASK_KEYS =
      List.of(
          "id",
          "title",
          "kind",
          "points",
          "statement",
          "grammar",
          "guessable",
          "bonus",
          "was",
          "uses");
  private static final int MOST_POINTS = 10_000;

  /** The grammar of the whole exercise. */
  private record Shared(Optional<Grammar> plain, Optional<Ebnf> ebnf) {}

  private ExerciseFile() {}

  private static boolean seemsAugmented(Grammar grammar) {
    return grammar.start().name().equals(Symbol.spell(grammar.rule(0).body()) + "'")
        && grammar.rulesOf(Grammar.START).size() == 1;
  }

  /**
   * The exercise, with every task checked against its grammar.
   *
   * @throws InvalidFileException if it cannot be used
   */
  public static Exercise read(String id, byte[] bytes, Defaults defaults, Findings warnings) {
    return YamlReader.read(
        bytes, warnings, (options, findings) -> exercise(id, options, defaults, findings));
  }

  private static Exercise exercise(
      String id, Options options, Defaults defaults, Findings findings) {
    FileFormat.check(options);
    options.allowOnly(KEYS);
    Defaults settings = defaults.overriddenBy(options);
    Optional<Grammar> grammar = grammar(options, settings.notation(), findings);
    List<YamlNode> items = options.items("tasks");
    if (items.isEmpty() || items.size() > Limits.TASKS) {
      throw options.invalid("tasks", Phrase.EXPECTED_TASKS.with(Limits.TASKS));
    }
    Shared shared = new Shared(grammar, ebnf(options, grammar, settings.notation()));
    boolean bonus = options.flag("bonus").orElse(false);
    Map<String, TaskSpec> tasks = new LinkedHashMap<>();
    // One faulty task must not hide the next.
    Findings faults = new Findings();
    for (YamlNode item : items) {
      faults
          .attempt(
              () ->
                  task(
                      Options.of(item, Phrase.A_TASK.with()),
                      settings.notation(),
                      bonus,
                      shared,
                      findings))
          .filter(task -> tasks.putIfAbsent(task.id().toLowerCase(Locale.ROOT), task) != null)
          .ifPresent(task -> faults.error(new Line(item.line(), ""), Code.REPEATED_ID, task.id()));
    }
    Set<String> ids = new HashSet<>(tasks.keySet());
    tasks.values().forEach(task -> FileFormat.claim(ids, task.was(), task.options().line()));
    String title = String.join(" ", Tokens.words(options.text("title").orElse(id)));
    Optional<Exercise> exercise =
        faults.attempt(
            () ->
                new Exercise(
                    id,
                    FileFormat.formerIds(options),
                    title,
                    options.text("statement").orElse(""),
                    settings,
                    grammar,
                    List.copyOf(tasks.values()),
                    Variation.of(options)));
    faults.throwIfErrors();
    return exercise.orElseThrow();
  }

  private static Optional<Grammar> grammar(Options options, Notation notation, Findings findings) {
    return options
        .lines("grammar")
        .map(
            lines -> {
              Grammar grammar = GrammarReader.read(lines, notation, findings);
              if (Lexicon.of(grammar, notation).isSymbol(notation.endMarker())
                  && !Subject.endsWithMarker(grammar, notation)) {
                throw Findings.fatal(
                    options.line("grammar"), Code.END_MARKER_TAKEN, notation.endMarker());
              }
              if (lines.size() == 1
                  && lines.get(0).text().split("->|→|::=", -1).length > 2
                  && grammar.terminals().stream()
                      .anyMatch(terminal -> terminal.name().matches(".*(?:->|→|::=).*"))
                  && !lines.get(0).text().contains("\"")) {
                throw Findings.fatal(options.line("grammar"), Code.RULES_RUN_TOGETHER);
              }
              return grammar;
            });
  }

  private static Optional<Ebnf> ebnf(Options options, Optional<Grammar> plain, Notation notation) {
    return plain
        .filter(unused -> notation.ebnf())
        .map(grammar -> Ebnf.of(options.lines("grammar").orElseThrow(), grammar));
  }

  private static TaskSpec task(
      Options options, Notation notation, boolean bonus, Shared shared, Findings findings) {
    if (options.node("kind").isEmpty()) {
      options.allowOnly(
          Stream.concat(
                  TASK_KEYS.stream(),
                  TaskKinds.ALL.stream().flatMap(kind -> kind.options().stream()))
              .distinct()
              .toList());
    }
    String name = options.requiredText("kind");
    TaskKind kind =
        TaskKinds.named(name)
            .orElseThrow(
                () ->
                    Findings.fatal(
                        options.line("kind"),
                        Code.UNKNOWN_KIND,
                        name,
                        Spelling.suggestion(name, TaskKinds.names())));
    options.allowOnly(Stream.concat(TASK_KEYS.stream(), kind.options().stream()).toList());
    Optional<Grammar> grammar = grammar(options, notation, findings);
    if (kind.options().contains("augmented")
        && options.node("augmented").isEmpty()
        && grammar.or(shared::plain).filter(ExerciseFile::seemsAugmented).isPresent()) {
      findings.warn(new Line(options.line(), ""), Code.SEEMS_AUGMENTED);
    }
    if (notation.regexPlus().isEmpty()
        && options.text("regex").filter(RegexText::seemsToAdd).isPresent()) {
      findings.warn(new Line(options.line("regex"), ""), Code.PLUS_UNCLEAR);
    }
    return new TaskSpec(
        FileFormat.id(options, options.text("id").orElse(name)),
        title(options, kind),
        kind,
        options.decimal("points", MOST_POINTS).orElse(BigDecimal.ONE),
        options.text("statement").orElse(""),
        options.flag("guessable").orElse(false),
        options.flag("bonus").orElse(bonus),
        FileFormat.formerIds(options),
        grammar,
        ebnf(options, grammar, notation).or(shared::ebnf),
        options.text("uses"),
        options);
  }

  private static String title(Options options, TaskKind kind) {
    String own = String.join(" ", Tokens.words(options.text("title").orElse("")));
    // A faulty `k` is for the kind to report, which knows its range.
    return own.isEmpty() ? KindTitles.of(kind.name(), options.text("k").orElse("1")) : own;
  }
}
