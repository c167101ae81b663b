package formalgrader.server.marking;

import formalgrader.server.dashboard.task.TaskView;
import formalgrader.server.submission.Decision;
import formalgrader.server.submission.Ticks;
import formalgrader.task.Rubric;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * One pile as a marker sees it.
 *
 * @param task as these students were asked it
 * @param piles those that need or have a mark
 * @param contested whether a colleague has it open
 */
public record MarkingView(
    String link,
    TextQuestion question,
    TaskView task,
    String text,
    List<String> model,
    List<Pile> piles,
    Pile pile,
    Verdict verdict,
    boolean anonymous,
    boolean contested) {
  private static final int KEYS = 9;

  /** One item of the rubric. Only the first few have a key. */
  public record Choice(Rubric.Item item, String key, boolean ticked) {}

  public List<Choice> choices() {
    List<Rubric.Item> items = question.rubric().items();
    return IntStream.range(0, items.size())
        .mapToObj(
            i ->
                new Choice(
                    items.get(i),
                    i < KEYS ? Integer.toString(i + 1) : "",
                    verdict.items().contains(items.get(i).id())))
        .toList();
  }

  /** The score with nothing ticked. */
  public BigDecimal base() {
    return question.rubric().score(Set.of(), question.task().points());
  }

  public long place() {
    return piles.stream().filter(other -> other.id() <= pile.id()).count();
  }

  public long done() {
    return piles.stream().filter(other -> !other.waits()).count();
  }

  public boolean waits() {
    return pile.waits();
  }

  /** The stored mark in words, or nothing. */
  public String stored() {
    return pile.mark().isEmpty() ? "" : MarkWriter.describe(pile.mark());
  }

  public List<Rubric.Item> gone() {
    return pile.mark().map(Decision::ticks).map(Ticks::gone).orElse(List.of());
  }

  public String previous() {
    return before(piles, pile.id()).map(other -> link(link, other.id(), anonymous)).orElse("");
  }

  public String following() {
    return after(piles, pile.id()).map(other -> link(link, other.id(), anonymous)).orElse("");
  }

  public String otherNaming() {
    return link(link, pile.id(), !anonymous);
  }

  static Optional<Pile> before(List<Pile> piles, long id) {
    return piles.stream()
        .filter(other -> other.counts() && other.id() < id)
        .reduce((first, second) -> second);
  }

  static Optional<Pile> after(List<Pile> piles, long id) {
    return piles.stream().filter(other -> other.counts() && other.id() > id).findFirst();
  }

  static String link(String question, long answer, boolean anonymous) {
    return question + "?answer=" + answer + (anonymous ? "&anonymous=true" : "");
  }
}
