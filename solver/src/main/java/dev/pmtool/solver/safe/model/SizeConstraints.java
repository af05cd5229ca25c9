package dev.pmtool.solver.safe.model;

import dev.pmtool.analysis.check.Stretch;
import dev.pmtool.model.device.Sectors;
import dev.pmtool.model.layout.Role;
import dev.pmtool.solver.constraint.Extent;
import dev.pmtool.solver.constraint.Growth;
import dev.pmtool.solver.constraint.OnceFixed;
import dev.pmtool.solver.constraint.Scale;
import dev.pmtool.solver.safe.plan.OuterPartition;
import dev.pmtool.solver.safe.plan.Plan;
import dev.pmtool.solver.safe.plan.PlannedLeaf;
import dev.pmtool.solver.safe.plan.PlannedPair;
import dev.pmtool.solver.safe.plan.RegionPlan;
import java.util.ArrayList;
import java.util.List;
import org.chocosolver.solver.variables.IntVar;

/** How large each partition is: as its rules say, or as much more as whole sectors take. */
final class SizeConstraints {
  private final Plan plan;
  private final Variables variables;

  SizeConstraints(Plan plan, Variables variables) {
    this.plan = plan;
    this.variables = variables;
  }

  /** Takes as {@code endStep} what the partition's end must be a multiple of, beside a boundary. */
  void post(RegionPlan regionPlan, OuterPartition outer, long endStep) {
    boolean grows = regionPlan.grows(outer);
    // What must fit from the start of the growing member: its own size, and those behind it.
    List<IntVar> needed = new ArrayList<>();
    for (PlannedLeaf member : outer.members()) {
      IntVar size = variables.of(member.name()).size();
      if (grows && member.name().equals(outer.growingMember().name()) && !member.isElastic()) {
        needed.add(
            outer.role().is(Role.Kind.SCRATCH)
                ? holdsTheLargestSector(outer, wanted(member))
                : wanted(member));
        variables.require(size, ">=", needed.get(0));
      } else if (!member.isElastic()) {
        variables.require(size, "=", wanted(member));
        if (!needed.isEmpty()) {
          needed.add(size);
        }
      }
    }
    if (!needed.isEmpty()) {
      growsToWholeSectors(
          regionPlan, outer, variables.sum(outer.name() + ".needed", needed), endStep);
    }
    if (outer.isStatic() && outer.role().is(Role.Kind.SCRATCH)) {
      IntVar size = variables.of(outer.name()).size();
      variables.require(holdsTheLargestSector(outer, size), "=", size);
    }
  }

  private void growsToWholeSectors(
      RegionPlan regionPlan, OuterPartition outer, IntVar needed, long endStep) {
    new Growth(
            variables.of(outer.growingMember().name()).start(),
            needed,
            variables.of(outer.name()).end(),
            variables.scaleOf(regionPlan),
            regionPlan.sectors(),
            outer.leastSectors(),
            endStep)
        .post();
  }

  /** Returns the size that a leaf's rules ask for. */
  private IntVar wanted(PlannedLeaf leaf) {
    if (leaf.sources().isEmpty()) {
      return variables.model().intVar(variables.sizes().up(leaf.bytes()));
    }
    List<IntVar> sizes = new ArrayList<>();
    for (String source : leaf.sources()) {
      sizes.add(variables.of(source).size());
    }
    return variables.sum(leaf.name() + ".shared", sizes);
  }

  /** Returns the size of a scratch area: as asked, but no less than any sector of the slots. */
  private IntVar holdsTheLargestSector(OuterPartition scratch, IntVar asked) {
    List<IntVar> sizes = new ArrayList<>(List.of(asked));
    for (PlannedPair pair : plan.pairs()) {
      if (!(pair.primary().isStatic() && pair.secondary().isStatic() && scratch.isStatic())) {
        sizes.add(largestSector(pair.primary()));
        sizes.add(largestSector(pair.secondary()));
      }
    }
    IntVar needed = variables.size("scratch.needed");
    variables.model().post(variables.model().max(needed, sizes.toArray(new IntVar[0])));
    return needed;
  }

  private IntVar largestSector(OuterPartition slot) {
    Sectors sectors = plan.draft().regionOf(slot.partition()).sectors();
    Scale sizes = variables.sizes();
    if (sectors.uniformSize() > 0) {
      return variables.model().intVar(sizes.up(sectors.uniformSize()));
    }
    Extent extent = variables.of(slot.name());
    IntVar largest = variables.size(slot.name() + ".largestSector");
    new OnceFixed(
            largest,
            List.of(extent),
            () ->
                sizes.up(
                    new Stretch(sectors, extent.startAddress(), extent.endAddress())
                        .largestSector()))
        .post();
    variables.require(largest, "<=", extent.size());
    return largest;
  }
}
