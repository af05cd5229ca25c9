package dev.pmtool.solver.check;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Severity;
import dev.pmtool.model.layout.Bytes;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.layout.Region;
import dev.pmtool.solver.structure.Role;
import dev.pmtool.solver.structure.Structure;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Finds partitions that claim the same bytes, or bytes outside what should hold them. */
final class Overlaps {
  private final Structure structure;
  private final Severity severity;
  private final Log log;

  /** Creates a check that reports overlaps with the given severity. */
  Overlaps(Structure structure, Severity severity, Log log) {
    this.structure = structure;
    this.severity = severity;
    this.log = log;
  }

  void check(Region region) {
    List<Partition> open = new ArrayList<>();
    for (Partition partition : structure.partitionsIn(region.name())) {
      checkBounds(partition, region);
      checkContainers(partition);
      open.removeIf(earlier -> earlier.end() <= partition.address());
      if (partition.size() > 0) {
        // One report a partition keeps the messages linear; the gravest is the one to make.
        open.stream()
            .filter(earlier -> clash(earlier, partition))
            .min(Comparator.comparing(Partition::isFiller))
            .ifPresent(earlier -> report(earlier, partition));
        open.add(partition);
      }
    }
  }

  private void checkBounds(Partition partition, Region region) {
    if (!region.inferred()
        && (partition.address() < region.base() || partition.end() > region.end())) {
      log.report(
          Diagnostic.error(
                  Code.OUT_OF_BOUNDS,
                  partition.at(),
                  "%s leaves region `%s` (%s) by %s"
                      .formatted(
                          describe(partition),
                          region.name(),
                          region.range(),
                          Bytes.amount(outside(partition, region.base(), region.end()))))
              .note("the memory has no such addresses: access fails, or reaches something else"));
    }
  }

  private void checkContainers(Partition member) {
    for (Partition container : structure.containersOf(member)) {
      // One of `sub_partitions` is a share of its member, so it is the smaller of the two.
      boolean share = structure.isMereGroup(container) && member.covers(container);
      if (member.size() > 0 && !container.covers(member) && !share) {
        Diagnostic fault =
            Diagnostic.error(
                    Code.OUT_OF_BOUNDS,
                    member.at(),
                    "%s leaves its container %s by %s"
                        .formatted(
                            describe(member),
                            describe(container),
                            Bytes.amount(outside(member, container.address(), container.end()))))
                .note(
                    container.at(), "whatever uses `" + container.name() + "` misses those bytes");
        log.report(structure.isMereGroup(container) ? fault.as(Severity.WARNING) : fault);
      }
    }
  }

  private static long outside(Partition partition, long start, long end) {
    long inside = Math.min(partition.end(), end) - Math.max(partition.address(), start);
    return partition.size() - Math.max(0, inside);
  }

  private boolean clash(Partition a, Partition b) {
    return !structure.areNested(a, b) && !mayShare(a, b) && !mayShare(b, a);
  }

  /** Where a mere group meets something foreign, one of its members does too, and is reported. */
  private boolean mayShare(Partition a, Partition b) {
    return structure.isMereGroup(a)
        || (a.isPadding() && b.isContainer())
        || (structure.isWrapper(a)
            && structure.isWrapper(b)
            && structure.slotAround(a).isPresent());
  }

  private void report(Partition first, Partition second) {
    Diagnostic overlap =
        Diagnostic.error(
            Code.OVERLAP,
            second.at(),
            "%s overlaps %s by %s"
                .formatted(describe(second), describe(first), Bytes.amount(first.overlap(second))));
    if (first.isFiller() || second.isFiller()) {
      Partition filler = first.isFiller() ? first : second;
      log.report(
          overlap
              .note(filler.at(), "`" + filler.name() + "` only stands for what is left over")
              .as(Severity.WARNING));
    } else {
      log.report(overlap.note(first.at(), consequence(first, second)).as(severity));
    }
  }

  private String consequence(Partition first, Partition second) {
    if (structure.role(first) == Role.SLOT && structure.role(second) != Role.SLOT) {
      return "`%s` is a slot, so an update erases `%s`".formatted(first.name(), second.name());
    }
    return "writing to one destroys what the other holds";
  }

  private static String describe(Partition partition) {
    return "`" + partition.name() + "` (" + partition.range() + ")";
  }
}
