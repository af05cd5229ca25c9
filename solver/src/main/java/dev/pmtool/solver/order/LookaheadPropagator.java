package dev.pmtool.solver.order;

import java.util.BitSet;
import java.util.List;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;
import org.jspecify.annotations.Nullable;

/**
 * Lets a partition come next only if the anchors and containers can all still be met after it. This
 * forbids no valid order, but without it the search could take exponential time to notice a wrong
 * choice. With it, the search steps back only for lack of room.
 */
final class LookaheadPropagator extends Propagator<IntVar> {
  /** Null if there is no order at all. */
  private final @Nullable Block tree;

  /** Takes sets of items that are neighbours, and pairs of a lower and an upper item. */
  LookaheadPropagator(IntVar[] ranks, List<BitSet> groups, List<int[]> pairs) {
    super(ranks, PropagatorPriority.QUADRATIC, false);
    BitSet all = new BitSet();
    all.set(0, ranks.length);
    Block root = Block.of(all, groups);
    for (int i = 0; root != null && i < pairs.size(); i++) {
      root.require(pairs.get(i)[0], pairs.get(i)[1]);
    }
    tree = root != null && root.isOrderable() ? root : null;
  }

  @Override
  public void propagate(int events) throws ContradictionException {
    if (tree == null) {
      fails();
      return;
    }
    int[] prefix = Ranks.prefix(vars);
    int known;
    do {
      known = prefix.length;
      BitSet placed = Ranks.setOf(prefix);
      BitSet candidates = new BitSet();
      tree.addCandidates(placed, candidates);
      for (int item = placed.nextClearBit(0);
          item < vars.length;
          item = placed.nextClearBit(item + 1)) {
        vars[item].updateLowerBound(candidates.get(item) ? known : known + 1, this);
      }
      prefix = Ranks.prefix(vars);
    } while (prefix.length > known);
  }

  @Override
  public ESat isEntailed() {
    if (tree == null) {
      return ESat.FALSE;
    }
    return isCompletelyInstantiated() ? ESat.TRUE : ESat.UNDEFINED;
  }
}
