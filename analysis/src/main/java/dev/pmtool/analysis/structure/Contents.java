package dev.pmtool.analysis.structure;

import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.layout.Role;

/** What a partition holds, which decides what a shipped device loses if it moves. */
public enum Contents {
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
  FILLER;

  /** Returns what a partition's role says that it holds. */
  public static Contents of(Partition partition) {
    Role role = partition.role();
    if (role.has(Role.Trait.FILLER)) {
      return FILLER;
    }
    if (role.is(Role.Kind.BOOTLOADER)
        || role.has(Role.Trait.MCUBOOT)
        || role.has(Role.Trait.MBR)
        || role.has(Role.Trait.BOOTLOADER_GROUP)) {
      return BOOTLOADER;
    }
    if (role.has(Role.Trait.IMAGE)) {
      return IMAGE;
    }
    if (role.is(Role.Kind.SLOT) || role.pair() != null) {
      return SLOT;
    }
    return role.has(Role.Trait.PROVISION) ? PROVISIONING : STORAGE;
  }
}
