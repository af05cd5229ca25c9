package dev.pmtool.analysis.check;

import dev.pmtool.model.device.Memory;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.layout.Role;
import dev.pmtool.model.layout.Role.Trait;
import java.util.Optional;

/**
 * What an MCUboot behind b0 write-protects. It may run from either of b0's slots, so it locks all
 * flash from the start of the first up to its own primary slot, rounded up to a whole block.
 *
 * @param first {@code s0}, the slot that holds MCUboot
 */
public record LockedSlots(Partition mcuboot, Partition first, Partition primary) {
  /**
   * Returns them if a layout has such an MCUboot, on a chip that can lock. It needs no addresses.
   */
  public static Optional<LockedSlots> of(Layout layout) {
    Partition mcuboot = null;
    Partition primary = null;
    for (Partition partition : layout.partitions()) {
      Role.Pair pair = partition.role().pair();
      if (partition.role().has(Trait.MCUBOOT)) {
        mcuboot = partition;
      } else if (pair != null && pair.primary() && pair.image() == 0) {
        primary = partition;
      }
    }
    if (mcuboot == null || primary == null || !primary.region().equals(mcuboot.region())) {
      return Optional.empty();
    }
    // Where a chip limits the lock, two slots rarely fit under it, so such builds go without.
    Memory memory = layout.regionOf(mcuboot).memory();
    if (memory.protectBlock() == 0 || memory.protectLimit() > 0) {
      return Optional.empty();
    }
    for (Partition slot : layout.partitions()) {
      if (slot.role().has(Trait.B0_SLOT) && mcuboot.role().within().contains(slot.name())) {
        return Optional.of(new LockedSlots(mcuboot, slot, primary));
      }
    }
    return Optional.empty();
  }

  /** Tells whether a partition is written at run time, and so must lie outside the locked flash. */
  public boolean mustAvoid(Partition partition) {
    return partition.region().equals(primary.region())
        && partition.role().isErasedAlone()
        && !partition.role().has(Trait.B0_SLOT)
        && !partition.name().equals(primary.name());
  }
}
