package dev.pmtool.formats.soc;

import dev.pmtool.formats.yaml.Amounts;
import dev.pmtool.model.device.Boot;
import dev.pmtool.model.device.DeviceFlags;
import dev.pmtool.model.device.Facts;
import dev.pmtool.model.device.Region;
import dev.pmtool.model.device.SwapMode;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.rule.Amount;
import dev.pmtool.model.source.SourceFile;
import dev.pmtool.model.source.Sources;
import dev.pmtool.preprocessor.Macros;
import dev.pmtool.preprocessor.Options;
import dev.pmtool.preprocessor.Preprocessor;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Takes the bootloader's settings from Kconfig values: MCUboot's own, or sysbuild's. */
public final class ConfiguredBoot {
  private record Symbol(String name, SwapMode mode) {}

  private static final String SYSBUILD = "SB_CONFIG_MCUBOOT_MODE_";

  /**
   * The first that is set counts: MCUboot keeps a swap symbol set beside those for one slot or a
   * loader. An image that is loaded into RAM stays in its slot, as under {@code xip}.
   */
  private static final List<Symbol> MODES =
      List.of(
          new Symbol("CONFIG_SINGLE_APPLICATION_SLOT", SwapMode.SINGLE),
          new Symbol("CONFIG_SINGLE_APPLICATION_SLOT_RAM_LOAD", SwapMode.SINGLE),
          new Symbol("CONFIG_BOOT_FIRMWARE_LOADER", SwapMode.LOADER),
          new Symbol("CONFIG_BOOT_DIRECT_XIP", SwapMode.XIP),
          new Symbol("CONFIG_BOOT_RAM_LOAD", SwapMode.XIP),
          new Symbol("CONFIG_BOOT_UPGRADE_ONLY", SwapMode.OVERWRITE),
          new Symbol("CONFIG_BOOT_SWAP_USING_SCRATCH", SwapMode.SCRATCH),
          new Symbol("CONFIG_BOOT_SWAP_USING_OFFSET", SwapMode.OFFSET),
          new Symbol("CONFIG_BOOT_SWAP_USING_MOVE", SwapMode.MOVE),
          new Symbol(SYSBUILD + "SINGLE_APP", SwapMode.SINGLE),
          new Symbol(SYSBUILD + "SINGLE_APP_RAM_LOAD", SwapMode.SINGLE),
          new Symbol(SYSBUILD + "RAM_LOAD", SwapMode.XIP),
          new Symbol(SYSBUILD + "FIRMWARE_UPDATER", SwapMode.LOADER),
          new Symbol(SYSBUILD + "DIRECT_XIP", SwapMode.XIP),
          new Symbol(SYSBUILD + "DIRECT_XIP_WITH_REVERT", SwapMode.XIP),
          new Symbol(SYSBUILD + "OVERWRITE_ONLY", SwapMode.OVERWRITE),
          new Symbol(SYSBUILD + "SWAP_SCRATCH", SwapMode.SCRATCH),
          new Symbol(SYSBUILD + "SWAP_USING_OFFSET", SwapMode.OFFSET),
          new Symbol(SYSBUILD + "SWAP_USING_MOVE", SwapMode.MOVE),
          new Symbol(SYSBUILD + "SWAP_WITHOUT_SCRATCH", SwapMode.MOVE));

  private ConfiguredBoot() {}

  /**
   * Returns what the values of a build's images say.
   *
   * @throws Refusal if a value is unusable
   */
  public static Boot of(List<Macros> images) {
    SwapMode mode = null;
    for (Symbol symbol : MODES) {
      mode = mode == null && isSet(symbol.name(), images) ? symbol.mode() : mode;
    }
    boolean automatic = isSet("CONFIG_BOOT_MAX_IMG_SECTORS_AUTO", images);
    long limit = 0;
    for (Macros macros : images) {
      Optional<Amount> sectors = Amounts.ofMacro(macros, "CONFIG_BOOT_MAX_IMG_SECTORS");
      limit = limit == 0 && !automatic && sectors.isPresent() ? sectors.get().bytes() : limit;
    }
    return new Boot(
        mode,
        isSet("CONFIG_BOOT_DECOMPRESSION", images)
            || isSet("SB_CONFIG_MCUBOOT_COMPRESSED_IMAGE_SUPPORT", images),
        limit,
        isSet("CONFIG_FPROTECT", images),
        automatic);
  }

  /**
   * Returns the facts that a build's values give: the bootloader's, the settings' and the chip's.
   */
  public static Facts facts(List<Macros> images) {
    List<Region> chip = new ArrayList<>();
    for (Macros macros : images) {
      chip.addAll(chip.isEmpty() ? ConfiguredRegions.chipAsConfigured(macros) : List.of());
    }
    return new Facts(
        DeviceFlags.NONE, of(images), isSet("CONFIG_SETTINGS_NVS", images), List.of(), chip);
  }

  /**
   * Returns the values of Kconfig files, of which a later one overrides an earlier.
   *
   * @throws Refusal if one cannot be read
   */
  public static Macros read(List<Path> configs, Sources sources, Log log) {
    Options options = new Options(List.of(), List.of(), configs, Map.of());
    return new Preprocessor(sources, log).run(SourceFile.of("", ""), options).macros();
  }

  private static boolean isSet(String symbol, List<Macros> images) {
    for (Macros macros : images) {
      if (macros.integer(symbol).orElse(0) != 0) {
        return true;
      }
    }
    return false;
  }
}
