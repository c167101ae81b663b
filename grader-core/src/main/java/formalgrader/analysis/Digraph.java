package formalgrader.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.IntConsumer;

/** A directed graph over small integers, with Tarjan's strong components in linear time. */
public final class Digraph {
  private static final int NONE = -1;

  private final int[] lastEdge;
  private int[] previousEdge = new int[16];
  private int[] target = new int[16];
  private int edges;

  public Digraph(int nodes) {
    lastEdge = new int[nodes];
    Arrays.fill(lastEdge, NONE);
  }

  public void addEdge(int from, int to) {
    if (edges == target.length) {
      target = Arrays.copyOf(target, 2 * edges);
      previousEdge = Arrays.copyOf(previousEdge, 2 * edges);
    }
    target[edges] = to;
    previousEdge[edges] = lastEdge[from];
    lastEdge[from] = edges++;
  }

  public void forEachSuccessor(int node, IntConsumer action) {
    for (int edge = lastEdge[node]; edge != NONE; edge = previousEdge[edge]) {
      action.accept(target[edge]);
    }
  }

  /** The nodes that paths from a node lead to, itself included. */
  public BitSet reachableFrom(int node) {
    BitSet seen = new BitSet();
    seen.set(node);
    Deque<Integer> open = new ArrayDeque<>(List.of(node));
    while (!open.isEmpty()) {
      forEachSuccessor(
          open.pop(),
          next -> {
            if (!seen.get(next)) {
              seen.set(next);
              open.push(next);
            }
          });
    }
    return seen;
  }

  /** Whether a strong component holds a cycle, which one node does only with an edge to itself. */
  public boolean isCyclic(int[] component) {
    boolean cyclic = component.length > 1;
    for (int edge = lastEdge[component[0]]; edge != NONE; edge = previousEdge[edge]) {
      cyclic |= target[edge] == component[0];
    }
    return cyclic;
  }

  /** The strong components, each sorted, and each after all those that it has an edge to. */
  public List<int[]> components() {
    int nodes = lastEdge.length;
    int[] nextEdge = lastEdge.clone();
    int[] entered = new int[nodes];
    int[] low = new int[nodes];
    int[] path = new int[nodes];
    int[] open = new int[nodes];
    int opened = 0;
    int clock = 0;
    List<int[]> components = new ArrayList<>();
    for (int root = 0; root < nodes; root++) {
      int depth = entered[root] == 0 ? 0 : -1;
      path[0] = root;
      while (depth >= 0) {
        int node = path[depth];
        if (entered[node] == 0) {
          entered[node] = ++clock;
          low[node] = clock;
          open[opened++] = node;
        }
        int edge = nextEdge[node];
        if (edge != NONE && entered[target[edge]] == 0) {
          // The edge is looked at again on the way back, when its target's low link is known.
          path[++depth] = target[edge];
        } else if (edge != NONE) {
          low[node] = Math.min(low[node], low[target[edge]]);
          nextEdge[node] = previousEdge[edge];
        } else {
          depth--;
          if (low[node] == entered[node]) {
            int end = opened;
            do {
              low[open[--opened]] = Integer.MAX_VALUE;
            } while (open[opened] != node);
            int[] component = Arrays.copyOfRange(open, opened, end);
            Arrays.sort(component);
            components.add(component);
          }
        }
      }
    }
    return components;
  }
}
