package formalgrader.analysis;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The least sets that hold given members and include one another as told. DeRemer and Pennello's
 * digraph method: one bit-set union for each inclusion, whatever their order or cycles.
 */
public final class Inclusions {
  private final Digraph includes;
  private final BitSet[] sets;

  public Inclusions(int count) {
    includes = new Digraph(count);
    sets = new BitSet[count];
    Arrays.setAll(sets, unused -> new BitSet());
  }

  public void add(int set, int member) {
    sets[set].set(member);
  }

  public void addAll(int set, BitSet members) {
    sets[set].or(members);
  }

  public void include(int set, int subset) {
    includes.addEdge(set, subset);
  }

  /** The solution. Sets on one cycle are the same object, so callers must not change them. */
  public List<BitSet> solve() {
    for (int[] component : includes.components()) {
      BitSet union = sets[component[0]];
      for (int set : component) {
        union.or(sets[set]);
        includes.forEachSuccessor(set, subset -> union.or(sets[subset]));
      }
      for (int set : component) {
        sets[set] = union;
      }
    }
    return List.of(sets);
  }
}
