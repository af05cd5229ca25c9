package dev.pmtool.formats.starter;

import dev.pmtool.model.device.Memory;
import dev.pmtool.model.device.Region;
import dev.pmtool.model.device.Sectors;
import dev.pmtool.model.device.SwapMode;
import dev.pmtool.model.text.Bytes;
import org.jspecify.annotations.Nullable;

/** A first {@code pm.yml}, with sizes that suit a device's sectors. */
public final class StarterRules {
  private static final long KIB = 1024;

  /** Stands in for the sector size where that is unknown. */
  private static final long USUAL_SECTOR = 4 * KIB;

  /** Flash of less than this cannot spare more than the least for MCUboot. */
  private static final long AMPLE_FLASH = 256 * KIB;

  private static final String HEADING =
      """
      # Rules for the flash layout of the chip in regions.yml. To turn them into addresses:
      #   %s
      # The application, `app`, needs no rule: it takes the flash that is left.
      """;

  private static final String BOOTLOADER =
      """

      # The bootloader comes first. Raise the size if your build of it needs more.
      mcuboot:
        size: %s
        placement: {after: start}

      # The primary slot is MCUboot's image header and the application. Sign with this size as the
      # header size. It aligns the vector table behind it on any Cortex-M; on many, 0x200 will do.
      mcuboot_pad:
        size: 0x800
        placement:
          before: app
          align: {start: %s}

      mcuboot_primary:
        span: [mcuboot_pad, app]
      """;

  private static final String SECONDARY =
      """

      # %s
      mcuboot_secondary:
        share_size: mcuboot_primary
        placement:
          after: mcuboot_primary
          align: {start: %s}
      """;

  private static final String SCRATCH =
      """

      # MCUboot swaps the slots through this, so it must hold their largest sector.
      mcuboot_scratch:
        size: %s
        placement:
          after: mcuboot_secondary
          align: {start: %s}
      """;

  private static final String SETTINGS =
      """

      # Data that outlives an update. It needs two sectors: one holds the data while the other is erased.
      settings_storage:
        size: %s
        placement:
          before: end
          align: {start: %s}
      """;

  private final Region flash;
  private final String command;
  private final long smallestSector;
  private final long largestSector;

  /** Takes the command that solves the rules, which their heading gives. */
  public StarterRules(Region flash, String command) {
    this.command = command;
    this.flash = flash;
    long smallest = Long.MAX_VALUE;
    long largest = 0;
    for (Sectors.Run run : flash.sectors().runs()) {
      smallest = Math.min(smallest, run.size());
      largest = Math.max(largest, run.size());
    }
    smallestSector = largest == 0 ? USUAL_SECTOR : smallest;
    largestSector = largest == 0 ? USUAL_SECTOR : largest;
  }

  /** Returns the rules for an application and its settings alone. */
  public String withoutBootloader() {
    return heading() + settings();
  }

  /** Returns the rules for MCUboot in a mode; null stands for any mode with two equal slots. */
  public String withMcuboot(@Nullable SwapMode mode) {
    String sector = spell(smallestSector);
    StringBuilder text = new StringBuilder(heading()).append(bootloader());
    if (mode != SwapMode.SINGLE) {
      String purpose =
          mode == SwapMode.LOADER
              ? "The firmware loader. Give it a `size` in place of `share_size` once you know it."
              : "An update is downloaded to a second slot of the same size.";
      text.append(SECONDARY.formatted(purpose, sector));
    }
    if (mode == SwapMode.SCRATCH) {
      text.append(SCRATCH.formatted(spell(Math.max(largestSector, roundUp(KIB))), sector));
    }
    return text.append(settings()).toString();
  }

  private String heading() {
    String advice = "";
    if (!flash.sectors().isKnown()) {
      advice =
          "# The sizes assume sectors of 4K. State the real ones as `erase_size` in regions.yml.\n";
    } else if (smallestSector != largestSector) {
      advice = "# The sectors differ in size, so only --safe fits the partitions to them.\n";
    }
    return Schema.RULES_LINE + HEADING.formatted(command) + advice;
  }

  private String bootloader() {
    Memory memory = flash.memory();
    // Where sectors differ, the small ones at the start are all that the settings can use.
    boolean tight = flash.size() < AMPLE_FLASH || smallestSector != largestSector;
    long size = roundUp((tight ? 32 : 48) * KIB);
    if (memory.protectLimit() > 0) {
      size = Math.min(size, memory.protectLimit() - memory.protectLimit() % smallestSector);
    }
    long slotStart =
        Math.max(smallestSector, Math.max(memory.protectBlock(), memory.codeBoundary()));
    return BOOTLOADER.formatted(spell(size), spell(slotStart));
  }

  private String settings() {
    return SETTINGS.formatted(spell(2 * roundUp(KIB)), spell(smallestSector));
  }

  private long roundUp(long bytes) {
    return ((bytes - 1) / smallestSector + 1) * smallestSector;
  }

  private static String spell(long bytes) {
    return bytes % KIB == 0 ? bytes / KIB + "K" : Bytes.hex(bytes);
  }
}
