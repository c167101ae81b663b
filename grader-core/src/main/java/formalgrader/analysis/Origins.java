package formalgrader.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;

/**
 * For each nonterminal, the place in a rule that gives it some property at the least cost in
 * derivation steps. Dijkstra's algorithm over the links along which the property is handed on.
 */
final class Origins {
  /** Marks a link that needs no other nonterminal to have the property. */
  static final int DIRECT = -1;

  /** The place in a rule by which {@code target} gets the property from {@code source}. */
  record Link(int source, int target, int rule, int position, long cost) {}

  private record Offer(long total, Link link) {}

  private final Map<Integer, Offer> settled = new HashMap<>();

  Origins(List<Link> links) {
    Map<Integer, List<Link>> bySource = new HashMap<>();
    for (Link link : links) {
      bySource.computeIfAbsent(link.source, unused -> new ArrayList<>()).add(link);
    }
    PriorityQueue<Offer> offers =
        new PriorityQueue<>(
            Comparator.comparingLong(Offer::total)
                .thenComparingInt(offer -> offer.link.rule)
                .thenComparingInt(offer -> offer.link.position));
    bySource
        .getOrDefault(DIRECT, List.of())
        .forEach(link -> offers.add(new Offer(link.cost, link)));
    while (!offers.isEmpty()) {
      Offer best = offers.remove();
      if (settled.putIfAbsent(best.link.target, best) == null) {
        for (Link link : bySource.getOrDefault(best.link.target, List.of())) {
          offers.add(new Offer(Cheapest.plus(best.total, link.cost), link));
        }
      }
    }
  }

  long cost(int nonterminal) {
    Offer offer = settled.get(nonterminal);
    return offer == null ? Cheapest.NEVER : offer.total;
  }

  Optional<Link> of(int nonterminal) {
    return Optional.ofNullable(settled.get(nonterminal)).map(Offer::link);
  }

  /** The links that lead to a nonterminal, the direct one first; none if it lacks the property. */
  List<Link> chain(int nonterminal) {
    Deque<Link> chain = new ArrayDeque<>();
    for (Offer at = settled.get(nonterminal); at != null; at = settled.get(at.link.source)) {
      chain.push(at.link);
    }
    return List.copyOf(chain);
  }
}
