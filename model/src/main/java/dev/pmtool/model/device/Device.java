package dev.pmtool.model.device;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * All that pm knows of the hardware that a layout is for: its memories, and how it boots.
 *
 * @param settingsOnNvs the firmware is known to keep Zephyr's settings in NVS
 */
public record Device(List<Region> regions, Boot boot, boolean settingsOnNvs) {
  /** How many regions a file may describe. */
  public static final int MAX_REGIONS = 256;

  public Device {
    regions = List.copyOf(regions);
  }

  /** Creates a device whose storage drivers are unknown. */
  public Device(List<Region> regions, Boot boot) {
    this(regions, boot, false);
  }

  /** Returns a device whose bootloader's settings are unknown. */
  public static Device of(List<Region> regions) {
    return new Device(regions, Boot.UNKNOWN);
  }

  public Optional<Region> region(String name) {
    for (Region region : regions) {
      if (region.name().equals(name)) {
        return Optional.of(region);
      }
    }
    return Optional.empty();
  }

  public Device withRegions(List<Region> others) {
    return new Device(others, boot, settingsOnNvs);
  }

  public Device withBoot(Boot other) {
    return new Device(regions, other, settingsOnNvs);
  }

  /** Returns the device with another region in place of the one of that name. */
  public Device with(Region changed) {
    List<Region> all = new ArrayList<>();
    for (Region region : regions) {
      all.add(region.name().equals(changed.name()) ? changed : region);
    }
    return withRegions(all);
  }

  /**
   * Returns the region that a flag or another file means by a name. In a layout that has other
   * names, such as a devicetree, Partition Manager's stand for the only memory of their sort.
   */
  public Optional<Region> regionMeant(String name) {
    boolean usual =
        name.equals(Region.FLASH) || name.equals(Region.SRAM) || name.equals(Region.EXTERNAL_FLASH);
    if (!usual || region(name).isPresent() || region(Region.FLASH).isPresent()) {
      return region(name);
    }
    List<Region> alike = new ArrayList<>();
    for (Region region : regions) {
      if (region.memory().kind() == RegionNames.kindOf(name)) {
        alike.add(region);
      }
    }
    return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
  }

  public List<String> reservedNames() {
    List<String> names = new ArrayList<>();
    for (Region region : regions) {
      for (ReservedArea area : region.memory().reserved()) {
        names.add(area.name());
      }
    }
    return names;
  }
}
