package dev.pmtool.solver.order;

import java.util.Arrays;
import java.util.BitSet;
import org.chocosolver.solver.search.strategy.decision.Decision;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/**
 * Chooses which partition the search tries next, from the lowest address up. It decides between
 * valid layouts, and never whether one is valid.
 */
final class BottomUpStrategy extends AbstractStrategy<IntVar> {
  /** Picks the partition to try next. */
  interface Choice {
    /** Returns one of the candidates for the rank that follows a prefix. */
    int pick(int[] prefix, BitSet candidates);
  }

  /** Follows the preferred order as far as the rules allow. */
  record Preferred() implements Choice {
    @Override
    public int pick(int[] prefix, BitSet candidates) {
      return candidates.nextSetBit(0);
    }
  }

  /** Takes what needs the least padding here, and of those the one that is hardest to align. */
  record LeastPadding(OrderProblem problem, Alignments alignments, FitPropagator fit)
      implements Choice {
    @Override
    public int pick(int[] prefix, BitSet candidates) {
      long reached = fit.lowestEnd(prefix);
      int[] order = Arrays.copyOf(prefix, prefix.length + 1);
      int best = -1;
      long least = 0;
      for (int item = candidates.nextSetBit(0); item >= 0; item = candidates.nextSetBit(item + 1)) {
        order[prefix.length] = item;
        long start =
            fit.lowestEnd(order, prefix.length, reached) - problem.items().get(item).leastSize();
        if (best < 0
            || start < least
            || (start == least && alignments.ownStartStep(item) > alignments.ownStartStep(best))) {
          best = item;
          least = start;
        }
      }
      return best;
    }
  }

  private final Choice choice;

  BottomUpStrategy(IntVar[] ranks, Choice choice) {
    super(ranks);
    this.choice = choice;
  }

  @Override
  public @Nullable Decision<IntVar> getDecision() {
    int[] prefix = Ranks.prefix(vars);
    if (prefix.length == vars.length) {
      return null;
    }
    BitSet candidates = new BitSet();
    for (int item = 0; item < vars.length; item++) {
      candidates.set(item, vars[item].getLB() == prefix.length);
    }
    return makeIntDecision(vars[choice.pick(prefix, candidates)], prefix.length);
  }
}
