package dev.pmtool.solver.safe.plan;

import dev.pmtool.model.device.Region;
import dev.pmtool.model.device.Sectors;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.layout.Role;
import dev.pmtool.solver.graph.RegionGraph;
import dev.pmtool.solver.graph.Saturating;
import java.util.ArrayList;
import java.util.List;

/**
 * What one region must hold, and what is already in it.
 *
 * @param leaves in the preferred order
 * @param outerPartitions those of the leaves, and the static slots and scratch areas
 * @param statics the static partitions and reserved areas, with their roles
 * @param groups the containers that the rules define, with their roles
 */
public record RegionPlan(
    RegionGraph graph,
    List<PlannedLeaf> leaves,
    List<OuterPartition> outerPartitions,
    List<Partition> statics,
    List<Partition> groups) {
  public RegionPlan {
    leaves = List.copyOf(leaves);
    outerPartitions = List.copyOf(outerPartitions);
    statics = List.copyOf(statics);
    groups = List.copyOf(groups);
  }

  public Region region() {
    return graph.region();
  }

  /** Returns the erase sectors. In RAM, which has none, every byte counts as one. */
  public Sectors sectors() {
    return region().memory().isFlash() ? region().sectors() : Sectors.uniform(1);
  }

  public boolean hasEvenSectors() {
    return sectors().uniformSize() > 0;
  }

  /** Returns the largest number that divides the size of every sector. */
  public long sectorStep() {
    long step = 0;
    for (Sectors.Run run : sectors().runs()) {
      step = Saturating.gcd(step, run.size());
    }
    return step;
  }

  public List<String> preferredOrder() {
    List<String> names = new ArrayList<>();
    for (PlannedLeaf leaf : leaves) {
      names.add(leaf.name());
    }
    return names;
  }

  /** Returns the static groups whose {@code span} lists a leaf. */
  public List<Partition> staticGroupsOf(PlannedLeaf leaf) {
    List<Partition> listing = new ArrayList<>();
    for (Partition partition : statics) {
      if (partition.role().has(Role.Trait.GROUP) && partition.span().contains(leaf.name())) {
        listing.add(partition);
      }
    }
    // The shares that `sub_partitions` gives lie side by side, and none of them holds its members.
    List<Partition> holding = new ArrayList<>(listing);
    for (Partition group : listing) {
      for (Partition other : listing) {
        if (group.overlap(other) == 0) {
          holding.remove(group);
        }
      }
    }
    return holding;
  }

  /** Tells whether a partition ends at a sector boundary, however little its rules ask for. */
  public boolean grows(OuterPartition outer) {
    return outer.needsWholeSectors() && !outer.isStatic() && !isPadded(outer);
  }

  /**
   * Tells whether a bootloader keeps its size, since whole sectors would be too many to protect.
   */
  public boolean isPadded(OuterPartition outer) {
    long limit = region().memory().protectLimit();
    return outer.role().is(Role.Kind.BOOTLOADER)
        && limit > 0
        && outer.members().size() == 1
        && Saturating.roundUp(outer.growingMember().bytes(), sectorStep()) > limit;
  }
}
