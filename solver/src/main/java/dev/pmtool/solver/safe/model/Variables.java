package dev.pmtool.solver.safe.model;

import static java.util.Objects.requireNonNull;

import dev.pmtool.model.device.Sectors;
import dev.pmtool.solver.constraint.Extent;
import dev.pmtool.solver.constraint.OnBoundary;
import dev.pmtool.solver.constraint.Scale;
import dev.pmtool.solver.graph.Saturating;
import dev.pmtool.solver.safe.plan.OuterPartition;
import dev.pmtool.solver.safe.plan.RegionPlan;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;

/** The Choco model, and each partition's start, size and end in it. */
final class Variables {
  private final Model model;
  private final long unit;
  private final Map<String, Extent> extents = new HashMap<>();

  Variables(Model model, long unit) {
    this.model = model;
    this.unit = unit;
  }

  Model model() {
    return model;
  }

  Scale sizes() {
    return new Scale(0, unit);
  }

  /** Addresses count from the region's base, which keeps them within Choco's 32 bits. */
  Scale scaleOf(RegionPlan regionPlan) {
    return new Scale(Saturating.roundUp(regionPlan.region().base(), unit), unit);
  }

  private IntVar address(String name, RegionPlan regionPlan) {
    return model.intVar(
        name, 0, Math.max(0, scaleOf(regionPlan).down(regionPlan.region().end())), true);
  }

  IntVar size(String name) {
    return model.intVar(name, 0, Scale.MOST_UNITS + 1, true);
  }

  /** Creates the variables of a partition that may lie anywhere in a region. */
  Extent add(String name, RegionPlan regionPlan) {
    return add(
        name, address(name + ".start", regionPlan), address(name + ".end", regionPlan), regionPlan);
  }

  /** A static partition has its place; any other reaches from its first member to its last. */
  void add(OuterPartition outer, RegionPlan regionPlan) {
    if (outer.isStatic()) {
      Scale scale = scaleOf(regionPlan);
      IntVar start = model.intVar(scale.down(outer.partition().address()));
      add(outer.name(), start, model.intVar(scale.up(outer.partition().end())), regionPlan);
    } else if (!has(outer.name())) {
      IntVar start = of(outer.firstMember().name()).start();
      add(outer.name(), start, of(outer.lastMember().name()).end(), regionPlan);
    }
  }

  private Extent add(String name, IntVar start, IntVar end, RegionPlan regionPlan) {
    IntVar size = model.intVar(name + ".size", 1, Scale.MOST_UNITS + 1, true);
    model.post(model.arithm(start, "+", size, "=", end));
    Extent extent = new Extent(start, size, end, scaleOf(regionPlan));
    extents.put(name, extent);
    return extent;
  }

  boolean has(String name) {
    return extents.containsKey(name);
  }

  Extent of(String name) {
    return requireNonNull(extents.get(name), name);
  }

  void require(IntVar left, String relation, IntVar right) {
    model.post(model.arithm(left, relation, right));
  }

  void require(IntVar left, String relation, int right) {
    model.post(model.arithm(left, relation, right));
  }

  void requireDifference(IntVar upper, IntVar lower, String relation, int value) {
    model.post(model.arithm(upper, "-", lower, relation, value));
  }

  /** Returns a variable for the sum of some sizes. */
  IntVar sum(String name, List<IntVar> terms) {
    IntVar sum = terms.get(0);
    for (IntVar term : terms.subList(1, terms.size())) {
      IntVar more = size(name);
      model.post(model.arithm(sum, "+", term, "=", more));
      sum = more;
    }
    return sum;
  }

  void requireMultiple(IntVar value, Scale scale, long step) {
    if (unit % step != 0) {
      new OnBoundary(value, scale, Sectors.uniform(step)).post();
    }
  }
}
