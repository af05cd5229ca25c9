package dev.pmtool.solver.safe.model;

import dev.pmtool.analysis.check.Nvs;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.layout.Role.Trait;
import dev.pmtool.model.rule.Amount;
import dev.pmtool.model.rule.Placement;
import dev.pmtool.model.text.Bytes;
import dev.pmtool.solver.constraint.Capacity;
import dev.pmtool.solver.constraint.Extent;
import dev.pmtool.solver.constraint.NoOverlap;
import dev.pmtool.solver.constraint.OnBoundary;
import dev.pmtool.solver.constraint.Within;
import dev.pmtool.solver.graph.Area;
import dev.pmtool.solver.graph.Rule;
import dev.pmtool.solver.graph.Saturating;
import dev.pmtool.solver.order.Ordering;
import dev.pmtool.solver.safe.plan.OuterPartition;
import dev.pmtool.solver.safe.plan.Plan;
import dev.pmtool.solver.safe.plan.PlannedLeaf;
import dev.pmtool.solver.safe.plan.RegionPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/** Where the partitions of one region may lie. Each requirement has a method of its own. */
final class RegionConstraints {
  private final Plan plan;
  private final RegionPlan regionPlan;
  private final Variables variables;
  private final Requirements requirements;
  private final FreeSpace space;
  private final List<PlannedLeaf> leaves = new ArrayList<>();
  private final List<OuterPartition> outerPartitions = new ArrayList<>();
  private final List<Rule> rules;
  private final AlignmentSteps steps;
  private final Ordering ordering;
  private final ChipConstraints chip;

  /** Creates the variables of the partitions that are not waived; {@link #post} constrains them. */
  RegionConstraints(
      Plan plan,
      RegionPlan regionPlan,
      Set<String> absent,
      Variables variables,
      Requirements requirements) {
    this.plan = plan;
    this.regionPlan = regionPlan;
    this.variables = variables;
    this.requirements = requirements;
    steps = new AlignmentSteps(variables);
    space = new FreeSpace(regionPlan, requirements);
    List<String> names = new ArrayList<>();
    for (PlannedLeaf leaf : regionPlan.leaves()) {
      if (!absent.contains(leaf.name())) {
        leaves.add(leaf);
        names.add(leaf.name());
        variables.add(leaf.name(), regionPlan);
      }
    }
    for (OuterPartition outer : regionPlan.outerPartitions()) {
      if (!absent.contains(outer.name())) {
        outerPartitions.add(outer);
        variables.add(outer, regionPlan);
      }
    }
    rules = requirements.rulesOf(regionPlan, absent);
    ordering =
        names.isEmpty()
            ? new Ordering(variables.model(), List.of(regionPlan.region().name()), List.of())
            : new Ordering(variables.model(), names, rules);
    chip = new ChipConstraints(plan, regionPlan, leaves, variables, steps, requirements);
  }

  /** Posts the constraints, and returns the region as the search sees it. */
  RegionModel post(SizeConstraints sizes) {
    if (!ordering.isPossible()) {
      // Anchors that run in a circle would push each other up one size at a time.
      variables.model().post(variables.model().falseConstraint());
    }
    for (Rule rule : rules) {
      if (rule instanceof Rule.Order order) {
        liesOnItsSideOfTheAnchor(order);
      } else if (rule instanceof Rule.Align align) {
        isAligned(align);
      }
    }
    for (PlannedLeaf leaf : leaves) {
      liesAtItsAddress(leaf);
    }
    for (OuterPartition outer : outerPartitions) {
      liesInFreeSpace(outer);
      for (PlannedLeaf member : outer.members()) {
        appStaysInTheGapOfItsStaticEntry(member);
        chip.startsOnAGranule(member);
      }
      staysInItsStaticGroups(outer);
      keepsItsMembersInOrder(outer);
      sizes.post(regionPlan, outer, chip.endStep(outer));
      if (!outer.isStatic()) {
        hasWholeSectors(outer);
        hasSectorsSmallEnoughForNvs(outer);
        chip.canBeWriteProtected(outer);
        chip.startsWhereCodeIsMapped(outer);
        hasNoNeedlessPadding(outer);
      }
    }
    chip.leavesTheLockedFlashAlone(outerPartitions);
    for (Partition group : regionPlan.groups()) {
      reachesAcrossItsMembers(group);
    }
    theFirstImageBeginsTheRegion();
    NoOverlap noOverlap = nothingOverlaps();
    everythingFits();
    return new RegionModel(
        regionPlan,
        leaves,
        outerPartitions,
        rules,
        ordering,
        noOverlap,
        space.all(),
        steps,
        Saturating.lcm(steps.period(), chip.granule()));
  }

  private void liesOnItsSideOfTheAnchor(Rule.Order rule) {
    Extent partition = variables.of(rule.partition());
    for (String leaf : ordering.isPossible() ? rule.anchorLeaves() : List.<String>of()) {
      if (rule.side() == Placement.Side.BEFORE) {
        variables.require(partition.end(), "<=", variables.of(leaf).start());
      } else {
        variables.require(partition.start(), ">=", variables.of(leaf).end());
      }
    }
  }

  private void isAligned(Rule.Align rule) {
    if (rule.edge() == Placement.Edge.START) {
      steps.requireStart(rule.partition(), rule.bytes());
    } else {
      steps.add(rule.partition(), rule.edge(), rule.bytes());
    }
  }

  private void liesAtItsAddress(PlannedLeaf leaf) {
    Amount pin = regionPlan.graph().dynamic() == null ? leaf.rules().definition().address() : null;
    if (pin != null
        && requirements.has(
            Requirement.Kind.RULE,
            leaf.name(),
            pin.at(),
            "`" + leaf.name() + "` must start at " + Bytes.hex(pin.bytes()))) {
      Extent extent = variables.of(leaf.name());
      variables.require(extent.start(), "=", extent.scale().down(pin.bytes()));
    }
  }

  /** A static file may list a group, such as {@code tfm_nonsecure}, and leave a member to rules. */
  private void staysInItsStaticGroups(OuterPartition outer) {
    for (PlannedLeaf member : outer.members()) {
      for (Partition group : regionPlan.staticGroupsOf(member)) {
        String sentence =
            "`"
                + member.name()
                + "` must lie in the static `"
                + group.name()
                + "`, "
                + group.range();
        // In a static slot `app` may outgrow its static groups, but not the non-secure one.
        if ((!outer.isStatic() || group.role().has(Trait.NON_SECURE))
            && requirements.has(
                Requirement.Kind.STATIC_PARTITIONS, member.name(), group.at(), sentence)) {
          Area extent = new Area(group.address(), group.end());
          new Within(variables.of(member.name()), List.of(extent)).post();
        }
      }
    }
  }

  /** Storage whose sectors must be alike cannot reach across a change in their size either. */
  private void liesInFreeSpace(OuterPartition outer) {
    for (PlannedLeaf member : outer.members()) {
      List<Area> areas =
          outer.isStatic() ? space.inSlot(outer) : space.forSide(chip.sideOf(member));
      if (outer.role().has(Trait.TWO_ALIKE_SECTORS)) {
        areas = FreeSpace.alikeSectors(regionPlan.sectors(), areas);
      }
      new Within(variables.of(member.name()), areas).post();
    }
    if (!outer.isStatic() && outer.members().size() > 1) {
      new Within(variables.of(outer.name()), space.all()).post();
    }
  }

  private void hasSectorsSmallEnoughForNvs(OuterPartition outer) {
    if (Nvs.isIn(outer.role(), plan.draft().device())
        && requirements.has(
            Requirement.Kind.SETTINGS_BACKEND,
            outer.name(),
            outer.partition().at(),
            "`" + outer.name() + "` holds NVS (`CONFIG_SETTINGS_NVS=y`), and " + Nvs.LIMIT)) {
      List<Area> areas = new ArrayList<>();
      for (Area area : FreeSpace.alikeSectors(regionPlan.sectors(), space.all())) {
        if (regionPlan.sectors().sizeAt(area.start()) < Nvs.TOO_LARGE_SECTOR) {
          areas.add(area);
        }
      }
      new Within(variables.of(outer.name()), areas).post();
    }
  }

  private void appStaysInTheGapOfItsStaticEntry(PlannedLeaf leaf) {
    Area gap = plan.appArea();
    if (gap != null && leaf.role().has(Trait.APPLICATION)) {
      Extent app = variables.of(leaf.name());
      variables.require(app.start(), "<", app.scale().up(gap.end()));
      variables.require(app.end(), ">", app.scale().down(gap.start()));
    }
  }

  private void keepsItsMembersInOrder(OuterPartition outer) {
    List<IntVar> sizes = new ArrayList<>();
    for (int i = 0; i < outer.members().size(); i++) {
      PlannedLeaf member = outer.members().get(i);
      sizes.add(variables.of(member.name()).size());
      if (i > 0 && ordering.isPossible()) {
        PlannedLeaf below = outer.members().get(i - 1);
        variables.requireDifference(rankOf(member), rankOf(below), "=", 1);
        variables.require(
            variables.of(below.name()).end(), "<=", variables.of(member.name()).start());
      }
    }
    if (sizes.size() > 1) {
      variables.require(
          variables.sum(outer.name() + ".members", sizes), "<=", variables.of(outer.name()).size());
    }
  }

  /** An image starts directly behind its header, unless an alignment forbids that. */
  private void hasNoNeedlessPadding(OuterPartition outer) {
    for (int i = 1; i < outer.members().size() && ordering.isPossible(); i++) {
      PlannedLeaf below = outer.members().get(i - 1);
      PlannedLeaf member = outer.members().get(i);
      long step =
          Saturating.lcm(
              steps.between(below.name(), member.name()), chip.granuleBetween(below, member));
      variables.requireDifference(
          variables.of(member.name()).start(),
          variables.of(below.name()).end(),
          "<",
          variables.sizes().up(step));
    }
  }

  /** The first image may start inside a sector, directly behind what must come before it. */
  private void hasWholeSectors(OuterPartition outer) {
    Extent extent = variables.of(outer.name());
    if (!outer.needsWholeSectors()) {
      return;
    }
    if (!plan.beginsTheRegion(outer)) {
      new OnBoundary(extent.start(), extent.scale(), regionPlan.sectors()).post();
    }
    if (regionPlan.isPadded(outer)) {
      steps.add(outer.growingMember().name(), Placement.Edge.NEXT, regionPlan.sectorStep());
      return;
    }
    new OnBoundary(extent.end(), extent.scale(), regionPlan.sectors()).post();
    if (!plan.beginsTheRegion(outer)) {
      variables.requireMultiple(extent.size(), variables.sizes(), regionPlan.sectorStep());
    }
  }

  /**
   * A container lies in one gap between static partitions, and on a granule if TF-M needs that. The
   * ranks already keep other partitions from between its members.
   */
  private void reachesAcrossItsMembers(Partition group) {
    long step = chip.granuleToStartOn(group.role());
    List<IntVar> starts = new ArrayList<>();
    List<IntVar> ends = new ArrayList<>();
    for (Rule rule : rules) {
      if (rule instanceof Rule.Together together && together.partition().equals(group.name())) {
        for (String leaf : together.leaves()) {
          starts.add(variables.of(leaf).start());
          ends.add(variables.of(leaf).end());
        }
      }
    }
    List<Area> areas = space.forContainers();
    if (starts.isEmpty() || variables.has(group.name()) || (step == 1 && areas.size() < 2)) {
      return;
    }
    Extent extent = variables.add(group.name(), regionPlan);
    Model model = variables.model();
    model.post(
        model.min(extent.start(), starts.toArray(new IntVar[0])),
        model.max(extent.end(), ends.toArray(new IntVar[0])));
    new Within(extent, areas).post();
    variables.requireMultiple(extent.start(), extent.scale(), step);
  }

  private void theFirstImageBeginsTheRegion() {
    List<Area> free = space.all();
    long lowest = free.isEmpty() ? regionPlan.region().end() : free.get(0).start();
    IntVar reached = variables.model().intVar(variables.scaleOf(regionPlan).up(lowest));
    for (OuterPartition outer : plan.first()) {
      if (outer.partition().region().equals(regionPlan.region().name())
          && variables.has(outer.name())
          && requirements.has(
              Requirement.Kind.CHIP,
              outer.name(),
              outer.partition().at(),
              "the chip starts `" + outer.name() + "`, so that must begin the region")) {
        variables.require(variables.of(outer.name()).start(), "=", reached);
        reached = variables.of(outer.name()).end();
      }
    }
  }

  private @Nullable NoOverlap nothingOverlaps() {
    List<NoOverlap.Item> items = new ArrayList<>();
    for (PlannedLeaf leaf : leaves) {
      items.add(
          new NoOverlap.Item(
              variables.of(leaf.name()),
              steps.of(leaf.name(), Placement.Edge.END),
              steps.of(leaf.name(), Placement.Edge.NEXT),
              chip.sideOf(leaf)));
    }
    if (items.isEmpty()) {
      return null;
    }
    NoOverlap constraint = new NoOverlap(ordering, items, chip.granule(), space.firstStep());
    constraint.post();
    return constraint;
  }

  private void everythingFits() {
    List<Capacity.Item> items = new ArrayList<>();
    for (OuterPartition outer : outerPartitions) {
      if (!outer.isStatic()) {
        int sectors =
            regionPlan.isPadded(outer)
                    || (plan.beginsTheRegion(outer) && !firstImageStartsOnASector())
                ? 0
                : outer.leastSectors();
        items.add(
            new Capacity.Item(
                variables.of(outer.name()),
                steps.of(outer.firstMember().name(), Placement.Edge.START),
                sectors));
      }
    }
    if (!items.isEmpty()) {
      new Capacity(items, space.all(), regionPlan.sectors()).post();
    }
  }

  private boolean firstImageStartsOnASector() {
    List<Area> free = space.all();
    return plan.first().size() == 1
        && !free.isEmpty()
        && regionPlan.sectors().isBoundary(free.get(0).start());
  }

  private IntVar rankOf(PlannedLeaf leaf) {
    int index = 0;
    while (!leaves.get(index).name().equals(leaf.name())) {
      index++;
    }
    return ordering.rank(index);
  }
}
