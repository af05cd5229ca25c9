package dev.pmtool.solver.safe.model;

import dev.pmtool.model.rule.Placement;
import dev.pmtool.solver.constraint.Extent;
import dev.pmtool.solver.graph.Area;
import dev.pmtool.solver.graph.Saturating;
import dev.pmtool.solver.safe.plan.OuterPartition;
import dev.pmtool.solver.safe.plan.PlannedLeaf;
import java.util.Arrays;
import java.util.List;
import org.chocosolver.memory.IStateInt;
import org.chocosolver.solver.search.strategy.assignments.DecisionOperatorFactory;
import org.chocosolver.solver.search.strategy.decision.Decision;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/**
 * Fills each region from the lowest address: it takes the first partition in the preferred order
 * that can come next, at the lowest address and with the least size. It skips a choice only where
 * an earlier one is at least as good, so it finds the same layout as trying them all would.
 *
 * <p>Told to save padding, it prefers the partition that needs the least in front of it instead.
 */
final class BottomUpSearch extends AbstractStrategy<IntVar> {
  private final List<RegionModel> regions;
  private final Variables variables;
  private final SizeDependencies dependencies;
  private final boolean savePadding;
  private final DeadEnds deadEnds;

  /** How many leaves had their places when this branch last looked among the dead ends. */
  private final IStateInt lookedAt;

  BottomUpSearch(
      List<RegionModel> regions,
      Variables variables,
      SizeDependencies dependencies,
      boolean savePadding) {
    super(variables.model().intVar(0));
    this.savePadding = savePadding;
    this.regions = regions;
    this.variables = variables;
    this.dependencies = dependencies;
    this.deadEnds = new DeadEnds(regions, variables, dependencies);
    this.lookedAt = variables.model().getEnvironment().makeInt(0);
  }

  @Override
  public @Nullable Decision<IntVar> getDecision() {
    int placed = 0;
    for (RegionModel region : regions) {
      int[] prefix = region.prefix();
      int done = 0;
      while (done < prefix.length
          && variables.of(region.leaves().get(prefix[done]).name()).isFixed()) {
        done++;
      }
      placed += done;
      if (done == region.leaves().size()) {
        continue;
      }
      if (placed > lookedAt.get()) {
        lookedAt.set(placed);
        if (deadEnds.hasSeenBetter(region, Arrays.copyOf(prefix, done))) {
          // This variable is the constant 0, so the branch fails at once.
          return only(makeIntDecision(vars[0], 1));
        }
      }
      return done < prefix.length
          ? place(region, region.leaves().get(prefix[done]))
          : next(region, done);
    }
    return null;
  }

  private Decision<IntVar> next(RegionModel region, int rank) {
    int best = -1;
    for (int item = 0; item < region.leaves().size(); item++) {
      if (region.ordering().rank(item).getLB() == rank
          && (best < 0 || (savePadding && wastesLess(region, item, best)))) {
        best = item;
      }
    }
    return makeIntDecision(region.ordering().rank(best), rank);
  }

  /** Of two that can start equally low, the one goes first that is harder to fit in later. */
  private boolean wastesLess(RegionModel region, int item, int other) {
    int start = variables.of(region.leaves().get(item).name()).start().getLB();
    int otherStart = variables.of(region.leaves().get(other).name()).start().getLB();
    return start != otherStart ? start < otherStart : stepOf(region, item) > stepOf(region, other);
  }

  private static long stepOf(RegionModel region, int item) {
    return region.steps().of(region.leaves().get(item).name(), Placement.Edge.START);
  }

  private Decision<IntVar> place(RegionModel region, PlannedLeaf leaf) {
    OuterPartition outer = region.outerOf(leaf);
    Extent whole = variables.of(outer.name());
    Extent extent = variables.of(leaf.name());
    if (!whole.start().isInstantiated()) {
      return start(region, outer, whole);
    }
    if (outer.isElastic() && !whole.size().isInstantiated()) {
      return size(outer, whole.size());
    }
    if (!extent.start().isInstantiated()) {
      return only(makeIntDecision(extent.start(), extent.start().getLB()));
    }
    return leaf.isElastic()
        ? makeIntDecision(extent.end(), extent.end().getUB())
        : size(outer, extent.size());
  }

  /**
   * Tries each free area in turn. Within one, the lowest start is the best for a partition that no
   * other depends on; for the rest, one alignment period is tried, or all of an uneven flash.
   */
  private Decision<IntVar> start(RegionModel region, OuterPartition outer, Extent extent) {
    IntVar start = extent.start();
    for (Area area : region.free()) {
      int last = extent.scale().down(area.end()) - 1;
      if (start.getLB() <= last && last < start.getUB()) {
        return atMost(start, last);
      }
    }
    if (!dependencies.involves(outer) && outer.members().size() == 1) {
      return lowestOf(start, 1);
    }
    boolean even = region.plan().hasEvenSectors() || !outer.needsWholeSectors();
    return lowestOf(
        start,
        even
            ? Saturating.lcm(
                region.period(), outer.needsWholeSectors() ? region.plan().sectorStep() : 1)
            : Saturating.TOO_LARGE);
  }

  /**
   * Tries sizes from the smallest. Where all sectors are alike, two alignment periods are enough:
   * any larger partition could shrink by a period and stay as aligned as it was.
   */
  private Decision<IntVar> size(OuterPartition outer, IntVar size) {
    long period = 1;
    for (RegionModel region : regions) {
      period =
          region.plan().hasEvenSectors()
              ? Saturating.lcm(period, Saturating.lcm(region.period(), region.plan().sectorStep()))
              : Saturating.TOO_LARGE;
    }
    // A size that follows another one's has no choice of its own to skip.
    return lowestOf(
        size, outer.isElastic() ? Saturating.multiply(2, period) : Saturating.TOO_LARGE);
  }

  /** Tries a variable's values from the lowest, over a number of bytes. */
  private Decision<IntVar> lowestOf(IntVar variable, long bytes) {
    long last = variable.getLB() + (bytes - 1) / variables.sizes().unit();
    return bytes < Saturating.TOO_LARGE && last < variable.getUB()
        ? only(atMost(variable, (int) last))
        : makeIntDecision(variable, variable.getLB());
  }

  private Decision<IntVar> atMost(IntVar variable, int value) {
    return variables
        .model()
        .getSolver()
        .getDecisionPath()
        .makeIntDecision(variable, DecisionOperatorFactory.makeIntSplit(), value);
  }

  /** Returns a decision whose opposite is never tried. */
  private static Decision<IntVar> only(Decision<IntVar> decision) {
    decision.setRefutable(false);
    return decision;
  }
}
