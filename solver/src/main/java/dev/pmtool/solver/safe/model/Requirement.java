package dev.pmtool.solver.safe.model;

import dev.pmtool.model.source.Position;

/**
 * A rule of the user's or a fact of the device, behind one or more constraints.
 *
 * @param subject the partition or reserved area that it is about
 * @param sentence how a message states it; no two of one model are the same
 */
public record Requirement(Kind kind, String subject, Position at, String sentence) {
  /** What could be changed to lift it. */
  public enum Kind {
    /** A partition and its size. */
    SIZE,
    /** An anchor, an alignment, an address or a container. */
    RULE,
    STATIC_PARTITIONS,
    RESERVED_AREA,
    SWAP_MODE,
    SECTOR_LIMIT,
    /** The driver that keeps the settings. */
    SETTINGS_BACKEND,
    /** Something that the chip demands, and no flag changes. */
    CHIP
  }
}
