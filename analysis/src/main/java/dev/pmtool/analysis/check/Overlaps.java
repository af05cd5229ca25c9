package dev.pmtool.analysis.check;

import static dev.pmtool.analysis.check.LayoutFault.describe;

import dev.pmtool.analysis.check.LayoutFault.Kind;
import dev.pmtool.analysis.structure.Structure;
import dev.pmtool.model.device.Region;
import dev.pmtool.model.device.ReservedArea;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Severity;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.layout.Role;
import dev.pmtool.model.layout.Role.Trait;
import dev.pmtool.model.text.Bytes;
import java.util.ArrayList;
import java.util.List;

/** Finds partitions that claim the same bytes, or bytes outside what should hold them. */
final class Overlaps {
  private final Structure structure;
  private final List<LayoutFault> faults;

  Overlaps(Structure structure, List<LayoutFault> faults) {
    this.structure = structure;
    this.faults = faults;
  }

  void check() {
    for (Region region : structure.layout().regions()) {
      List<Partition> open = new ArrayList<>();
      for (Partition partition : structure.partitionsIn(region.name())) {
        checkBounds(partition, region);
        checkContainers(partition);
        if (partition.size() > 0) {
          open = checkAgainst(open, partition);
        }
      }
      for (ReservedArea area : region.memory().reserved()) {
        checkReserved(area, region);
      }
    }
  }

  /**
   * Reports a partition's gravest overlap with those that start before it; one report each keeps
   * the messages few. Returns those that a later partition could still overlap.
   */
  private List<Partition> checkAgainst(List<Partition> earlier, Partition partition) {
    List<Partition> open = new ArrayList<>();
    Partition worst = null;
    for (Partition other : earlier) {
      if (other.end() > partition.address()) {
        open.add(other);
        if ((worst == null || (isFiller(worst) && !isFiller(other))) && clash(other, partition)) {
          worst = other;
        }
      }
    }
    if (worst != null) {
      boolean swap = isWhole(partition) && !isWhole(worst);
      report(swap ? worst : partition, swap ? partition : worst);
    }
    open.add(partition);
    return open;
  }

  private void checkBounds(Partition partition, Region region) {
    if (!region.inferred()
        && (partition.address() < region.base() || partition.end() > region.end())) {
      Diagnostic error =
          Diagnostic.error(
              Code.OUT_OF_BOUNDS,
              partition.at(),
              describe(partition)
                  + " leaves region `"
                  + region.name()
                  + "` ("
                  + region.range()
                  + ") by "
                  + Bytes.amount(outside(partition, region.base(), region.end())));
      faults.add(
          LayoutFault.of(
              Kind.LEAVES_REGION,
              isFiller(partition)
                  ? tolerated(error, partition)
                  : error.note(
                      "the memory has no such addresses: access fails, or reaches something else"),
              partition));
    }
  }

  private void checkContainers(Partition member) {
    for (Partition container : structure.containersOf(member)) {
      boolean group = container.role().has(Trait.GROUP);
      // One of `sub_partitions` is a share of its members, so it may be smaller than one of them.
      if (member.size() > 0 && !container.covers(member) && !(group && member.covers(container))) {
        Diagnostic error =
            Diagnostic.error(
                    Code.OUT_OF_BOUNDS,
                    member.at(),
                    describe(member)
                        + " leaves its container "
                        + describe(container)
                        + " by "
                        + Bytes.amount(outside(member, container.address(), container.end())))
                .note(
                    container.at(), "whatever uses `" + container.name() + "` misses those bytes");
        faults.add(
            LayoutFault.of(
                Kind.LEAVES_CONTAINER,
                group || isFiller(member) ? error.as(Severity.WARNING) : error,
                member,
                container));
      }
    }
  }

  /** An area that has a partition of its own is checked as that partition. */
  private void checkReserved(ReservedArea area, Region region) {
    List<Partition> there = structure.touching(region.name(), area.address(), area.end());
    List<Partition> reported = new ArrayList<>();
    for (Partition partition : there) {
      if (partition.role().has(Trait.RESERVED) && partition.name().equals(area.name())) {
        if (partition.address() <= area.address() && area.end() <= partition.end()) {
          return;
        }
        reported.add(partition);
      }
    }
    for (Partition partition : there) {
      boolean harmless =
          partition.size() == 0 || isFiller(partition) || partition.role().has(Trait.GROUP);
      for (Partition outer : reported) {
        harmless |= outer.name().equals(partition.name()) || structure.holds(outer, partition);
      }
      if (!harmless) {
        reported.add(partition);
        Diagnostic error =
            Diagnostic.error(
                    Code.OVERLAP,
                    partition.at(),
                    describe(partition) + " overlaps " + area.describe())
                .note(area.at(), "writing there destroys what `" + area.name() + "` holds");
        faults.add(LayoutFault.of(Kind.IN_RESERVED_AREA, error, partition));
      }
    }
  }

  private static long outside(Partition partition, long start, long end) {
    long inside = Math.min(partition.end(), end) - Math.max(partition.address(), start);
    return partition.size() - Math.max(0, inside);
  }

  private boolean clash(Partition a, Partition b) {
    return !mayShare(a, b) && !mayShare(b, a) && !structure.areNested(a, b);
  }

  /** Tells whether the first may overlap the second. A group leaves that to its members. */
  private boolean mayShare(Partition a, Partition b) {
    boolean ownsBytes = a.role().has(Trait.OWNS_GAPS) && !structure.isMereGroup(a);
    return (a.role().has(Trait.GROUP) && !ownsBytes)
        || a.role().has(Trait.MAY_OVERLAP)
        || (a.isPadding() && b.isContainer())
        || (isFiller(a) && b.role().has(Trait.RESERVED))
        || (structure.isWrapper(a)
            && structure.isWrapper(b)
            && structure.slotAround(a).isPresent());
  }

  private void report(Partition subject, Partition other) {
    Diagnostic overlap =
        Diagnostic.error(
            Code.OVERLAP,
            subject.at(),
            describe(subject)
                + " overlaps "
                + describe(other)
                + " by "
                + Bytes.amount(other.overlap(subject)));
    Kind kind = Kind.OVERLAP;
    if (isFiller(subject) || isFiller(other)) {
      overlap = tolerated(overlap, isFiller(other) ? other : subject);
    } else if (isWhole(other) && !isWhole(subject)) {
      kind = other.role().has(Trait.RESERVED) ? Kind.IN_RESERVED_AREA : Kind.FOREIGN_MEMBER;
      overlap = overlap.note(other.at(), consequence(subject, other));
    } else {
      overlap = overlap.note(other.at(), "writing to one destroys what the other holds");
    }
    boolean onPurpose =
        subject.role().has(Trait.OVERLAP_IS_DOUBTFUL)
            || other.role().has(Trait.OVERLAP_IS_DOUBTFUL);
    faults.add(
        LayoutFault.of(kind, onPurpose ? overlap.as(Severity.WARNING) : overlap, subject, other));
  }

  private static String consequence(Partition intruder, Partition whole) {
    String name = "`" + whole.name() + "`";
    if (whole.role().is(Role.Kind.SLOT)) {
      return name + " is a slot, so an update erases `" + intruder.name() + "`";
    }
    String what = whole.role().has(Trait.RESERVED) ? "a reserved area" : "a bootloader";
    return name + " is " + what + ", which writing to `" + intruder.name() + "` destroys";
  }

  private static Diagnostic tolerated(Diagnostic fault, Partition filler) {
    return fault
        .note(filler.at(), "`" + filler.name() + "` only stands for what is left over")
        .as(Severity.WARNING);
  }

  /** Tells whether all of a partition's bytes are in use, whatever its members. */
  private static boolean isWhole(Partition partition) {
    Role role = partition.role();
    return role.is(Role.Kind.SLOT) || role.is(Role.Kind.BOOTLOADER) || role.has(Trait.RESERVED);
  }

  private static boolean isFiller(Partition partition) {
    return partition.role().has(Trait.FILLER);
  }
}
