package dev.pmtool.formats.dts.partition;

import dev.pmtool.formats.dts.hardware.Addresses;
import dev.pmtool.formats.dts.syntax.DtNode;
import dev.pmtool.formats.dts.syntax.DtProperty;
import dev.pmtool.formats.dts.syntax.Shape;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.text.Bytes;
import org.jspecify.annotations.Nullable;

/**
 * Finds each {@code zephyr,mapped-partition} that Zephyr would link at another address than the one
 * it lies at.
 */
final class MappedPartitions {
  private MappedPartitions() {}

  /**
   * Reports an error if the memory, or a node between it and the partition, lacks {@code ranges}
   * and so changes its address.
   */
  static void checkRanges(DtNode node, Partition partition, Addresses addresses, Log log) {
    DtNode gap = node.isCompatible(PartitionNodes.MAPPED) ? withoutRanges(node) : null;
    if (gap == null) {
      return;
    }
    long linked = addresses.translated(node).get(0).address().longValue();
    if (linked != partition.address()) {
      String label = gap.labels().isEmpty() ? "" : " (`" + gap.reference() + "`)";
      log.report(
          Diagnostic.error(
                  Code.MISSING,
                  gap.at(),
                  gap.describe()
                      + label
                      + " lacks `ranges`"
                      + (gap.has("reg") ? " with its address" : "")
                      + ", so the mapped partitions in it link at their bare offsets")
              .note(
                  node.at(),
                  "`"
                      + partition.name()
                      + "` lies at "
                      + Bytes.hex(partition.address())
                      + ", but links at "
                      + Bytes.hex(linked))
              .hint(
                  gap.has("reg")
                      ? "give it `ranges = <0x0 ADDRESS SIZE>;` with the values of its `reg`"
                      : "give it `ranges;`"));
    }
  }

  /**
   * Returns the nearest node that does not pass a partition's address on; null if there is none, or
   * an overlay does not show it.
   */
  private static @Nullable DtNode withoutRanges(DtNode partition) {
    DtNode memory = PartitionNodes.memoryOf(partition);
    for (DtNode above = partition.parent();
        above != null && above.isWithin(memory) && !above.isExternal();
        above = above.parent()) {
      DtProperty ranges = above.property("ranges");
      if (ranges == null || (above.equals(memory) && ranges.shape() == Shape.EMPTY)) {
        return above;
      }
    }
    return null;
  }
}
