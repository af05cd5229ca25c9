package dev.pmtool.solver.safe.model;

import dev.pmtool.model.device.Sectors;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.layout.Role;
import dev.pmtool.model.layout.Role.Trait;
import dev.pmtool.model.text.Bytes;
import dev.pmtool.solver.constraint.NoOverlap;
import dev.pmtool.solver.graph.Area;
import dev.pmtool.solver.graph.Saturating;
import dev.pmtool.solver.safe.plan.OuterPartition;
import dev.pmtool.solver.safe.plan.RegionPlan;
import java.util.ArrayList;
import java.util.List;

/** The parts of a region that static partitions and reserved areas leave for the others. */
final class FreeSpace {
  private final RegionPlan regionPlan;
  private final List<Partition> inTheWay = new ArrayList<>();
  private final List<Area> all;

  FreeSpace(RegionPlan regionPlan, Requirements requirements) {
    this.regionPlan = regionPlan;
    List<Partition> frozen = new ArrayList<>();
    for (Partition partition : regionPlan.statics()) {
      Role role = partition.role();
      if (role.has(Trait.RESERVED)) {
        String sentence = "the reserved area `" + partition.name() + "` takes " + partition.range();
        if (requirements.has(
            Requirement.Kind.RESERVED_AREA, partition.name(), partition.at(), sentence)) {
          inTheWay.add(partition);
        }
      } else if (!partition.isFiller()
          && partition.size() > 0
          && (!role.has(Trait.GROUP) || role.has(Trait.NON_SECURE))) {
        frozen.add(partition);
      }
    }
    if (!frozen.isEmpty()
        && requirements.has(
            Requirement.Kind.STATIC_PARTITIONS,
            regionPlan.region().name(),
            frozen.get(0).at().wholeFile(),
            whatIsLeftBy(frozen))) {
      inTheWay.addAll(frozen);
    }
    all = List.copyOf(gapsAmong(inTheWay, NoOverlap.Side.EITHER));
  }

  private String whatIsLeftBy(List<Partition> frozen) {
    List<Area> gaps = gapsAmong(frozen, NoOverlap.Side.EITHER);
    String subject = "the static partitions leave ";
    if (gaps.isEmpty()) {
      return subject + "nothing of `" + regionPlan.region().name() + "` free";
    }
    Area largest = Area.largest(gaps, gaps.get(0));
    return subject
        + (gaps.size() == 1 ? "one gap" : gaps.size() + " gaps")
        + " in `"
        + regionPlan.region().name()
        + (gaps.size() == 1 ? "`: " : "`; the largest is ")
        + largest
        + ", "
        + Bytes.amount(largest.size());
  }

  /** Returns where a partition may lie that is in no static slot. */
  List<Area> all() {
    return all;
  }

  /** Returns the same, less the TrustZone granules of the other side's static partitions. */
  List<Area> forSide(NoOverlap.Side side) {
    return side == NoOverlap.Side.EITHER ? all : gapsAmong(inTheWay, side);
  }

  private List<Area> gapsAmong(List<Partition> partitions, NoOverlap.Side side) {
    List<Partition> taken = new ArrayList<>();
    long granule = regionPlan.region().memory().secureGranule();
    for (Partition partition : partitions) {
      Role role = partition.role();
      if (role.needsWholeSectors()) {
        taken.add(widened(partition, regionPlan.sectors()));
      } else if (!role.has(Trait.GROUP)) {
        taken.add(widened(partition, Sectors.uniform(1)));
      }
      if (granule > 0
          && side != NoOverlap.Side.EITHER
          && role.has(side == NoOverlap.Side.SECURE ? Trait.NON_SECURE : Trait.SECURE)) {
        taken.add(widened(partition, Sectors.uniform(granule)));
      }
      if (role.has(Trait.MCUBOOT) && regionPlan.region().memory().protectBlock() > 0) {
        taken.add(lockedBy(partition));
      }
    }
    return Area.gaps(regionPlan.region(), taken);
  }

  /** Returns what the members of a static slot leave of it. Its padding is kept if it can be. */
  List<Area> inSlot(OuterPartition slot) {
    List<Partition> taken = new ArrayList<>();
    for (Partition partition : regionPlan.statics()) {
      if (!partition.isFiller() || slot.members().size() == 1) {
        taken.add(partition);
      }
    }
    Partition whole = slot.partition();
    return new Area(whole.address(), whole.end()).without(taken);
  }

  /** Returns where a container may lie, which has nothing but padding between its members. */
  List<Area> forContainers() {
    return Area.gaps(regionPlan.region(), inTheWay);
  }

  /** Cuts areas wherever the size of the sectors changes. */
  static List<Area> alikeSectors(Sectors sectors, List<Area> areas) {
    List<Area> cut = new ArrayList<>();
    for (Area area : areas) {
      long start = area.start();
      for (Sectors.Run run : sectors.within(area.start(), area.end())) {
        long end = Math.min(area.end(), sectors.floor(start) + run.count() * run.size());
        cut.add(new Area(start, end));
        start = end;
      }
    }
    return cut;
  }

  /**
   * Returns what the lowest new partition must start on. A static MCUboot with no static slot above
   * it locks whole blocks up to that one.
   */
  long firstStep() {
    for (Partition partition : inTheWay) {
      if (partition.role().has(Trait.MCUBOOT) && nextStatic(partition) < 0) {
        return Math.max(1, regionPlan.region().memory().protectBlock());
      }
    }
    return 1;
  }

  /** A shipped MCUboot also locks the padding behind it, so nothing can be written there. */
  private Partition lockedBy(Partition mcuboot) {
    long next = nextStatic(mcuboot);
    long end =
        next >= 0
            ? next
            : Saturating.roundUp(mcuboot.end(), regionPlan.region().memory().protectBlock());
    return Partition.of(
        mcuboot.name(), mcuboot.region(), mcuboot.address(), end - mcuboot.address(), mcuboot.at());
  }

  /** Returns the start of the static partition that follows one, or -1 if no static slot does. */
  private long nextStatic(Partition below) {
    long next = Long.MAX_VALUE;
    boolean slot = false;
    for (Partition other : regionPlan.statics()) {
      if (other.address() >= below.end() && other.size() > 0 && !other.isFiller()) {
        next = Math.min(next, other.address());
        slot |= other.role().is(Role.Kind.SLOT);
      }
    }
    return slot ? next : -1;
  }

  private static Partition widened(Partition partition, Sectors grid) {
    long start = grid.floor(partition.address());
    return Partition.of(
        partition.name(),
        partition.region(),
        start,
        grid.ceiling(partition.end()) - start,
        partition.at());
  }
}
