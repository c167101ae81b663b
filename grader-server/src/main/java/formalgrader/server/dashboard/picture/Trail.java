package formalgrader.server.dashboard.picture;

import java.util.Set;

/** A way through a diagram, by the places of its nodes and arrows. It stops at {@code ends}. */
public record Trail(Set<Integer> nodes, Set<Integer> arrows, Set<Integer> ends) {
  static final Trail NONE = new Trail(Set.of(), Set.of(), Set.of());
}
