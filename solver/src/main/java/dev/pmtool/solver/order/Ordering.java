package dev.pmtool.solver.order;

import static java.util.Objects.requireNonNull;

import dev.pmtool.model.rule.Placement;
import dev.pmtool.solver.graph.Rule;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;

/**
 * The order of one region's partitions in a Choco model. Each has a rank, which is how many lie
 * below it, and the ranks obey {@code before}, {@code after} and the containers.
 */
public final class Ordering {
  private final Model model;
  private final Map<String, Integer> indices = new HashMap<>();
  private final IntVar[] ranks;
  private final LookaheadPropagator lookahead;
  private final List<BitSet> groups = new ArrayList<>();
  private final List<int[]> pairs = new ArrayList<>();

  /** Posts the constraints. A partition's number is its index among the names. */
  public Ordering(Model model, List<String> names, List<Rule> rules) {
    this.model = model;
    ranks = new IntVar[names.size()];
    for (int item = 0; item < ranks.length; item++) {
      indices.put(names.get(item), item);
      ranks[item] = model.intVar(names.get(item), 0, ranks.length - 1, true);
    }
    noTwoShareARank();
    for (Rule rule : rules) {
      if (rule instanceof Rule.Order order) {
        liesOnItsSideOfTheAnchor(order);
      } else if (rule instanceof Rule.Together together) {
        leavesAreNeighbours(together);
      }
    }
    lookahead = new LookaheadPropagator(ranks, groups, pairs);
    model.post(new Constraint("lookahead", lookahead));
  }

  /** Tells whether any order meets the rules, which is known without a search. */
  public boolean isPossible() {
    return lookahead.isEntailed() != ESat.FALSE;
  }

  /** Allows only one order of all the partitions. */
  public void require(List<String> order) {
    for (int rank = 0; rank < order.size(); rank++) {
      model.post(model.arithm(ranks[index(order.get(rank))], "=", rank));
    }
  }

  public IntVar rank(int item) {
    return ranks[item];
  }

  IntVar[] ranks() {
    return ranks;
  }

  /** Returns the partitions at the lowest ranks, as far as those are fixed without a gap. */
  public int[] prefix() {
    return Ranks.prefix(ranks);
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

  private int index(String partition) {
    return requireNonNull(indices.get(partition), partition);
  }
}
