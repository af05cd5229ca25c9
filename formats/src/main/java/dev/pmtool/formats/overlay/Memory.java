package dev.pmtool.formats.overlay;

import dev.pmtool.model.layout.Region;
import java.util.List;
import java.util.stream.Stream;

/**
 * A node of the board, and the nodes that the overlay puts into it.
 *
 * @param label the node label by which the board knows it
 * @param base the address from which the areas' offsets count
 */
record Memory(Region region, String label, Kind kind, long base, List<Area> areas) {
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

  /** Returns every node, each ahead of its children. */
  Stream<Area> allAreas() {
    return areas.stream().flatMap(Area::tree);
  }
}
