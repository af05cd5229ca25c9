package dev.pmtool.solver.safe;

import dev.pmtool.solver.graph.Saturating;
import dev.pmtool.solver.order.Budget;
import dev.pmtool.solver.order.Place;
import dev.pmtool.solver.safe.model.Attempt;
import dev.pmtool.solver.safe.model.LayoutModel;
import dev.pmtool.solver.safe.plan.Plan;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Maximises the room: it asks the model for the most that could be, and then for ever less. */
final class Maximiser {
  /** The steps of one search. A step is one partition looked at in one dead end. */
  static final long STEPS_OF_A_SEARCH = 120_000;

  private static final long STEPS_IN_ALL = 8 * STEPS_OF_A_SEARCH;

  private static final long LEAST_STEPS = 10_000;

  private final Plan plan;
  private final Budget budget = new Budget(STEPS_IN_ALL);

  /** The room is a multiple of this. */
  private final long step;

  private Attempt.@Nullable Found best;

  /** No layout has more room than this. */
  private long bound;

  /** The most room that no search has yet failed to find or given up on. */
  private long worthAsking;

  private Maximiser(Plan plan) {
    this.plan = plan;
    step = plan.roomStep();
    bound = Math.floorDiv(new LayoutModel(plan).roomBound(), step) * step;
    worthAsking = bound;
  }

  /**
   * Returns the best layout, if any was found.
   *
   * @param plain where a plain solve puts the leaves, which wins a tie; null if that fails
   */
  static Optional<BestLayout> run(Plan plan, @Nullable List<List<Place>> plain) {
    Maximiser search = new Maximiser(plan);
    Attempt.Found plainLayout =
        plain != null && new LayoutModel(plan).judge(plain) instanceof Attempt.Found found
            ? found
            : null;
    search.best = plainLayout;
    search.closeIn();
    Attempt.Found best = search.best;
    if (best == null) {
      return Optional.empty();
    }
    return Optional.of(
        new BestLayout(
            plainLayout != null && plainLayout.room() >= best.room()
                ? plainLayout
                : search.withFinalAddresses(best),
            Math.max(search.bound, best.room())));
  }

  /** Searches once, with the usual limit. */
  static Attempt search(LayoutModel model) {
    return model.search(new Budget(STEPS_OF_A_SEARCH), STEPS_OF_A_SEARCH);
  }

  private void closeIn() {
    if (best == null && worthAsking >= 0) {
      ask(worthAsking);
    }
    if (best == null && worthAsking >= 0) {
      ask(0);
    }
    // The bound is usually near, so the strides from it start small.
    for (long stride = 0;
        best != null && best.room() < worthAsking;
        stride = Math.max(step, Saturating.multiply(2, stride))) {
      ask(worthAsking - Math.min(stride, (worthAsking - best.room()) / step / 2 * step));
    }
  }

  private void ask(long room) {
    Attempt attempt = new LayoutModel(plan).withRoom(room).search(budget, STEPS_OF_A_SEARCH);
    if (attempt instanceof Attempt.Undecided) {
      // Even with the budget spent, this gets a few steps, so that the room comes near the most.
      long steps = Math.max(LEAST_STEPS, Math.min(STEPS_OF_A_SEARCH, budget.left()));
      attempt =
          new LayoutModel(plan).withRoom(room).savingPadding().search(new Budget(steps), steps);
      budget.spend(attempt instanceof Attempt.Undecided ? steps : 0);
    }
    if (attempt instanceof Attempt.Found found) {
      best = found;
    } else {
      worthAsking = room - step;
      bound = attempt instanceof Attempt.Impossible ? worthAsking : bound;
    }
  }

  /** Takes the preferred order if that has as much room, and then settles the addresses. */
  private Attempt.Found withFinalAddresses(Attempt.Found found) {
    Attempt.Found ordered = found;
    if (!found.orders().equals(plan.preferredOrders())
        && search(new LayoutModel(plan).withRoom(found.room()).inOrder(plan.preferredOrders()))
            instanceof Attempt.Found preferred) {
      ordered = preferred;
    }
    return new LayoutModel(plan).settle(ordered, STEPS_OF_A_SEARCH) instanceof Attempt.Found settled
        ? settled
        : ordered;
  }
}
