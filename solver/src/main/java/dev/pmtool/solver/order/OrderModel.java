package dev.pmtool.solver.order;

import java.util.ArrayList;
import java.util.List;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.SettingsBuilder;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;

/**
 * The Choco model of one order problem: a rank for each partition, and constraints for each rule.
 */
public final class OrderModel {
  private final OrderProblem problem;

  private final Alignments alignments;
  private final Model model = new Model("order", SettingsBuilder.prod());
  private final IntVar[] ranks;
  private final Ordering ordering;

  private OrderModel(OrderProblem problem) {
    this.problem = problem;

    alignments = new Alignments(problem);
    List<String> names = new ArrayList<>();
    for (OrderProblem.Item item : problem.items()) {
      names.add(item.name());
    }
    ordering = new Ordering(model, names, problem.rules());
    ranks = ordering.ranks();
  }

  /**
   * Searches for the order that keeps to the preferred one as far up as possible. If half of the
   * budget does not settle that, room is short, and the other half goes to a search that saves
   * padding instead.
   */
  public static Outcome solve(OrderProblem problem, Budget budget) {
    Outcome outcome = new OrderModel(problem).search(false, budget.left() / 2, budget);
    return outcome instanceof Outcome.Undecided
        ? new OrderModel(problem).search(true, budget.left(), budget)
        : outcome;
  }

  /**
   * Tells whether any order meets the anchors and containers, which the lookahead knows at once.
   */
  public static boolean isOrderable(OrderProblem problem) {
    return new OrderModel(problem).ordering.isPossible();
  }

  /** Tells whether one order of all the partitions meets the rules and fits. */
  public static boolean accepts(OrderProblem problem, List<String> order) {
    OrderModel fixed = new OrderModel(problem);
    fixed.allFitTheAreaAligned();
    fixed.ordering.require(order);
    return fixed.propagates();
  }

  private boolean propagates() {
    try {
      model.getSolver().propagate();
      return true;
    } catch (ContradictionException e) {
      return false;
    }
  }

  private FitPropagator allFitTheAreaAligned() {
    FitPropagator fit = new FitPropagator(ranks, problem, alignments);
    model.post(new Constraint("fit", fit));
    return fit;
  }

  private Outcome search(boolean savePadding, long steps, Budget budget) {
    BottomUpStrategy.Choice choice = new BottomUpStrategy.Preferred();
    if (problem.sized()) {
      FitPropagator fit = allFitTheAreaAligned();
      choice = savePadding ? new BottomUpStrategy.LeastPadding(problem, alignments, fit) : choice;
    }
    Solver solver = model.getSolver();
    solver.setSearch(new BottomUpStrategy(ranks, choice));
    // The first order tried costs no budget, and is the only one if there is room to spare.
    long descent = ranks.length + 2L;
    solver.limitNode(descent + steps / ranks.length);
    boolean found = solver.solve();
    budget.spend(Math.max(0, solver.getNodeCount() - descent) * ranks.length);
    if (found) {
      return new Outcome.Found(places(Ranks.prefix(ranks)));
    }
    return solver.isStopCriterionMet() ? new Outcome.Undecided() : new Outcome.Impossible();
  }

  private List<Place> places(int[] order) {
    if (problem.sized()) {
      return Packing.of(problem, alignments, order).orElseThrow();
    }
    List<Place> places = new ArrayList<>();
    for (int item : order) {
      places.add(new Place(problem.items().get(item).name(), 0, 0));
    }
    return places;
  }
}
