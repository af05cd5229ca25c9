package dev.pmtool.formats.soc;

import dev.pmtool.formats.yaml.Amounts;
import dev.pmtool.model.device.Chip;
import dev.pmtool.model.device.Chips;
import dev.pmtool.model.device.Region;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.rule.Amount;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.text.Bytes;
import dev.pmtool.preprocessor.Macros;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Takes regions from the Kconfig values of a build, as Nordic's CMake code does. Each image has its
 * own values: the first that describe a memory count, and others that disagree get a warning.
 */
public final class ConfiguredRegions {
  private static final long KIB = 1024;

  private ConfiguredRegions() {}

  /**
   * Returns the on-chip memories; none, unless {@code CONFIG_FLASH_SIZE} is defined. Where the
   * values also name a known chip, that supplies the flash driver and {@code otp}.
   *
   * @throws Refusal if a value is unusable
   */
  public static List<Region> onChip(List<Macros> images, Log log) {
    List<Region> chosen = List.of();
    for (Macros macros : images) {
      chosen = first(chosen, onChip(macros), log);
    }
    return chosen;
  }

  private static List<Region> onChip(Macros macros) {
    Optional<Amount> flashSize = kibibytes(macros, "CONFIG_FLASH_SIZE");
    if (flashSize.isEmpty()) {
      return List.of();
    }
    Amount size = flashSize.get();
    long base = base(Amounts.ofMacro(macros, "CONFIG_FLASH_BASE_ADDRESS"), size);
    Region flash = Chips.flash(base, size.bytes(), size.at());
    List<Region> others = new ArrayList<>();
    Optional<Region> sram = sram(macros);
    if (sram.isPresent()) {
      others.add(sram.get());
    }
    Optional<Chip> chip = named(macros);
    for (Region known : chip.isPresent() ? chip.get().regions() : List.<Region>of()) {
      if (known.name().equals(Region.FLASH)) {
        flash = flash.withDevice(known.device(), known.driverKconfig());
      } else if (!known.name().equals(Region.SRAM)) {
        others.add(known);
      }
    }
    others.add(0, flash);
    return others;
  }

  /**
   * Returns {@code external_flash}, if the values give it a size.
   *
   * @throws Refusal if a value is unusable
   */
  public static List<Region> external(List<Macros> images, Log log) {
    List<Region> chosen = List.of();
    for (Macros macros : images) {
      chosen = first(chosen, external(macros), log);
    }
    return chosen;
  }

  private static List<Region> external(Macros macros) {
    String symbol = "CONFIG_PM_EXTERNAL_FLASH_SIZE_BITS";
    Optional<Amount> bits = Amounts.ofMacro(macros, symbol);
    if (bits.isEmpty() || bits.get().bytes() == 0) {
      return List.of();
    }
    if (bits.get().bytes() % Byte.SIZE != 0) {
      throw new Refusal(
          Code.BAD_VALUE, bits.get().at(), "`" + symbol + "` is not a whole number of bytes");
    }
    Amount size = new Amount(bits.get().bytes() / Byte.SIZE, bits.get().at());
    long base = base(Amounts.ofMacro(macros, "CONFIG_PM_EXTERNAL_FLASH_BASE"), size);
    return List.of(Chips.externalFlash(base, size.bytes(), size.at()));
  }

  private static List<Region> first(List<Region> chosen, List<Region> later, Log log) {
    for (Region used : chosen) {
      for (Region other : later) {
        if (used.name().equals(other.name())
            && (used.base() != other.base() || used.size() != other.size())) {
          String extent = "`" + other.name() + "` as " + other.range();
          log.report(
              Diagnostic.warning(Code.IGNORED, other.at(), "these values describe " + extent)
                  .note(used.at(), "pm uses " + used.range() + ", from here"));
        }
      }
    }
    return chosen.isEmpty() ? later : chosen;
  }

  private static Optional<Region> sram(Macros macros) {
    Optional<Amount> size = Amounts.ofMacro(macros, "CONFIG_PM_SRAM_SIZE");
    if (size.isEmpty()) {
      size = kibibytes(macros, "CONFIG_SRAM_SIZE");
    }
    if (size.isEmpty()) {
      return Optional.empty();
    }
    Optional<Amount> base = Amounts.ofMacro(macros, "CONFIG_PM_SRAM_BASE");
    if (base.isEmpty()) {
      base = Amounts.ofMacro(macros, "CONFIG_SRAM_BASE_ADDRESS");
    }
    Position at = size.get().at();
    if (base.isEmpty()) {
      throw new Refusal(
          Diagnostic.error(Code.MISSING, at, "SRAM has a size, but no base address")
              .hint("define `CONFIG_SRAM_BASE_ADDRESS` or `CONFIG_PM_SRAM_BASE`"));
    }
    return Optional.of(Chips.sram(base(base, size.get()), size.get().bytes(), at));
  }

  /**
   * Returns the memories of the chip that the values name. One symbol stands for an nRF54L15 with
   * and without its FLPR core's share, so there the size of flash decides.
   */
  static List<Region> chipAsConfigured(Macros macros) {
    Optional<Chip> named = named(macros);
    if (named.isEmpty()) {
      return List.of();
    }
    long size = macros.integer("CONFIG_FLASH_SIZE").orElse(0);
    for (Chip variant : Chips.all()) {
      if (variant.symbol().equals(named.get().symbol()) && variant.flash().size() / KIB == size) {
        return variant.regions();
      }
    }
    return named.get().regions();
  }

  private static Optional<Chip> named(Macros macros) {
    Set<String> set = new HashSet<>();
    for (String name : macros.names()) {
      if (name.startsWith("CONFIG_SOC_") && macros.integer(name).orElse(0) != 0) {
        set.add(name);
      }
    }
    return Chips.selectedBy(set);
  }

  private static Optional<Amount> kibibytes(Macros macros, String symbol) {
    Optional<Amount> count = Amounts.ofMacro(macros, symbol);
    if (count.isEmpty()) {
      return count;
    }
    if (count.get().bytes() > Long.MAX_VALUE / KIB) {
      throw tooLarge(count.get());
    }
    return Optional.of(new Amount(count.get().bytes() * KIB, count.get().at()));
  }

  /** Returns the base address, which is 0 if absent, once the region is known to fit after it. */
  private static long base(Optional<Amount> base, Amount size) {
    long address = base.isPresent() ? base.get().bytes() : 0;
    if (size.bytes() > Long.MAX_VALUE - address) {
      throw tooLarge(size);
    }
    return address;
  }

  private static Refusal tooLarge(Amount size) {
    String highest = Bytes.hex(Long.MAX_VALUE);
    return new Refusal(
        Code.BAD_VALUE, size.at(), "with this size the memory would end past " + highest);
  }
}
