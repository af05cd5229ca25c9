package dev.pmtool.solver.order;

import static java.util.Objects.requireNonNull;

import dev.pmtool.solver.graph.Rule;
import dev.pmtool.solver.graph.Saturating;
import java.util.Arrays;
import java.util.Map;

/**
 * The alignment of each partition in an order, which also depends on the partition below it. A
 * <em>step</em> is a number that an address must be a multiple of. An {@code order} lists
 * partitions by number from the lowest, and may stop short where the search has not got further.
 */
final class Alignments {
  private final long[] start;
  private final long[] end;
  private final long[] next;

  Alignments(OrderProblem problem) {
    start = new long[problem.items().size()];
    Arrays.fill(start, 1);
    end = start.clone();
    next = start.clone();
    Map<String, Integer> indices = problem.indices();
    for (Rule rule : problem.rules()) {
      if (rule instanceof Rule.Align align) {
        long[] steps =
            switch (align.edge()) {
              case START -> start;
              case END -> end;
              case NEXT -> next;
            };
        int item = requireNonNull(indices.get(align.partition()));
        steps[item] = Saturating.lcm(steps[item], align.bytes());
      }
    }
  }

  /** Returns what an item's start must be a multiple of, wherever it lies. */
  long ownStartStep(int item) {
    return start[item];
  }

  boolean alignsEnd(int item) {
    return end[item] > 1;
  }

  /**
   * Returns the step that the partition below a rank demands of its start, by {@code align_next}.
   */
  long inheritedStep(int[] order, int rank) {
    if (rank == 0) {
      return 1;
    }
    int below = order[rank - 1];
    // Padding cannot go in front of the first partition, so its `end` counts as `align_next`.
    return rank == 1 ? Saturating.lcm(next[below], end[below]) : next[below];
  }

  long startStep(int[] order, int rank) {
    return Saturating.lcm(start[order[rank]], inheritedStep(order, rank));
  }

  long endStep(int[] order, int rank) {
    return rank == 0 ? 1 : end[order[rank]];
  }

  /** Returns the lowest aligned start from an address up, or {@link Saturating#TOO_LARGE}. */
  long lowestStart(int[] order, int rank, long size, long from) {
    return endStep(order, rank) == 1
        ? Saturating.roundUp(from, startStep(order, rank))
        : starts(order, rank, size).atLeast(from);
  }

  /** Returns the highest aligned start that keeps the end within a limit; negative if none. */
  long highestStart(int[] order, int rank, long size, long limit) {
    return limit < size ? -1 : starts(order, rank, size).atMost(limit - size);
  }

  private Congruence starts(int[] order, int rank, long size) {
    return Congruence.ANY.where(1, 0, startStep(order, rank)).where(1, size, endStep(order, rank));
  }
}
