package dev.pmtool.analysis.check;

import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.layout.Role;
import dev.pmtool.model.layout.Role.Trait;
import java.util.Optional;

/** Finds the image that the chip starts after a reset. It needs only roles, and no addresses. */
public final class FirstImage {
  private static final int NEVER = Integer.MAX_VALUE;

  private FirstImage() {}

  /** Returns {@code b0} or {@code b0n}, else the bootloader, else TF-M, else the application. */
  public static Optional<Partition> of(Layout layout) {
    Partition first = null;
    int best = NEVER;
    for (Partition partition : layout.partitions()) {
      int rank = rank(partition.role());
      if (rank < best && layout.regionOf(partition).memory().isFlash()) {
        first = partition;
        best = rank;
      }
    }
    return Optional.ofNullable(first);
  }

  private static int rank(Role role) {
    Role.Pair pair = role.pair();
    boolean[] order = {
      role.has(Trait.B0) || role.has(Trait.B0N),
      role.has(Trait.MCUBOOT),
      role.is(Role.Kind.BOOTLOADER),
      role.has(Trait.TFM),
      role.has(Trait.APPLICATION),
      // With no bootloader, a devicetree gives the application the primary slot's label.
      pair != null && pair.primary() && pair.image() == 0 && pair.partner() == null
    };
    for (int rank = 0; rank < order.length; rank++) {
      if (order[rank]) {
        return rank;
      }
    }
    return NEVER;
  }
}
