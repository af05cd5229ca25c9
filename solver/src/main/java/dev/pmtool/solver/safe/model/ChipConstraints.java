package dev.pmtool.solver.safe.model;

import dev.pmtool.analysis.check.LockedSlots;
import dev.pmtool.model.device.Memory;
import dev.pmtool.model.layout.Role;
import dev.pmtool.model.layout.Role.Trait;
import dev.pmtool.model.rule.Placement;
import dev.pmtool.model.text.Bytes;
import dev.pmtool.solver.constraint.Extent;
import dev.pmtool.solver.constraint.NoOverlap;
import dev.pmtool.solver.safe.plan.OuterPartition;
import dev.pmtool.solver.safe.plan.Plan;
import dev.pmtool.solver.safe.plan.PlannedLeaf;
import dev.pmtool.solver.safe.plan.RegionPlan;
import java.util.List;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;

/** What a chip demands beyond sectors: TrustZone's granules, write protection and mapped code. */
final class ChipConstraints {
  private final Plan plan;
  private final RegionPlan regionPlan;
  private final Memory memory;
  private final List<PlannedLeaf> leaves;
  private final Variables variables;
  private final AlignmentSteps steps;
  private final Requirements requirements;
  private final boolean trustZone;
  private final boolean protection;

  ChipConstraints(
      Plan plan,
      RegionPlan regionPlan,
      List<PlannedLeaf> leaves,
      Variables variables,
      AlignmentSteps steps,
      Requirements requirements) {
    this.plan = plan;
    this.regionPlan = regionPlan;
    this.memory = regionPlan.region().memory();
    this.leaves = leaves;
    this.variables = variables;
    this.steps = steps;
    this.requirements = requirements;
    String region = "`" + regionPlan.region().name() + "`";
    trustZone =
        memory.secureGranule() > 0
            && hasAny(Trait.NON_SECURE, Trait.SECURE)
            && chipDemands(
                "TrustZone gives "
                    + region
                    + " to one side or the other in granules of "
                    + Bytes.human(memory.secureGranule()));
    protection =
        memory.protectBlock() > 0
            && hasBootloader()
            && chipDemands(
                "a bootloader write-protects "
                    + region
                    + " in blocks of "
                    + Bytes.human(memory.protectBlock()));
  }

  /** Returns the block that secure and non-secure partitions may not share; 1 without TrustZone. */
  long granule() {
    return trustZone ? memory.secureGranule() : 1;
  }

  /** Returns what TF-M wants a partition's start to be a multiple of; 1 for most. */
  long granuleToStartOn(Role role) {
    return role.has(Trait.STARTS_GRANULE) ? granule() : 1;
  }

  long granuleBetween(PlannedLeaf below, PlannedLeaf above) {
    return sideOf(below) == sideOf(above) ? 1 : granule();
  }

  void startsOnAGranule(PlannedLeaf leaf) {
    steps.requireStart(leaf.name(), granuleToStartOn(leaf.role()));
  }

  void startsWhereCodeIsMapped(OuterPartition outer) {
    if (outer.role().runsCode(plan.draft().device().boot().mode())
        && memory.codeBoundary() > 0
        && chipDemands(
            "the chip maps code in pages of "
                + Bytes.human(memory.codeBoundary())
                + ", so `"
                + outer.name()
                + "` must start on one")) {
      steps.requireStart(outer.firstMember().name(), memory.codeBoundary());
    }
  }

  /** MCUboot locks up to the next partition. b0 locks itself, and b0n its keys too. */
  void canBeWriteProtected(OuterPartition outer) {
    for (PlannedLeaf member : protection ? outer.members() : List.<PlannedLeaf>of()) {
      Role role = member.role();
      Extent extent = variables.of(member.name());
      boolean locksItself = role.has(Trait.B0) || role.has(Trait.B0N);
      if (role.has(Trait.MCUBOOT) || (role.is(Role.Kind.BOOTLOADER) && !locksItself)) {
        steps.add(member.name(), Placement.Edge.NEXT, memory.protectBlock());
        if (!plan.beginsTheRegion(outer)) {
          steps.requireStart(outer.firstMember().name(), memory.protectBlock());
        }
        isSmallEnoughToProtect(member);
      } else if (role.has(Trait.PROVISION) && hasAny(Trait.B0N)) {
        variables.requireMultiple(extent.end(), extent.scale(), memory.protectBlock());
      }
    }
  }

  private void isSmallEnoughToProtect(PlannedLeaf bootloader) {
    long limit = memory.protectLimit();
    if (limit > 0
        && chipDemands(
            "the chip can write-protect at most "
                + Bytes.human(limit)
                + " for `"
                + bootloader.name()
                + "`")) {
      variables.require(
          variables.of(bootloader.name()).size(), "<=", variables.sizes().down(limit));
    }
  }

  /** An MCUboot behind b0 locks all from {@code s0} up to its primary slot, {@code s1} included. */
  void leavesTheLockedFlashAlone(List<OuterPartition> outerPartitions) {
    LockedSlots locked = LockedSlots.of(plan.draft()).orElse(null);
    if (locked == null
        || !locked.first().region().equals(regionPlan.region().name())
        || !variables.has(locked.first().name())
        || !variables.has(locked.primary().name())
        || !chipDemands(
            "`"
                + locked.mcuboot().name()
                + "` write-protects whole blocks of "
                + Bytes.human(memory.protectBlock())
                + " from `"
                + locked.first().name()
                + "` up to `"
                + locked.primary().name()
                + "`")) {
      return;
    }
    Model model = variables.model();
    IntVar start = variables.of(locked.first().name()).start();
    IntVar end = variables.of(locked.primary().name()).start();
    for (OuterPartition outer : outerPartitions) {
      Extent extent = variables.of(outer.name());
      if (!outer.isStatic() && outer.name().equals(locked.primary().name())) {
        steps.requireStart(outer.firstMember().name(), memory.protectBlock());
      } else if (!outer.isStatic() && outer.role().has(Trait.B0_SLOT)) {
        variables.require(extent.end(), "<=", end);
      } else if (!outer.isStatic() && locked.mustAvoid(outer.partition())) {
        model.post(
            model.or(
                model.arithm(extent.end(), "<=", start), model.arithm(extent.start(), ">=", end)));
      }
    }
  }

  /** Returns what a partition's end must be a multiple of, beyond being a sector boundary. */
  long endStep(OuterPartition outer) {
    boolean locksItself =
        outer.role().has(Trait.B0) || (outer.role().has(Trait.B0N) && !hasAny(Trait.PROVISION));
    return protection && locksItself ? memory.protectBlock() : 1;
  }

  NoOverlap.Side sideOf(PlannedLeaf leaf) {
    if (trustZone && leaf.role().has(Trait.NON_SECURE)) {
      return NoOverlap.Side.NON_SECURE;
    }
    return trustZone && leaf.role().has(Trait.SECURE)
        ? NoOverlap.Side.SECURE
        : NoOverlap.Side.EITHER;
  }

  private boolean hasBootloader() {
    for (PlannedLeaf leaf : leaves) {
      if (leaf.role().is(Role.Kind.BOOTLOADER)) {
        return true;
      }
    }
    return hasAny(Trait.MCUBOOT);
  }

  private boolean hasAny(Trait... traits) {
    for (PlannedLeaf leaf : leaves) {
      for (Trait trait : traits) {
        if (leaf.role().has(trait)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean chipDemands(String sentence) {
    return requirements.has(
        Requirement.Kind.CHIP, regionPlan.region().name(), regionPlan.region().at(), sentence);
  }
}
