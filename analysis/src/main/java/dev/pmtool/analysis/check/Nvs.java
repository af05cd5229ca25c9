package dev.pmtool.analysis.check;

import dev.pmtool.model.device.Device;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.layout.Role;

/** What Zephyr's NVS needs of its sectors, which the checks and the safe solver share. */
public final class Nvs {
  /** Settings on NVS keep a sector's size in 16 bits, and refuse to start with this or more. */
  public static final long TOO_LARGE_SECTOR = 0x10000;

  /** Says so in a message. */
  public static final String LIMIT = "NVS needs sectors of under 64 KiB";

  private Nvs() {}

  /** Tells whether the firmware is known to keep NVS in a partition of this role. */
  public static boolean isIn(Role role, Device device) {
    return device.settingsOnNvs() && mayBeIn(role);
  }

  /** Tells whether NVS, if the firmware has it, would use a partition of this role. */
  public static boolean mayBeIn(Role role) {
    return role.is(Role.Kind.STORAGE) && role.has(Role.Trait.MAY_HOLD_NVS);
  }

  /** Returns the largest of a partition's sectors if NVS could not use it, and else 0. */
  public static long unusableSector(Partition partition, Layout layout) {
    long largest = Stretch.of(partition, layout).largestSector();
    return largest >= TOO_LARGE_SECTOR ? largest : 0;
  }
}
