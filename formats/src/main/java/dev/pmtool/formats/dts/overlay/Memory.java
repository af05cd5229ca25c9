package dev.pmtool.formats.dts.overlay;

import dev.pmtool.formats.dts.syntax.DtNode;
import dev.pmtool.model.device.Region;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A node of the board, and the nodes that the overlay puts into it.
 *
 * @param label what follows {@code &} to open it
 * @param base the address from which the areas' offsets count
 * @param node null if pm does not see the board
 */
record Memory(
    Region region, String label, Kind kind, long base, List<Area> areas, @Nullable DtNode node) {
  /** How the areas of a memory are spelt. */
  enum Kind {
    /** Partitions that are each a {@code zephyr,mapped-partition}. */
    MAPPED,
    /** Partitions in a {@code fixed-partitions} table. */
    FIXED,
    /** Plain children of RAM. */
    RAM,
    /** Plain children of the UICR, which holds the OTP area. */
    UICR;

    boolean hasPartitions() {
      return this == MAPPED || this == FIXED;
    }
  }

  Memory {
    areas = List.copyOf(areas);
  }

  Memory withAreas(List<Area> others) {
    return new Memory(region, label, kind, base, others, node);
  }

  /** Returns every node, each ahead of its children. */
  Stream<Area> allAreas() {
    return areas.stream().flatMap(Area::tree);
  }
}
