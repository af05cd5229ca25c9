package dev.pmtool.solver.safe;

import dev.pmtool.solver.safe.plan.PlannedLeaf;
import dev.pmtool.solver.safe.plan.RegionPlan;
import java.util.ArrayList;
import java.util.List;

/** Finds the partitions that have left the preferred order. */
final class Displacement {
  private Displacement() {}

  /**
   * Returns the fewest leaves without which an order is the preferred one. Slots count as staying.
   */
  static List<String> of(RegionPlan regionPlan, List<String> order) {
    List<String> preferred = regionPlan.preferredOrder();
    if (order.equals(preferred)) {
      return List.of();
    }
    // The heaviest subsequence that is in the preferred order stays.
    int[] rank = order.stream().mapToInt(preferred::indexOf).toArray();
    int[] weight = new int[rank.length];
    int[] previous = new int[rank.length];
    int last = 0;
    for (int i = 0; i < rank.length; i++) {
      previous[i] = -1;
      for (int j = 0; j < i; j++) {
        if (rank[j] < rank[i] && weight[j] > weight[i]) {
          weight[i] = weight[j];
          previous[i] = j;
        }
      }
      PlannedLeaf leaf = regionPlan.leaves().get(rank[i]);
      weight[i] += leaf.isElastic() ? rank.length : 1;
      last = weight[i] > weight[last] ? i : last;
    }
    List<String> displaced = new ArrayList<>(order);
    for (int i = last; i >= 0; i = previous[i]) {
      displaced.remove(i);
    }
    return displaced;
  }
}
