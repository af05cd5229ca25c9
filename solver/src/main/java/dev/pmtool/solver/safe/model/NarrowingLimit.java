package dev.pmtool.solver.safe.model;

import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IVariableMonitor;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.events.IEventType;

/**
 * Stops a model whose constraints narrow each other for too long. Two that cannot both hold may
 * push a bound along one unit at a time, through up to 2^28 units. That never reaches a dead end,
 * so Choco's own limits do not see it.
 */
final class NarrowingLimit implements IVariableMonitor<IntVar> {
  /** Thrown through Choco, which leaves the model unusable. */
  static final class Reached extends RuntimeException {
    private static final long serialVersionUID = 1;

    Reached() {
      super(null, null, false, false);
    }
  }

  private static final long CHANGES_OF_A_STEP = 10;

  /** Placing one leaf can move the bounds of all others, even if no step is ever taken back. */
  private static final long CHANGES_OF_A_PAIR = 10;

  private static final long LEAST_CHANGES = 100_000;

  private long left;

  private NarrowingLimit(long changes) {
    left = changes;
  }

  /**
   * Makes a model throw {@link Reached} once its bounds have changed more than so many steps need.
   */
  static void watch(Model model, int leaves, long steps) {
    NarrowingLimit limit =
        new NarrowingLimit(
            LEAST_CHANGES + CHANGES_OF_A_PAIR * leaves * leaves + CHANGES_OF_A_STEP * steps);
    for (IntVar variable : model.retrieveIntVars(true)) {
      variable.addMonitor(limit);
    }
  }

  @Override
  public void onUpdate(IntVar variable, IEventType event) {
    if (--left < 0) {
      throw new Reached();
    }
  }
}
