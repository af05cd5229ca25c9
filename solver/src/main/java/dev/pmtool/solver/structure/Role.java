package dev.pmtool.solver.structure;

/** What a partition is for. */
public enum Role {
  /** Code or tables that an update does not replace. */
  BOOTLOADER,
  /** Where a bootloader expects a whole image. */
  SLOT,
  /** An image, or a part of one. */
  IMAGE,
  /** Keys and counters that are written once. */
  PROVISIONING,
  /** Stored data. Whatever pm does not recognise is taken for this, as it has the most to lose. */
  STORAGE,
  /** Padding, or the rest of a region. */
  FILLER
}
