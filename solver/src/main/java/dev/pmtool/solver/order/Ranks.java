package dev.pmtool.solver.order;

import java.util.Arrays;
import java.util.BitSet;
import org.chocosolver.solver.variables.IntVar;

/** The model's variables: for each item, how many partitions lie below it. */
final class Ranks {
  private Ranks() {}

  /** Returns the items at the lowest ranks, as far as those are fixed without a gap. */
  static int[] prefix(IntVar[] ranks) {
    int[] order = new int[ranks.length];
    Arrays.fill(order, -1);
    for (int item = 0; item < ranks.length; item++) {
      if (ranks[item].isInstantiated()) {
        order[ranks[item].getValue()] = item;
      }
    }
    int length = 0;
    while (length < order.length && order[length] >= 0) {
      length++;
    }
    return Arrays.copyOf(order, length);
  }

  static BitSet setOf(int[] items) {
    BitSet set = new BitSet();
    for (int item : items) {
      set.set(item);
    }
    return set;
  }
}
