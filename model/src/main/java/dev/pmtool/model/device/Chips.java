package dev.pmtool.model.device;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.source.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** The table of Nordic's chips: all that nRF Connect SDK allows Partition Manager for. */
public final class Chips {
  /** Where the flash of nRF5340's network core starts. */
  private static final long NETWORK_FLASH_BASE = 0x100_0000;

  private static final long KIB = 1024;
  private static final long PAGE = 4 * KIB;
  private static final long NETWORK_PAGE = 2 * KIB;
  private static final long NETWORK_FLASH_SIZE = 256 * KIB;
  private static final long SRAM_BASE = 0x2000_0000L;
  private static final long NETWORK_SRAM_BASE = 0x2100_0000L;
  private static final long NRF54L_UICR = 0xffd000;
  private static final Position BUILT_IN = Position.COMMAND_LINE;

  /** Of two chips whose symbols a build sets, the later is the more exact. */
  private static final List<Chip> ALL =
      List.of(
          nrf52("nrf52805", 192, 24),
          nrf52("nrf52810", 192, 24),
          nrf52("nrf52811", 192, 24),
          nrf52("nrf52820", 256, 32),
          nrf52("nrf52832", 512, 64),
          nrf52("nrf52832_qfab", 256, 32),
          nrf52("nrf52833", 512, 128),
          nrf52("nrf52840", 1024, 256),
          withTrustZone("nrf5340", "NRF5340_CPUAPP", 512, 16, otp(0xff8100, 764)),
          networkCore(),
          nrf54l("nrf54l05", "NRF54L05", 500, 96, 1152, 4, 62),
          nrf54l("nrf54l10", "NRF54L10", 1012, 192, 1152, 4, 62),
          nrf54l("nrf54l15_full", "NRF54L15", 1524, 256, 1152, 4, 62),
          nrf54l("nrf54l15", "NRF54L15", 1428, 188, 1276, 4, 62),
          nrf54l("nrf54lm20a", "NRF54LM20A", 2036, 511, 1152, 4, 254),
          nrf54l("nrf54lm20b", "NRF54LM20B", 2036, 511, 1152, 4, 254),
          nrf54l("nrf54ls05b", "NRF54LS05B", 508, 96, 1152, 0, 0),
          nrf54l("nrf54lv10a", "NRF54LV10A", 1012, 191, 1152, 4, 254),
          nrf91("nrf9131"),
          nrf91("nrf9151"),
          nrf91("nrf9160"),
          nrf91("nrf9161"));

  private Chips() {}

  public static List<Chip> all() {
    return ALL;
  }

  public static List<String> names() {
    List<String> names = new ArrayList<>();
    for (Chip chip : ALL) {
      names.add(chip.name());
    }
    return names;
  }

  /**
   * Returns the chip of a name, in any case.
   *
   * @throws Refusal if there is none
   */
  public static Chip named(String name) {
    for (Chip chip : ALL) {
      if (chip.name().equalsIgnoreCase(name)) {
        return chip;
      }
    }
    throw new Refusal(
        Diagnostic.error(Code.UNDEFINED, BUILT_IN, "unknown chip `" + name + "`")
            .note("pm knows " + String.join(", ", names()))
            .suggesting(name, names())
            .hint("describe any other chip with `--regions-file` or `--dts`"));
  }

  /** Returns the memories of the chip that {@link #named} finds. */
  public static List<Region> regions(String chip) {
    return named(chip).regions();
  }

  /** Returns the chip that a build is for, given the Kconfig symbols that it sets. */
  public static Optional<Chip> selectedBy(Set<String> symbols) {
    Chip found = symbols.contains("CONFIG_SOC_SERIES_NRF91X") ? named("nrf9160") : null;
    for (Chip chip : ALL) {
      // Early SDKs name the engineering samples of the nRF54L series.
      if (symbols.contains(chip.symbol())
          || symbols.contains(chip.symbol().replace("_CPUAPP", "_ENGA_CPUAPP"))) {
        found = chip;
      }
    }
    return Optional.ofNullable(found);
  }

  /** Tells whether a device has what only the regions of an nRF54L have. */
  public static boolean isNrf54l(Device device) {
    for (Region region : device.regions()) {
      if (region.device().equals("rram_controller")
          || region.name().equals("bootconf")
          || (region.isRegisterArea() && region.registerBlockBase() == NRF54L_UICR)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Tells whether Partition Manager's regions are those of nRF5340's network core. Other vendors
   * have flash at the same address, so all that is known of both memories must agree.
   */
  public static boolean isNetworkCore(Device device) {
    Region flash = device.region(Region.FLASH).orElse(null);
    Region ram = device.region(Region.SRAM).orElse(null);
    return (flash != null || ram != null)
        && (flash == null || isNetworkFlash(flash))
        && (ram == null || ram.base() == NETWORK_SRAM_BASE);
  }

  /** Tells whether a device's program flash lies where that of no chip in this table does. */
  public static boolean isOtherVendors(Device device) {
    Region flash = device.region(Region.FLASH).orElse(null);
    return flash != null && flash.base() >= NETWORK_FLASH_BASE && !isNetworkCore(device);
  }

  /**
   * Returns the page size to assume where nothing states one; 0 unless the region has one of
   * Partition Manager's names.
   */
  public static long usualPage(Region region) {
    if (region.name().equals(Region.FLASH)) {
      return isNetworkFlash(region) ? NETWORK_PAGE : PAGE;
    }
    return region.name().equals(Region.EXTERNAL_FLASH) ? PAGE : 0;
  }

  private static boolean isNetworkFlash(Region flash) {
    return flash.base() == NETWORK_FLASH_BASE
        && flash.size() <= NETWORK_FLASH_SIZE
        && (!flash.sectors().isKnown() || flash.sectors().uniformSize() == NETWORK_PAGE);
  }

  /** Returns {@code flash_primary} as Nordic's SDK sets it up, with no erase size. */
  public static Region flash(long base, long size, Position at) {
    return Region.of(Region.FLASH, base, size, at)
        .withStrategy(Strategy.COMPLEX, null)
        .withDevice("flash_controller", "CONFIG_SOC_FLASH_NRF");
  }

  /** Returns program memory with the driver of the nRF54L series in place of the flash driver. */
  public static Region asRram(Region flash) {
    return flash.withDevice("rram_controller", "CONFIG_SOC_FLASH_NRF_RRAM");
  }

  /** Returns {@code sram_primary} as Nordic's SDK sets it up. */
  public static Region sram(long base, long size, Position at) {
    return Region.of(Region.SRAM, base, size, at).withStrategy(Strategy.COMPLEX, Region.SRAM);
  }

  /** Returns {@code external_flash} as Nordic's SDK sets it up, with no erase size. */
  public static Region externalFlash(long base, long size, Position at) {
    return Region.of(Region.EXTERNAL_FLASH, base, size, at)
        .withDevice("DT_CHOSEN(nordic_pm_ext_flash)", "CONFIG_PM_EXTERNAL_FLASH_HAS_DRIVER");
  }

  private static Chip nrf52(String name, long flashKib, long ramKib) {
    Region flash = flash(0, flashKib * KIB, BUILT_IN).withMemory(programMemory(PAGE, 4, PAGE));
    List<Region> regions = List.of(flash, ram(ramKib, 0));
    return new Chip(name, regions, "flash0", "sram0", symbol(name));
  }

  private static Chip nrf91(String name) {
    return withTrustZone(name, name, 256, 32, otp(0xff8108, 756));
  }

  /** On these chips one unit of the SPU sets both security and write protection. */
  private static Chip withTrustZone(
      String name, String soc, long ramKib, long granuleKib, Region otp) {
    Memory memory = programMemory(PAGE, 4, granuleKib * KIB).withSecureGranule(granuleKib * KIB);
    Region flash = flash(0, 1024 * KIB, BUILT_IN).withMemory(memory);
    return new Chip(name, List.of(flash, ram(ramKib, 8), otp), "flash0", "sram0", symbol(soc));
  }

  private static Chip networkCore() {
    Region flash =
        flash(NETWORK_FLASH_BASE, NETWORK_FLASH_SIZE, BUILT_IN)
            .withMemory(programMemory(NETWORK_PAGE, 4, NETWORK_PAGE));
    List<Region> regions = List.of(flash, sram(NETWORK_SRAM_BASE, 64 * KIB, BUILT_IN));
    return new Chip("nrf5340_cpunet", regions, "flash1", "sram1", symbol("NRF5340_CPUNET"));
  }

  private static Chip nrf54l(
      String name,
      String soc,
      long flashKib,
      long ramKib,
      long otpBytes,
      long granuleKib,
      long protectKib) {
    Memory memory =
        programMemory(PAGE, 16, KIB)
            .withSecureGranule(granuleKib * KIB)
            .withProtectLimit(protectKib * KIB);
    List<Region> regions =
        List.of(
            asRram(flash(0, flashKib * KIB, BUILT_IN)).withMemory(memory),
            ram(ramKib, granuleKib),
            otp(0xffd500, otpBytes),
            Region.of("bootconf", 0xffd080, 4, BUILT_IN));
    return new Chip(name, regions, "cpuapp_rram", "cpuapp_sram", symbol(soc + "_CPUAPP"));
  }

  private static Memory programMemory(long page, long writeSize, long protectBlock) {
    return Memory.of(Memory.Kind.PROGRAM_FLASH)
        .withSectors(Sectors.uniform(page))
        .withWriteSize(writeSize)
        .withProtectBlock(protectBlock);
  }

  private static Region ram(long kib, long granuleKib) {
    return sram(SRAM_BASE, kib * KIB, BUILT_IN)
        .withMemory(Memory.of(Memory.Kind.RAM).withSecureGranule(granuleKib * KIB));
  }

  private static Region otp(long base, long size) {
    return Region.of("otp", base, size, BUILT_IN);
  }

  private static String symbol(String soc) {
    return "CONFIG_SOC_" + soc.toUpperCase(Locale.ROOT);
  }
}
