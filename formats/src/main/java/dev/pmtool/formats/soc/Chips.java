package dev.pmtool.formats.soc;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.layout.Region;
import dev.pmtool.model.layout.Strategy;
import dev.pmtool.model.source.Position;
import java.util.List;
import java.util.Locale;

/** The chips that {@code --soc} can name. */
public final class Chips {
  private static final long KIB = 1024;
  private static final long PAGE = 4 * KIB;
  private static final long SRAM_BASE = 0x2000_0000L;
  private static final Position BUILT_IN = Position.COMMAND_LINE;

  private Chips() {}

  /** Returns the names that {@link #regions} knows. */
  public static List<String> names() {
    return List.of(
        "nrf52832",
        "nrf52833",
        "nrf52840",
        "nrf5340",
        "nrf5340_cpunet",
        "nrf54l15",
        "nrf9151",
        "nrf9160",
        "nrf9161");
  }

  /**
   * Returns a chip's memories, flash first and SRAM second. The name may be in any case.
   *
   * @throws Refusal if there is no such chip
   */
  public static List<Region> regions(String chip) {
    return switch (chip.toLowerCase(Locale.ROOT)) {
      case "nrf52832" -> List.of(flash(512), sram(64));
      case "nrf52833" -> List.of(flash(512), sram(128));
      case "nrf52840" -> List.of(flash(1024), sram(256));
      case "nrf5340" -> List.of(flash(1024), sram(512), otp(0xff8100, 764));
      case "nrf5340_cpunet" ->
          List.of(
              flash(Region.NETWORK_FLASH_BASE, 256 * KIB, BUILT_IN).withEraseSize(2 * KIB),
              sram(0x2100_0000, 64 * KIB, BUILT_IN));
      case "nrf9151", "nrf9160", "nrf9161" -> List.of(flash(1024), sram(256), otp(0xff8108, 756));
      case "nrf54l15" ->
          List.of(
              asRram(flash(1428)),
              sram(188),
              otp(0xffd500, 1276),
              Region.of("bootconf", 0xffd080, 4, BUILT_IN));
      default ->
          throw new Refusal(
              Diagnostic.error(Code.UNDEFINED, BUILT_IN, "unknown chip `" + chip + "`")
                  .note("pm knows " + String.join(", ", names()))
                  .suggesting(chip, names())
                  .hint("describe any other chip with `--regions-file`"));
    };
  }

  /** Returns {@code flash_primary} as Nordic's SDK sets it up, with no erase size. */
  public static Region flash(long base, long size, Position at) {
    return Region.of(Region.FLASH, base, size, at)
        .withStrategy(Strategy.COMPLEX, null)
        .withDevice("flash_controller", "CONFIG_SOC_FLASH_NRF");
  }

  private static Region flash(long kibibytes) {
    return flash(0, kibibytes * KIB, BUILT_IN).withEraseSize(PAGE);
  }

  /** Returns program memory with the driver of the nRF54L series in place of the flash driver. */
  public static Region asRram(Region flash) {
    return flash.withDevice("rram_controller", "CONFIG_SOC_FLASH_NRF_RRAM");
  }

  /** Returns {@code sram_primary} as Nordic's SDK sets it up. */
  public static Region sram(long base, long size, Position at) {
    return Region.of(Region.SRAM, base, size, at).withStrategy(Strategy.COMPLEX, Region.SRAM);
  }

  private static Region sram(long kibibytes) {
    return sram(SRAM_BASE, kibibytes * KIB, BUILT_IN);
  }

  /** Returns {@code external_flash} as Nordic's SDK sets it up. */
  public static Region externalFlash(long base, long size, Position at) {
    return Region.of(Region.EXTERNAL_FLASH, base, size, at)
        .withDevice("DT_CHOSEN(nordic_pm_ext_flash)", "CONFIG_PM_EXTERNAL_FLASH_HAS_DRIVER")
        .withEraseSize(PAGE);
  }

  private static Region otp(long base, long size) {
    return Region.of("otp", base, size, BUILT_IN);
  }
}
