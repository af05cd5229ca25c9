package dev.pmtool.model.device;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What the user says about a device apart from its layout, by source. This is where the sources get
 * their order: flags, a regions file, the layout's own file, and last the chip or board.
 *
 * @param boot from flags and Kconfig
 * @param settingsOnNvs from Kconfig
 * @param regionsFile the regions of {@code --regions-file}
 * @param hardware the regions of a chip, then those of a board; the first that knows a fact counts
 */
public record Facts(
    DeviceFlags flags,
    Boot boot,
    boolean settingsOnNvs,
    List<Region> regionsFile,
    List<Region> hardware) {
  public static final Facts NONE =
      new Facts(DeviceFlags.NONE, Boot.UNKNOWN, false, List.of(), List.of());

  public Facts {
    regionsFile = List.copyOf(regionsFile);
    hardware = List.copyOf(hardware);
  }

  /** Returns the facts less the flags for memories, which may name what another layout lacks. */
  public Facts withoutFlags() {
    return new Facts(DeviceFlags.NONE, boot, settingsOnNvs, regionsFile, hardware);
  }

  /** Returns the facts with the regions of one more, weakest, source. */
  public Facts withHardware(List<Region> more) {
    List<Region> all = new ArrayList<>(hardware);
    all.addAll(more);
    return new Facts(flags, boot, settingsOnNvs, regionsFile, all);
  }

  /**
   * Returns a device with these facts filled in. Its regions keep their extents, but for flash
   * whose extent was only inferred.
   *
   * @throws Refusal if a flag does not suit the device
   */
  public Device applyTo(Device given) {
    Device device =
        new Device(
            given.regions(), boot.orElse(given.boot()), settingsOnNvs || given.settingsOnNvs());
    for (Region source : regionsFile) {
      Optional<Region> region = device.regionMeant(source.name());
      if (region.isPresent()) {
        device = device.with(region.get().preferring(source));
      }
    }
    for (Region source : hardware) {
      Optional<Region> region = device.regionMeant(source.name());
      if (region.isPresent()) {
        device = device.with(bounded(region.get(), source).completedBy(source));
      }
    }
    return flags.applyTo(device);
  }

  private static Region bounded(Region region, Region known) {
    if (!region.inferred()
        || !region.memory().isFlash()
        || region.base() < known.base()
        || region.base() >= known.end()) {
      return region;
    }
    return region.withExtent(known.base(), known.size());
  }
}
