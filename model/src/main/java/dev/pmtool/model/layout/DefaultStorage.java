package dev.pmtool.model.layout;

import java.util.List;
import java.util.Optional;

/** Finds the partition that Zephyr's drivers and samples open as {@code storage_partition}. */
public final class DefaultStorage {
  /** Its node label. */
  public static final String NODE_LABEL = "storage_partition";

  /** The group of on-chip storage that TF-M lets the application use. */
  public static final String NON_SECURE = "nonsecure_storage";

  static final String SETTINGS = "settings_storage";

  /** Partition Manager's {@code flash_map_pm.h} takes the first of these that exists. */
  static final List<String> CANDIDATES =
      List.of(SETTINGS, "littlefs_storage", "nvs_storage", "zms_storage");

  private DefaultStorage() {}

  /**
   * Returns the partition that gets the label in an overlay. TF-M opens just the on-chip addresses
   * of that node to the application, so with TF-M it must cover all of the application's storage.
   */
  public static Optional<Partition> inDevicetree(Layout layout) {
    Optional<Partition> today = inFirmware(layout);
    if (!hasTfm(layout) || today.filter(DevicetreeParams::isDefaultStorage).isPresent()) {
      return today;
    }
    return usable(layout, NON_SECURE)
        .or(() -> today)
        .filter(partition -> layout.regionOf(partition).isOnChipFlash());
  }

  /** Returns what C code gets by that name where the layout comes from. */
  public static Optional<Partition> inFirmware(Layout layout) {
    for (Partition partition : layout.partitions()) {
      if (DevicetreeParams.isDefaultStorage(partition)) {
        return Optional.of(partition);
      }
    }
    return CANDIDATES.stream().flatMap(name -> usable(layout, name).stream()).findFirst();
  }

  /** Tells whether a layout with Partition Manager's names has TF-M. */
  public static boolean hasTfm(Layout layout) {
    return layout.partitions().stream().map(Partition::name).anyMatch(SdkNames::showsTfm);
  }

  /** A partition that came from a devicetree has all the labels that it is meant to have. */
  private static Optional<Partition> usable(Layout layout, String name) {
    return layout
        .partition(name)
        .filter(partition -> DevicetreeParams.nodeLabels(partition).isEmpty());
  }
}
