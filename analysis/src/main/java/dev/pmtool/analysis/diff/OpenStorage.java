package dev.pmtool.analysis.diff;

import dev.pmtool.model.layout.DefaultStorage;
import dev.pmtool.model.layout.DevicetreeParams;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import java.util.Optional;

/** With TF-M, the application can reach only the storage that TF-M opens to it. */
final class OpenStorage {
  private OpenStorage() {}

  /** Tells whether a shipped partition was open to the application, and its bytes no longer are. */
  static boolean closes(Partition old, Pairing pairing) {
    Layout shipped = pairing.before().layout();
    Layout update = pairing.after().layout();
    if (old.isContainer()
        || pairing.before().keepsNothing(old)
        || openIn(shipped).filter(open -> open.covers(old)).isEmpty()
        || !hasTfm(shipped)) {
      return false;
    }
    // A Partition Manager file may pin a member and leave its group to the rules.
    if (!isDevicetree(update) && openIn(update).isEmpty()) {
      return false;
    }
    Memories memories = pairing.memories();
    return openIn(update)
        .filter(open -> memories.ofNew(open).covers(memories.ofOld(old)))
        .isEmpty();
  }

  /**
   * Tells whether a partition that a move to devicetree drops is also closed to the application.
   */
  static boolean isLeftOut(Partition old, Pairing pairing) {
    return !isDevicetree(pairing.before().layout())
        && isDevicetree(pairing.after().layout())
        && closes(old, pairing);
  }

  private static boolean isDevicetree(Layout layout) {
    return layout.hasParamsStarting(DevicetreeParams.NODE_LABELS);
  }

  private static boolean hasTfm(Layout layout) {
    return DefaultStorage.hasTfm(layout) || layout.partition("slot0_s_partition").isPresent();
  }

  /** Returns the on-chip partition that TF-M would open to the application. */
  private static Optional<Partition> openIn(Layout layout) {
    return layout.partitions().stream()
        .filter(DevicetreeParams::isDefaultStorage)
        .findFirst()
        .or(
            () ->
                layout
                    .partition(DefaultStorage.NON_SECURE)
                    .filter(group -> DevicetreeParams.nodeLabels(group).isEmpty()))
        .filter(open -> layout.regionOf(open).isOnChipFlash());
  }
}
