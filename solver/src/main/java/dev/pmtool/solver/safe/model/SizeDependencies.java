package dev.pmtool.solver.safe.model;

import dev.pmtool.model.layout.Role;
import dev.pmtool.solver.safe.plan.OuterPartition;
import dev.pmtool.solver.safe.plan.Plan;
import dev.pmtool.solver.safe.plan.PlannedLeaf;
import dev.pmtool.solver.safe.plan.RegionPlan;
import java.util.HashSet;
import java.util.Set;

/**
 * The partitions whose size or sectors constrain another's: the slots of a pair, the scratch area,
 * and both ends of a {@code share_size} that is not a fixed number. For these, the lowest place is
 * not always the best.
 */
final class SizeDependencies {
  private final Set<String> involved = new HashSet<>();

  SizeDependencies(Plan plan) {
    Set<String> varying = new HashSet<>();
    Set<String> sources = new HashSet<>();
    for (RegionPlan regionPlan : plan.regions()) {
      for (OuterPartition outer : regionPlan.outerPartitions()) {
        if (!outer.isStatic()
            && (outer.isElastic()
                || outer.needsWholeSectors()
                || !outer.growingMember().sources().isEmpty())) {
          varying.add(outer.growingMember().name());
        }
        for (PlannedLeaf member : outer.members()) {
          sources.addAll(member.sources());
          if (member.isElastic()) {
            varying.add(member.name());
          }
        }
      }
    }
    for (RegionPlan regionPlan : plan.regions()) {
      for (OuterPartition outer : regionPlan.outerPartitions()) {
        boolean isInvolved = outer.role().pair() != null || outer.role().is(Role.Kind.SCRATCH);
        for (PlannedLeaf member : outer.members()) {
          isInvolved |=
              !member.sources().isEmpty()
                  || (sources.contains(member.name()) && varying.contains(member.name()));
        }
        if (isInvolved) {
          involved.add(outer.name());
        }
      }
    }
  }

  boolean involves(OuterPartition outer) {
    return involved.contains(outer.name());
  }
}
