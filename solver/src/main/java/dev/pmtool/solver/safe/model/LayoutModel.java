package dev.pmtool.solver.safe.model;

import dev.pmtool.model.layout.Role.Trait;
import dev.pmtool.solver.constraint.Extent;
import dev.pmtool.solver.constraint.Scale;
import dev.pmtool.solver.order.Budget;
import dev.pmtool.solver.order.Place;
import dev.pmtool.solver.safe.plan.OuterPartition;
import dev.pmtool.solver.safe.plan.Plan;
import dev.pmtool.solver.safe.plan.PlannedLeaf;
import dev.pmtool.solver.safe.plan.RegionPlan;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.chocosolver.solver.Cause;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.SettingsBuilder;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.IntVar;

/**
 * The Choco model of a safe layout: a start, a size and an end for every partition, a rank that
 * orders it, and the room for an update. A model serves for one search.
 */
public final class LayoutModel {
  private final Plan plan;
  private final Model model =
      new Model("layout", SettingsBuilder.prod().setEnableTableSubstitution(false));
  private final Variables variables;
  private final Requirements requirements;
  private final SizeDependencies dependencies;
  private final List<RegionModel> regions = new ArrayList<>();
  private final IntVar room;
  private boolean ordered;
  private boolean savePadding;

  public LayoutModel(Plan plan) {
    this(plan, List.of());
  }

  /** Creates a model without some requirements, to find out which ones clash. */
  public LayoutModel(Plan plan, Collection<Requirement> waived) {
    this.plan = plan;
    variables = new Variables(model, plan.unit());
    requirements = new Requirements(waived);
    dependencies = new SizeDependencies(plan);
    Set<String> absent = waivedPartitions();
    List<RegionConstraints> constraints = new ArrayList<>();
    for (RegionPlan regionPlan : plan.regions()) {
      constraints.add(new RegionConstraints(plan, regionPlan, absent, variables, requirements));
    }
    SizeConstraints sizes = new SizeConstraints(plan, variables);
    for (RegionConstraints region : constraints) {
      regions.add(region.post(sizes));
    }
    room = new SlotConstraints(plan, regions, variables, requirements).post();
  }

  /** Returns the partitions that are waived. A slot or a source of sizes cannot be. */
  private Set<String> waivedPartitions() {
    Set<String> sources = new HashSet<>();
    for (RegionPlan regionPlan : plan.regions()) {
      for (PlannedLeaf leaf : regionPlan.leaves()) {
        sources.addAll(leaf.sources());
      }
    }
    Set<String> absent = new HashSet<>();
    for (RegionPlan regionPlan : plan.regions()) {
      for (OuterPartition outer : regionPlan.outerPartitions()) {
        if (!outer.isStatic()
            && !outer.isElastic()
            && outer.role().pair() == null
            && outer.holds(outer.name())
            && !sources.contains(outer.name())
            && !outer.role().has(Trait.APPLICATION)
            && !requirements.has(
                Requirement.Kind.SIZE,
                outer.name(),
                outer.growingMember().rules().sizeAt(),
                Needs.of(outer))) {
          absent.add(outer.name());
        }
      }
    }
    return absent;
  }

  public List<Requirement> requirements() {
    return requirements.all();
  }

  /** Allows only the layouts with at least so much room. */
  public LayoutModel withRoom(long bytes) {
    variables.require(room, ">=", variables.sizes().up(bytes));
    return this;
  }

  /** Makes the search forgo the preferred order, for one that is likelier to fit a tight space. */
  public LayoutModel savingPadding() {
    savePadding = true;
    return this;
  }

  /** Allows only one order of each region's leaves. */
  public LayoutModel inOrder(List<List<String>> orders) {
    for (int i = 0; i < regions.size(); i++) {
      regions.get(i).ordering().require(orders.get(i));
    }
    ordered = true;
    return this;
  }

  /** Tells whether leaves at the given places meet every constraint, and what room they leave. */
  public Attempt judge(List<List<Place>> places) {
    for (List<Place> regionPlan : places) {
      for (Place place : regionPlan) {
        Extent extent = variables.of(place.name());
        for (long address : new long[] {place.address(), place.end()}) {
          if (extent.scale().address(extent.scale().up(address)) != address) {
            return new Attempt.Impossible();
          }
        }
        variables.require(extent.start(), "=", extent.scale().up(place.address()));
        variables.require(extent.end(), "=", extent.scale().up(place.end()));
      }
    }
    return inOrder(new Attempt.Found(places, 0).orders())
        .search(new Budget(Budget.STEPS), Budget.STEPS);
  }

  /** Returns the most room that the constraints allow before any search; -1 if they clash. */
  public long roomBound() {
    NarrowingLimit.watch(model, leaves(), 0);
    int high = room.getUB();
    try {
      if (!allows(0)) {
        return -1;
      }
      int low = room.getLB();
      high = room.getUB();
      while (low < high) {
        int middle = (low + high + 1) >>> 1;
        model.getEnvironment().worldPush();
        boolean allowed = allows(middle);
        model.getEnvironment().worldPop();
        if (allowed) {
          low = middle;
        } else {
          high = middle - 1;
        }
      }
    } catch (NarrowingLimit.Reached e) {
      // What is proved so far is a bound too.
      high = Math.min(high, Scale.MOST_UNITS);
    }
    return variables.sizes().address(high);
  }

  private boolean allows(int leastRoom) {
    try {
      model.getSolver().propagate();
      room.updateLowerBound(leastRoom, Cause.Null);
      model.getSolver().propagate();
      return true;
    } catch (ContradictionException e) {
      model.getSolver().getEngine().flush();
      return false;
    }
  }

  /** Searches for the first layout from the bottom up, taking at most so many steps back. */
  public Attempt search(Budget budget, long mostSteps) {
    for (RegionModel region : ordered ? List.<RegionModel>of() : regions) {
      Twins.keepInOrder(region, dependencies, variables, plan.draft().device());
    }
    return solve(
        new BottomUpSearch(regions, variables, dependencies, savePadding), budget, mostSteps);
  }

  /** Returns the final addresses for the order and room of a layout that the search has found. */
  public Attempt settle(Attempt.Found found, long mostSteps) {
    withRoom(found.room()).inOrder(found.orders());
    return solve(
        new FinalAddresses(plan, regions, variables, found.orders()),
        new Budget(mostSteps),
        mostSteps);
  }

  private Attempt solve(AbstractStrategy<IntVar> strategy, Budget budget, long mostSteps) {
    Solver solver = model.getSolver();
    solver.setSearch(strategy);
    int leaves = leaves();
    long steps = Math.min(mostSteps, budget.left());
    // A step back costs more the more partitions there are.
    solver.limitFail(1 + steps / leaves);
    NarrowingLimit.watch(model, leaves, steps);
    boolean found;
    try {
      found = solver.solve();
    } catch (NarrowingLimit.Reached e) {
      budget.spend(steps);
      return new Attempt.Undecided();
    }
    budget.spend(solver.getFailCount() * leaves);
    if (!found) {
      return solver.isStopCriterionMet() ? new Attempt.Undecided() : new Attempt.Impossible();
    }
    List<List<Place>> places = new ArrayList<>();
    for (RegionModel region : regions) {
      List<Place> inRegion = new ArrayList<>();
      for (int item : region.prefix()) {
        String name = region.leaves().get(item).name();
        Extent extent = variables.of(name);
        inRegion.add(
            new Place(name, extent.startAddress(), extent.endAddress() - extent.startAddress()));
      }
      places.add(inRegion);
    }
    return new Attempt.Found(places, variables.sizes().address(room.getValue()));
  }

  private int leaves() {
    int leaves = 1;
    for (RegionModel region : regions) {
      leaves += region.leaves().size();
    }
    return leaves;
  }
}
