package dev.pmtool.solver.order;

import dev.pmtool.solver.graph.Saturating;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.chocosolver.memory.IStateInt;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;

/**
 * The partitions fit the area, each aligned. Addresses have 64 bits, so they are computed here from
 * the ranks rather than kept in variables. It relies on a depth-first search from the lowest rank.
 */
final class FitPropagator extends Propagator<IntVar> {
  /** How many different alignments are used to bound the room; each costs time in every node. */
  private static final int MOST_START_STEPS = 32;

  private final OrderProblem problem;
  private final Alignments alignments;
  private final Set<Long> startSteps = new TreeSet<>();

  /**
   * The lowest address at which each set of partitions has ended in an earlier branch. That branch
   * failed, so one that places the same set and ends no lower fails too.
   */
  private final Map<BitSet, Map<Long, Long>> lowestEnds = new HashMap<>();

  /**
   * False if an elastic partition aligns its end. The order then also limits the dynamic
   * partition's size, so a lower end is not always better.
   */
  private final boolean remembersDeadEnds;

  private final IStateInt ranksChecked;

  FitPropagator(IntVar[] ranks, OrderProblem problem, Alignments alignments) {
    super(ranks, PropagatorPriority.VERY_SLOW, false);
    this.problem = problem;
    this.alignments = alignments;
    ranksChecked = model.getEnvironment().makeInt(-1);
    startSteps.add(1L);
    boolean elasticEnd = false;
    for (int item = 0; item < ranks.length; item++) {
      if (startSteps.size() < MOST_START_STEPS) {
        startSteps.add(alignments.ownStartStep(item));
      }
      elasticEnd |= problem.items().get(item).shares() > 0 && alignments.alignsEnd(item);
    }
    remembersDeadEnds = !elasticEnd;
  }

  @Override
  public void propagate(int events) throws ContradictionException {
    int[] prefix = Ranks.prefix(vars);
    if (prefix.length > ranksChecked.get()) {
      ranksChecked.set(prefix.length);
      if (!(prefix.length == vars.length ? fits(prefix) : mayFit(prefix))) {
        fails();
      }
    }
  }

  @Override
  public ESat isEntailed() {
    int[] prefix = Ranks.prefix(vars);
    return prefix.length == vars.length ? ESat.eval(fits(prefix)) : ESat.UNDEFINED;
  }

  /** Returns the lowest address at which the partitions placed so far can end. */
  long lowestEnd(int[] prefix) {
    long reached = problem.area().start();
    for (int rank = 0; rank < prefix.length; rank++) {
      reached = lowestEnd(prefix, rank, reached);
    }
    return reached;
  }

  /** Returns the lowest end of the partition at a rank, given where those below it end. */
  long lowestEnd(int[] order, int rank, long from) {
    OrderProblem.Item item = problem.items().get(order[rank]);
    if (item.shares() == 0) {
      return Saturating.add(alignments.lowestStart(order, rank, item.fixed(), from), item.fixed());
    }
    long start = Saturating.roundUp(from, alignments.startStep(order, rank));
    return Saturating.roundUp(
        Saturating.add(start, item.leastSize()), alignments.endStep(order, rank));
  }

  private boolean fits(int[] order) {
    return Packing.of(problem, alignments, order).isPresent();
  }

  private boolean mayFit(int[] prefix) {
    BitSet placed = Ranks.setOf(prefix);
    long reached = lowestEnd(prefix);
    long inherited = alignments.inheritedStep(prefix, prefix.length);
    for (long step : startSteps) {
      if (lowestEndOfRest(placed, Saturating.roundUp(reached, inherited), step)
          > problem.area().end()) {
        return false;
      }
    }
    return !remembersDeadEnds || improvesOnEarlierBranches(placed, inherited, reached);
  }

  /**
   * Returns the lowest end of the unplaced partitions that start on multiples of a step. Each but
   * the last uses up its size rounded up to that step.
   */
  private long lowestEndOfRest(BitSet placed, long from, long step) {
    long end = Saturating.roundUp(from, step);
    long mostSpare = -1;
    for (int item = placed.nextClearBit(0);
        item < vars.length;
        item = placed.nextClearBit(item + 1)) {
      if (alignments.ownStartStep(item) % step == 0) {
        long size = problem.items().get(item).leastSize();
        long spare = Math.floorMod(-size, step);
        end =
            Saturating.add(
                Saturating.add(end, size), mostSpare < 0 ? 0 : Math.min(spare, mostSpare));
        mostSpare = Math.max(mostSpare, spare);
      }
    }
    return mostSpare < 0 ? from : end;
  }

  private boolean improvesOnEarlierBranches(BitSet placed, long inherited, long reached) {
    Map<Long, Long> byInheritedStep = lowestEnds.get(placed);
    if (byInheritedStep == null) {
      byInheritedStep = new HashMap<>(2);
      lowestEnds.put(placed, byInheritedStep);
    }
    if (byInheritedStep.getOrDefault(inherited, Saturating.TOO_LARGE) <= reached) {
      return false;
    }
    byInheritedStep.put(inherited, reached);
    return true;
  }
}
