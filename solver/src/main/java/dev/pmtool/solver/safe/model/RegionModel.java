package dev.pmtool.solver.safe.model;

import dev.pmtool.solver.constraint.NoOverlap;
import dev.pmtool.solver.graph.Area;
import dev.pmtool.solver.graph.Rule;
import dev.pmtool.solver.order.Ordering;
import dev.pmtool.solver.safe.plan.OuterPartition;
import dev.pmtool.solver.safe.plan.PlannedLeaf;
import dev.pmtool.solver.safe.plan.RegionPlan;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One region's part of the Choco model, as the search needs it.
 *
 * @param leaves in the preferred order, which is how the ordering numbers them
 * @param noOverlap null if there are no leaves
 * @param free the areas between static partitions
 * @param period the least distance by which anything can move and stay as aligned as it was
 */
record RegionModel(
    RegionPlan plan,
    List<PlannedLeaf> leaves,
    List<OuterPartition> outerPartitions,
    List<Rule> rules,
    Ordering ordering,
    @Nullable NoOverlap noOverlap,
    List<Area> free,
    AlignmentSteps steps,
    long period) {
  String name() {
    return plan.region().name();
  }

  OuterPartition outerOf(PlannedLeaf leaf) {
    for (OuterPartition outer : outerPartitions) {
      if (outer.holds(leaf.name())) {
        return outer;
      }
    }
    throw new IllegalArgumentException(leaf.name());
  }

  /** Returns the numbers of the leaves at the lowest ranks, as far as those are fixed. */
  int[] prefix() {
    return leaves.isEmpty() ? new int[0] : ordering.prefix();
  }
}
