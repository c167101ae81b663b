package formalgrader.server.dashboard.exhibit;

import static formalgrader.server.dashboard.exhibit.Counterexample.spelt;

import formalgrader.notation.shape.Figure;
import formalgrader.report.LanguageVerdict;
import formalgrader.server.dashboard.picture.Diagram;
import formalgrader.server.dashboard.picture.DiagramPicture;
import formalgrader.server.dashboard.picture.Trail;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An automaton drawn, with the run of a counterexample marked in it and told in words. */
final class RunExhibits {
  private static final int MOST_STEPS = 100;
  private static final int MOST_CHARACTERS = 20_000;
  private static final String ACCEPTED = ", but the word is not in the language.";

  private RunExhibits() {}

  static Exhibit of(Figure.Finite figure, Optional<Counterexample> counterexample) {
    Diagram diagram = Diagram.of(figure);
    Machine machine = Machine.of(figure);
    return counterexample
        .flatMap(
            word ->
                (word.onlyIn() == LanguageVerdict.Side.ANSWER
                        ? machine.accepting(word.letters())
                        : machine.everyPath(word.letters()))
                    .map(
                        run -> marked(diagram, word.compact(), run, ending(word, run), step -> "")))
        .orElseGet(() -> plain(diagram));
  }

  /** A rejection is not shown: it is the failure of all runs, of which there may be no end. */
  static Exhibit of(Figure.Pushdown figure, Optional<Counterexample> counterexample) {
    Diagram diagram = Diagram.of(figure);
    return counterexample
        .filter(word -> word.onlyIn() == LanguageVerdict.Side.ANSWER)
        .flatMap(
            word ->
                Machine.of(figure)
                    .accepting(word.letters())
                    .map(
                        run ->
                            marked(
                                diagram,
                                word.spaced(),
                                run,
                                figure.byEmptyStack()
                                    ? "It ends with an empty stack" + ACCEPTED
                                    : ending(word, run),
                                step -> spelt(step.stack()))))
        .orElseGet(() -> plain(diagram));
  }

  private static Exhibit plain(Diagram diagram) {
    return new Exhibit("The automaton, drawn", "", diagram.picture(), List.of(), List.of());
  }

  private static Exhibit marked(
      Diagram diagram, String word, Run run, String ending, Function<Run.Step, String> stack) {
    Optional<DiagramPicture> picture =
        diagram.picture().map(drawn -> drawn.showing(trail(diagram, run)));
    boolean listed = run.steps().size() <= MOST_STEPS && characters(run) <= MOST_CHARACTERS;
    return new Exhibit(
        "The run on `" + word + "`",
        ending
            + (picture.isEmpty() ? "" : " Thick lines show the way, and a dashed ring its end.")
            + (listed ? "" : " The steps are too many to list."),
        picture,
        List.of(),
        IntStream.range(0, listed ? run.steps().size() : 0)
            .mapToObj(
                at -> {
                  Run.Step step = run.steps().get(at);
                  return new Exhibit.Step(
                      at == 0 ? "" : spelt(step.read()), named(step.states()), stack.apply(step));
                })
            .toList());
  }

  private static long characters(Run run) {
    return run.steps().stream()
        .flatMap(step -> Stream.concat(step.states().stream(), step.stack().stream()))
        .mapToLong(String::length)
        .sum();
  }

  private static String ending(Counterexample word, Run run) {
    String last = "`" + named(run.lastStates()) + "`";
    return switch (run.ending()) {
      case ACCEPTS -> "It ends in " + last + ", which accepts" + ACCEPTED;
      case REJECTS ->
          "It ends in "
              + last
              + (run.lastStates().size() == 1
                  ? ", which does not accept"
                  : ", of which none accepts")
              + ", but the word is in the language.";
      case STUCK ->
          "It is stuck in "
              + last
              + ", with no move on `"
              + word.letters().get(run.lettersRead())
              + "` (letter "
              + (run.lettersRead() + 1)
              + "), but the word is in the language.";
    };
  }

  private static String named(List<String> states) {
    return states.size() == 1 ? states.get(0) : "{" + String.join(", ", states) + "}";
  }

  private static Trail trail(Diagram diagram, Run run) {
    List<String> names = diagram.nodes().stream().map(Diagram.Node::name).toList();
    Set<String> passed =
        run.steps().stream().flatMap(step -> step.states().stream()).collect(Collectors.toSet());
    Set<List<String>> taken =
        run.moves().stream()
            .map(move -> List.of(move.from(), move.to()))
            .collect(Collectors.toSet());
    return new Trail(
        places(names, passed::contains),
        places(
            diagram.arrows(),
            arrow -> taken.contains(List.of(names.get(arrow.from()), names.get(arrow.to())))),
        places(names, run.lastStates()::contains));
  }

  private static <T> Set<Integer> places(List<T> items, Predicate<T> test) {
    return IntStream.range(0, items.size())
        .filter(at -> test.test(items.get(at)))
        .boxed()
        .collect(Collectors.toSet());
  }
}
