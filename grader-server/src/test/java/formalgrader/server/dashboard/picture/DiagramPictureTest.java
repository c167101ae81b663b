package formalgrader.server.dashboard.picture;

import static org.assertj.core.api.Assertions.assertThat;

import formalgrader.automata.Fsa;
import formalgrader.notation.shape.Figure;
import formalgrader.notation.shape.items.LrState;
import formalgrader.server.dashboard.picture.DiagramPicture.Outline;
import formalgrader.server.dashboard.picture.DiagramPicture.Point;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DiagramPictureTest {
  private static List<Diagram.Node> nodes(int count) {
    return IntStream.range(0, count)
        .mapToObj(node -> new Diagram.Node("q" + node, node == 0, node == count - 1, List.of()))
        .toList();
  }

  private static Diagram chain(int count) {
    return new Diagram(
        nodes(count),
        IntStream.range(1, count)
            .mapToObj(node -> new Diagram.Arrow(node - 1, node, List.of("a")))
            .toList());
  }

  private static Diagram random(int seed) {
    Random random = new Random(seed);
    int count = 1 + random.nextInt(14);
    return new Diagram(
        IntStream.range(0, count)
            .mapToObj(
                node ->
                    new Diagram.Node(
                        "q".repeat(random.nextInt(9)),
                        random.nextInt(4) == 0,
                        random.nextBoolean(),
                        Collections.nCopies(random.nextInt(3), "S → a • S")))
            .toList(),
        IntStream.range(0, random.nextInt(3 * count))
            .mapToObj(
                unused ->
                    new Diagram.Arrow(
                        random.nextInt(count),
                        random.nextInt(count),
                        Collections.nCopies(random.nextInt(3), "a, Z → A Z")))
            .toList());
  }

  @Test
  void theStartIsOnTheLeftThoughArrowsLeadBackToIt() {
    Fsa automaton =
        new Fsa(
            List.of("C", "B", "A"),
            Set.of(2),
            Map.of(0, ""),
            List.of(new Fsa.Edge(0, 'a', 2), new Fsa.Edge(2, 'b', 1), new Fsa.Edge(1, 'b', 0)));

    DiagramPicture picture = DiagramPicture.of(Diagram.of(automaton)).orElseThrow();

    assertThat(picture.centres().stream().map(Point::x).toList())
        .doesNotHaveDuplicates()
        .isSortedAccordingTo(Collections.reverseOrder());
    assertThat(picture.summary()).isEqualTo("Diagram of 3 states. Start: A. Accepting: C.");
    assertThat(picture.description())
        .isEqualTo("From C to A on a. From A to B on b. From B to C on b.");
  }

  @Test
  void anyDiagramFitsItsPictureAndNoStatesOverlap() {
    for (int seed = 0; seed < 200; seed++) {
      Diagram diagram = random(seed);
      DiagramPicture picture = DiagramPicture.of(diagram).orElseThrow();
      List<Outline> boxes =
          picture.states().stream().map(state -> state.outlines().get(0)).toList();

      assertThat(picture.curves()).hasSameSizeAs(diagram.arrows());
      for (Outline box : boxes) {
        assertThat(box.x()).isBetween(0, picture.width() - box.width());
        assertThat(box.y()).isBetween(0, picture.height() - box.height());
        assertThat(boxes).filteredOn(other -> overlap(box, other)).containsExactly(box);
      }
      assertThat(picture.curves().stream().flatMap(curve -> curve.labels().stream()))
          .allSatisfy(
              label -> {
                int half = Lettering.width(label.text()) / 2;
                assertThat(label.x()).isBetween(half, picture.width() - half);
                assertThat(label.y()).isBetween(Lettering.BASELINE, picture.height());
              });
    }
  }

  private static boolean overlap(Outline one, Outline other) {
    return one.x() < other.x() + other.width()
        && other.x() < one.x() + one.width()
        && one.y() < other.y() + other.height()
        && other.y() < one.y() + one.height();
  }

  @Test
  void threadsThatDrawAtOnceGetWhatOneThreadGets() {
    List<Diagram> diagrams = IntStream.range(0, 100).mapToObj(DiagramPictureTest::random).toList();

    assertThat(diagrams.parallelStream().map(DiagramPicture::of).toList())
        .isEqualTo(diagrams.stream().map(DiagramPicture::of).toList());
  }

  @Test
  void whatIsTooLargeIsNotDrawn() {
    List<Diagram.Arrow> longWaysBack = new ArrayList<>(chain(60).arrows());
    for (int node = 3; node < 60; node++) {
      for (int back = 0; back < 3; back++) {
        longWaysBack.add(new Diagram.Arrow(node, back, List.of("b")));
      }
    }
    Diagram.Arrow plain = new Diagram.Arrow(0, 1, List.of("a"));
    Diagram.Arrow tall = new Diagram.Arrow(0, 1, Collections.nCopies(1_001, "a"));
    Diagram.Arrow wide = new Diagram.Arrow(0, 1, List.of("a".repeat(30_001)));

    assertThat(DiagramPicture.of(chain(0))).isPresent();
    assertThat(DiagramPicture.of(chain(60))).isPresent();
    assertThat(DiagramPicture.of(chain(61))).isEmpty();
    assertThat(DiagramPicture.of(new Diagram(nodes(60), longWaysBack))).isEmpty();
    assertThat(DiagramPicture.of(new Diagram(nodes(2), Collections.nCopies(241, plain)))).isEmpty();
    assertThat(DiagramPicture.of(new Diagram(nodes(2), List.of(tall)))).isEmpty();
    assertThat(DiagramPicture.of(new Diagram(nodes(2), List.of(wide)))).isEmpty();
  }

  @Test
  void lettersBetweenTwoStatesShareAnArrow() {
    List<Fsa.Edge> edges =
        "\0 01abcdex".chars().mapToObj(letter -> new Fsa.Edge(0, (char) letter, 0)).toList();

    assertThat(Diagram.of(new Fsa(List.of("A"), Set.of(0), Map.of(), edges)).arrows())
        .containsExactly(new Diagram.Arrow(0, 0, List.of("ε,␣,0,1,a–e,x")));
  }

  @Test
  void eachMoveOfAPushdownAutomatonHasItsLine() {
    Figure.Pushdown automaton =
        new Figure.Pushdown(
            List.of("a"),
            false,
            "Z",
            List.of(new Figure.State("p", true, false, ""), new Figure.State("f", false, true, "")),
            List.of(
                new Figure.Move("p", "p", List.of("a"), List.of("Z"), List.of("A", "Z")),
                new Figure.Move("p", "p", List.of(), List.of("A"), List.of())));

    Diagram diagram = Diagram.of(automaton);

    assertThat(diagram.nodes()).extracting(Diagram.Node::name).containsExactly("p", "f");
    assertThat(diagram.arrows())
        .containsExactly(new Diagram.Arrow(0, 0, List.of("a, Z → A Z", "ε, A → ε")));
  }

  @Test
  void anItemHasOneLineForAllItsLookaheads() {
    Set<String> items = new LinkedHashSet<>(LrState.members("S → • a", List.of("b", "$")));

    Diagram diagram = Diagram.ofStates(List.of(new LrState("0", items, Map.of("a", "1"))));

    assertThat(diagram.nodes())
        .containsExactly(
            new Diagram.Node("I0", true, false, List.of("S → • a , b / $")),
            new Diagram.Node("I1", false, false, List.of()));
    assertThat(diagram.arrows()).containsExactly(new Diagram.Arrow(0, 1, List.of("a")));
  }
}
