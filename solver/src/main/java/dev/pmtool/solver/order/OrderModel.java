package dev.pmtool.solver.order;

import static java.util.Objects.requireNonNull;

import dev.pmtool.model.rule.Placement;
import dev.pmtool.solver.graph.Rule;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.SettingsBuilder;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;

/**
 * The Choco model of one order problem: a rank for each partition, and constraints for each rule.
 */
public final class OrderModel {
  private final OrderProblem problem;
  private final Map<String, Integer> indices;
  private final Alignments alignments;
  private final Model model = new Model("order", SettingsBuilder.prod());
  private final IntVar[] ranks;
  private final LookaheadPropagator lookahead;
  private final List<BitSet> groups = new ArrayList<>();
  private final List<int[]> pairs = new ArrayList<>();

  private OrderModel(OrderProblem problem) {
    this.problem = problem;
    indices = problem.indices();
    alignments = new Alignments(problem);
    ranks = new IntVar[indices.size()];
    for (int item = 0; item < ranks.length; item++) {
      ranks[item] = model.intVar(problem.items().get(item).name(), 0, ranks.length - 1, true);
    }
    noTwoShareARank();
    for (Rule rule : problem.rules()) {
      if (rule instanceof Rule.Order order) {
        liesOnItsSideOfTheAnchor(order);
      } else if (rule instanceof Rule.Together together) {
        leavesAreNeighbours(together);
      }
    }
    lookahead = new LookaheadPropagator(ranks, groups, pairs);
    model.post(new Constraint("lookahead", lookahead));
  }

  /**
   * Searches for the order that follows the preferred one for the longest. If that takes half of
   * the budget, room is short, and the other half goes to a search that saves padding instead.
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
    return new OrderModel(problem).lookahead.isEntailed() != ESat.FALSE;
  }

  /** Tells whether one order of all the partitions meets the rules and fits. */
  public static boolean accepts(OrderProblem problem, List<String> order) {
    OrderModel fixed = new OrderModel(problem);
    fixed.allFitTheAreaAligned();
    for (int rank = 0; rank < order.size(); rank++) {
      fixed.model.post(fixed.model.arithm(fixed.ranks[fixed.index(order.get(rank))], "=", rank));
    }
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

  private void noTwoShareARank() {
    if (ranks.length > 1) {
      model.post(model.allDifferent(ranks, "BC"));
    }
  }

  private void liesOnItsSideOfTheAnchor(Rule.Order rule) {
    int partition = index(rule.partition());
    for (String leaf : rule.anchorLeaves()) {
      boolean before = rule.side() == Placement.Side.BEFORE;
      int lower = before ? partition : index(leaf);
      int upper = before ? index(leaf) : partition;
      model.post(
          lower == upper ? model.falseConstraint() : model.arithm(ranks[lower], "<", ranks[upper]));
      pairs.add(new int[] {lower, upper});
    }
  }

  /** Ranks all differ, so k leaves within a window of k ranks leave no room for a stranger. */
  private void leavesAreNeighbours(Rule.Together rule) {
    int width = rule.leaves().size();
    if (width == 1 || width == ranks.length) {
      return;
    }
    IntVar lowest = model.intVar(rule.partition(), 0, ranks.length - width, true);
    BitSet group = new BitSet();
    for (String leaf : rule.leaves()) {
      model.post(model.arithm(ranks[index(leaf)], ">=", lowest));
      model.post(model.arithm(ranks[index(leaf)], "-", lowest, "<=", width - 1));
      group.set(index(leaf));
    }
    groups.add(group);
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
    // One descent is free, which is all that a problem with room to spare needs.
    long descent = ranks.length + 2L;
    solver.limitNode(descent + steps / ranks.length);
    boolean found = solver.solve();
    budget.spend(Math.max(0, solver.getNodeCount() - descent) * ranks.length);
    if (found) {
      return new Outcome.Found(slots(Ranks.prefix(ranks)));
    }
    return solver.isStopCriterionMet() ? new Outcome.Undecided() : new Outcome.Impossible();
  }

  private List<Slot> slots(int[] order) {
    if (problem.sized()) {
      return Packing.of(problem, alignments, order).orElseThrow();
    }
    List<Slot> slots = new ArrayList<>();
    for (int item : order) {
      slots.add(new Slot(problem.items().get(item).name(), 0, 0));
    }
    return slots;
  }

  private int index(String partition) {
    return requireNonNull(indices.get(partition), partition);
  }
}
