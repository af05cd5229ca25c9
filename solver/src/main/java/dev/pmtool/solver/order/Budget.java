package dev.pmtool.solver.order;

/**
 * The steps that searches may still take. Counting steps rather than time makes every machine give
 * the same answer. A step is one partition looked at in one node of the search tree.
 */
public final class Budget {
  /** The steps for finding one region's layout; explaining a failure gets as many again. */
  public static final long STEPS = 4_000_000;

  private long left;

  public Budget(long steps) {
    left = steps;
  }

  public long left() {
    return left;
  }

  public void spend(long steps) {
    left = Math.max(0, left - steps);
  }
}
