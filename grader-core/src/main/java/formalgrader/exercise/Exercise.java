package formalgrader.exercise;

import static java.util.stream.Collectors.joining;

import formalgrader.analysis.Budget;
import formalgrader.grammar.Grammar;
import formalgrader.message.InvalidFileException;
import formalgrader.notation.Findings;
import formalgrader.notation.Notation;
import formalgrader.notation.text.Typography;
import formalgrader.report.Points;
import formalgrader.task.Deal;
import formalgrader.task.Setting;
import formalgrader.task.Subject;
import formalgrader.task.Written;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An exercise as its file has it, from which each student's paper is made. */
public final class Exercise {
  private final String id;
  private final List<String> was;
  private final String title;
  private final String statement;
  private final Defaults settings;
  private final List<TaskSpec> tasks;
  private final BigDecimal points;
  private final BigDecimal bonus;
  private final Variation variation;

  /** The exercise's grammar, if it has one or generates one, then those of single tasks. */
  private final List<Grammar> grammars = new ArrayList<>();

  private final boolean sharesGrammar;
  private final Optional<Generator> generator;
  private final Paper plain;
  private final Dealer dealer;

  Exercise(
      String id,
      List<String> was,
      String title,
      String statement,
      Defaults settings,
      Optional<Grammar> grammar,
      List<TaskSpec> tasks,
      Variation variation) {
    this.id = id;
    this.was = was;
    this.title = title;
    this.statement = statement;
    this.settings = settings;
    this.tasks = tasks;
    points = Points.sum(tasks.stream().map(TaskSpec::points));
    bonus = Points.sum(tasks.stream().filter(TaskSpec::bonus).map(TaskSpec::points));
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
          0,
          generator
              .get()
              .candidates(new Random(0))
              .filter(shared -> posed(() -> pose(Variant.NONE, with(shared))).isPresent())
              .findFirst()
              .orElse(grammars.get(0)));
    }
    Paper asWritten = pose(Variant.NONE, grammars);
    plain = varies() ? withItsInputs(asWritten, grammars) : asWritten;
    dealer =
        new Dealer(this::candidates, paper -> withItsInputs(paper, paper.variant().readGrammars()));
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

  /** The part of the points that is extra credit. */
  public BigDecimal bonus() {
    return bonus;
  }

  /** Its earlier ids. */
  public List<String> was() {
    return was;
  }

  public List<String> formerIdsOf(String taskId) {
    return tasks.stream()
        .filter(task -> task.id().equals(taskId))
        .flatMap(task -> task.was().stream())
        .toList();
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

  /** Whether nothing but titles tells this from an older version, so that no mark can differ. */
  public boolean onlyRetitles(Exercise old) {
    Budget budget = new Budget(100_000);
    return statement.equals(old.statement)
        && settings.equals(old.settings)
        && basis().equals(old.basis())
        && tasks.size() == old.tasks.size()
        && Budget.attempt(
                () ->
                    Optional.of(
                        IntStream.range(0, tasks.size())
                            .allMatch(
                                at -> tasks.get(at).asksTheSameAs(old.tasks.get(at), budget))))
            .orElse(false);
  }

  /** The paper of the exercise as written. */
  public Paper paper() {
    return plain;
  }

  /** The variant that a seed picks: the same on every machine. */
  public Variant variant(String seed) {
    return varies()
        ? dealer
            .deal(seed)
            .map(Paper::variant)
            .orElseGet(() -> Variant.of(seed, Map.of(), grammars))
        : Variant.NONE;
  }

  /**
   * The paper that a seed gave before variants were evened out, if that differs from this one.
   * Sheets that were made from it must still be marked against it.
   */
  public Optional<Paper> formerOf(Paper paper) {
    return paper
        .seed()
        .map(seed -> candidates(seed).findFirst())
        .orElseGet(
            () ->
                paper.variant().inputs().isEmpty()
                    ? Optional.empty()
                    : Optional.of(pose(Variant.NONE, grammars)))
        .filter(former -> !former.variant().equals(paper.variant()));
  }

  /** Whether the instructor accepts that a task's answer can be guessed. */
  public boolean allowsGuessing(String taskId) {
    return tasks.stream().anyMatch(task -> task.id().equals(taskId) && task.guessable());
  }

  /** The papers that a seed brings, in order, as far as all their tasks can be posed. */
  private Stream<Paper> candidates(String seed) {
    Random random = new Random(chance(Typography.plain(seed).strip()));
    // The search for a solution depends on the order of rules, so an order may have to be passed
    // over.
    Stream<Variant> variants =
        generator
            .map(
                maker ->
                    maker
                        .candidates(random)
                        .map(shared -> Variant.of(seed, Map.of(), with(shared))))
            .orElseGet(
                () ->
                    Stream.generate(
                            () -> Shuffler.shuffle(seed, grammars, settings.notation(), random))
                        .limit(20));
    return variants.flatMap(variant -> posed(() -> paper(variant)).stream());
  }

  /** The paper of a variant that this exercise, or one with the same basis, gave out. */
  public Paper paper(Variant variant) {
    return variant.isDealt() ? pose(variant, variant.readGrammars()) : plain;
  }

  private List<Grammar> with(Grammar shared) {
    return Stream.concat(Stream.of(shared), grammars.stream().skip(1)).toList();
  }

  private static Optional<Paper> posed(Supplier<Paper> posing) {
    try {
      return Optional.of(posing.get());
    } catch (InvalidFileException e) {
      return Optional.empty();
    }
  }

  private Paper withItsInputs(Paper paper, List<Grammar> dealt) {
    Map<String, String> inputs = new HashMap<>();
    paper.tasks().forEach(task -> task.toStore().ifPresent(text -> inputs.put(task.id(), text)));
    return inputs.isEmpty() ? paper : pose(paper.variant().withInputs(inputs), dealt);
  }

  private static Deal dealOf(TaskSpec task, Variant variant) {
    return new Deal(
        variant.names(),
        Stream.concat(Stream.of(task.id()), task.was().stream())
            .map(variant.inputs()::get)
            .filter(Objects::nonNull)
            .findFirst(),
        variant.isDealt()
            ? Optional.of(chance(Typography.plain(variant.seed()).strip() + "\n" + task.id()))
            : Optional.empty());
  }

  private static long chance(String text) {
    return ByteBuffer.wrap(FileFormat.sha256(text)).getLong();
  }

  private Paper pose(Variant variant, List<Grammar> dealt) {
    Notation notation = settings.notation();
    List<Subject> subjects = dealt.stream().map(grammar -> new Subject(grammar, notation)).toList();
    List<Paper.Task> posed = new ArrayList<>();
    Findings faults = new Findings();
    for (TaskSpec task : tasks) {
      int index = task.grammar().map(grammars::lastIndexOf).orElse(sharesGrammar ? 0 : -1);
      Optional<Subject> subject = index < 0 ? Optional.empty() : Optional.of(subjects.get(index));
      Written asWritten =
          new Written(
              variant.names().isEmpty()
                  ? subject
                  : subject.map(unused -> new Subject(grammars.get(index), notation)),
              task.ebnf());
      Setting setting =
          new Setting(task.options(), notation, subject, asWritten, dealOf(task, variant));
      faults
          .attempt(
              () ->
                  task.uses().isEmpty()
                      ? task.kind().pose(setting)
                      : Uses.pose(task, posed, own -> task.kind().pose(setting.about(own))))
          .ifPresent(
              problem ->
                  posed.add(
                      new Paper.Task(
                          task.id(),
                          task.title(),
                          task.kind(),
                          task.points(),
                          task.statement(),
                          task.options().line(),
                          problem,
                          setting.shown().map(Subject::whole),
                          setting.toStore())));
    }
    faults.throwIfErrors();
    return new Paper(this, variant, posed);
  }
}
