package formalgrader.exercise;

import static java.util.stream.Collectors.joining;

import formalgrader.grammar.Grammar;
import formalgrader.message.InvalidFileException;
import formalgrader.notation.Lexicon;
import formalgrader.notation.Notation;
import formalgrader.notation.Typography;
import formalgrader.report.Points;
import formalgrader.task.Problem;
import formalgrader.task.Setting;
import formalgrader.task.Subject;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** An exercise as its file has it, from which each student's paper is made. */
public final class Exercise {
  private final String id;
  private final String title;
  private final String statement;
  private final Defaults settings;
  private final List<TaskSpec> tasks;
  private final BigDecimal points;
  private final Variation variation;

  /** The exercise's grammar, if it has one or generates one, then those of single tasks. */
  private final List<Grammar> grammars = new ArrayList<>();

  private final boolean sharesGrammar;
  private final Optional<Generator> generator;
  private final Paper plain;

  Exercise(
      String id,
      String title,
      String statement,
      Defaults settings,
      Optional<Grammar> grammar,
      List<TaskSpec> tasks,
      Variation variation) {
    this.id = id;
    this.title = title;
    this.statement = statement;
    this.settings = settings;
    this.tasks = tasks;
    points = Points.sum(tasks.stream().map(TaskSpec::points));
    this.variation = variation;
    generator =
        variation instanceof Variation.Generate generate
            ? Optional.of(new Generator(generate))
            : Optional.empty();
    sharesGrammar = grammar.isPresent() || generator.isPresent();
    grammar.or(() -> generator.map(Generator::typical)).ifPresent(grammars::add);
    tasks.forEach(
        task ->
            task.grammar()
                .filter(
                    own -> !grammars.subList(sharesGrammar ? 1 : 0, grammars.size()).contains(own))
                .ifPresent(grammars::add));
    if (grammar.isEmpty() && generator.isPresent()) {
      grammars.set(
          0, generator.get().generate(new Random(0), this::canBePosedWith).orElse(grammars.get(0)));
    }
    plain = pose(Variant.NONE, grammars);
  }

  public String id() {
    return id;
  }

  public String title() {
    return title;
  }

  /** Markdown; may be empty. */
  public String statement() {
    return statement;
  }

  public Defaults settings() {
    return settings;
  }

  public boolean varies() {
    return !(variation instanceof Variation.None);
  }

  /** Whether every student's grammar is the written one under other names. */
  public boolean isShuffled() {
    return variation instanceof Variation.Shuffle;
  }

  public BigDecimal points() {
    return points;
  }

  /** Changes when, and only when, variants that were handed out no longer fit this exercise. */
  public String basis() {
    Stream<Grammar> written = grammars.stream().skip(generator.isPresent() ? 1 : 0);
    return HexFormat.of()
        .formatHex(
            FileFormat.sha256(
                variation.describe()
                    + written.map(Grammar::toString).collect(joining("\n\n", "\n", ""))));
  }

  /** The paper of the exercise as written. */
  public Paper paper() {
    return plain;
  }

  /** The variant that a seed picks: the same on every machine. */
  public Variant variant(String seed) {
    if (!varies()) {
      return Variant.NONE;
    }
    Random random =
        new Random(ByteBuffer.wrap(FileFormat.sha256(Typography.plain(seed).strip())).getLong());
    if (generator.isPresent()) {
      List<Grammar> own = new ArrayList<>(grammars);
      generator
          .get()
          .generate(random, this::canBePosedWith)
          .ifPresent(generated -> own.set(0, generated));
      return Variant.of(seed, Map.of(), own);
    }
    // The search for a solution depends on the order of rules, so an order may have to be passed
    // over.
    for (int tries = 0; tries < 20; tries++) {
      Variant shuffled = Shuffler.shuffle(seed, grammars, settings.notation(), random);
      if (canBePosed(() -> paper(shuffled))) {
        return shuffled;
      }
    }
    return Variant.of(seed, Map.of(), grammars);
  }

  /** The paper of a variant that this exercise, or one with the same basis, gave out. */
  public Paper paper(Variant variant) {
    return variant.grammars().isEmpty() ? plain : pose(variant, variant.readGrammars());
  }

  private boolean canBePosedWith(Grammar shared) {
    return canBePosed(
        () ->
            pose(
                Variant.NONE,
                Stream.concat(Stream.of(shared), grammars.stream().skip(1)).toList()));
  }

  private static boolean canBePosed(Supplier<Paper> posing) {
    try {
      return !posing.get().tasks().isEmpty();
    } catch (InvalidFileException e) {
      return false;
    }
  }

  private Paper pose(Variant variant, List<Grammar> dealt) {
    Notation notation = settings.notation();
    List<Subject> subjects = dealt.stream().map(grammar -> new Subject(grammar, notation)).toList();
    List<Paper.Task> posed = new ArrayList<>();
    for (TaskSpec task : tasks) {
      int index = task.grammar().map(grammars::lastIndexOf).orElse(sharesGrammar ? 0 : -1);
      Optional<Subject> subject = index < 0 ? Optional.empty() : Optional.of(subjects.get(index));
      Lexicon asWritten =
          subject
              .map(
                  own ->
                      variant.names().isEmpty()
                          ? own.lexicon()
                          : Lexicon.of(grammars.get(index), notation))
              .orElseGet(() -> new Lexicon(List.of(), List.of(), notation));
      Setting setting = new Setting(task.options(), notation, subject, asWritten, variant.names());
      Problem problem = task.kind().pose(setting);
      posed.add(
          new Paper.Task(
              task.id(),
              task.kind(),
              task.points(),
              task.statement(),
              task.options().line(),
              problem,
              setting.shown()));
    }
    return new Paper(this, variant, posed);
  }
}
