package dev.pmtool.model.layout;

import dev.pmtool.model.source.Position;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One memory. Its base and size are not negative, and their sum fits a {@code long}.
 *
 * @param inferred no input states the extent, so it was taken from the partitions and bounds
 *     nothing
 * @param eraseSize of one page; 0 if unknown, or if the memory is not erased in pages
 * @param device the C token that names its driver's device; empty if there is none
 * @param driverKconfig the symbol that says whether that driver is built; empty if there is none
 * @param dynamicPartition takes what is left of a complex region; null means {@code app}
 */
public record Region(
    String name,
    long base,
    long size,
    boolean inferred,
    long eraseSize,
    Strategy strategy,
    String device,
    String driverKconfig,
    @Nullable String dynamicPartition,
    Position at) {

  /** The name of on-chip program memory, where a partition lies unless it says otherwise. */
  public static final String FLASH = "flash_primary";

  /** The name of on-chip RAM. */
  public static final String SRAM = "sram_primary";

  /** The name of a flash chip beside the SoC. */
  public static final String EXTERNAL_FLASH = "external_flash";

  /** Where the flash of nRF5340's network core starts, by which that core is recognised. */
  public static final long NETWORK_FLASH_BASE = 0x100_0000;

  private static final long UICR_SIZE = 0x1000;

  /** Returns a region with a stated extent, filled from its start, and no device. */
  public static Region of(String name, long base, long size, Position at) {
    return new Region(name, base, size, false, 0, Strategy.START_TO_END, "", "", null, at);
  }

  /** Returns the first address past the region. */
  public long end() {
    return base + size;
  }

  /** Returns its addresses as messages spell them. */
  public String range() {
    return Bytes.range(base, end());
  }

  /** Tells by the name, which is all that formats offer, whether contents are lost on reset. */
  public boolean isRam() {
    for (String word : name.toLowerCase(Locale.ROOT).split("[^a-z]+", -1)) {
      if (List.of("ram", "sram", "psram", "sdram", "itcm", "dtcm").contains(word)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Tells by the name, Partition Manager's or a board's, whether this is on-chip program memory.
   */
  public boolean isOnChipFlash() {
    return name.equals(FLASH) || DevicetreeNames.isOnChipFlash(name);
  }

  /** Returns the start of the block of registers, such as UICR, that this region is a part of. */
  public long registerBlockBase() {
    return base - base % UICR_SIZE;
  }

  public Region asInferred() {
    return new Region(
        name, base, size, true, eraseSize, strategy, device, driverKconfig, dynamicPartition, at);
  }

  public Region withEraseSize(long bytes) {
    return new Region(
        name, base, size, inferred, bytes, strategy, device, driverKconfig, dynamicPartition, at);
  }

  public Region withStrategy(Strategy other, @Nullable String dynamic) {
    return new Region(
        name, base, size, inferred, eraseSize, other, device, driverKconfig, dynamic, at);
  }

  public Region withDevice(String token, String kconfig) {
    return new Region(
        name, base, size, inferred, eraseSize, strategy, token, kconfig, dynamicPartition, at);
  }
}
