package dev.pmtool.cli.device;

import dev.pmtool.cli.shell.Argument;
import dev.pmtool.cli.shell.Converter;
import dev.pmtool.cli.shell.Flag;
import dev.pmtool.cli.shell.Syntax;
import dev.pmtool.cli.shell.UsageException;
import dev.pmtool.model.device.Boot;
import dev.pmtool.model.device.DeviceFlags;
import dev.pmtool.model.device.Facts;
import dev.pmtool.model.device.MemorySize;
import dev.pmtool.model.device.Region;
import dev.pmtool.model.device.ReservedArea;
import dev.pmtool.model.device.SectorList;
import dev.pmtool.model.device.SwapMode;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.text.Bytes;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;

/** Declares the flags that state facts about the device, for every command that takes a layout. */
public final class DeviceArguments {
  private static final long MOST_SECTORS = Integer.MAX_VALUE;

  private final Argument<DeviceFlags.Erase> eraseSizes;
  private final Argument<DeviceFlags.Size> writeSizes;
  private final Argument<DeviceFlags.Reserve> reserved;
  private final Argument<String> released;
  private final Argument<DeviceFlags.Size> granules;
  private final Argument<DeviceFlags.Size> protectBlocks;
  private final Argument<SwapMode> swap;
  private final Flag compressed;
  private final Argument<Long> maxSectors;

  /** Declares the flags. */
  public DeviceArguments(Syntax syntax) {
    eraseSizes =
        syntax.option(
            "--erase-size",
            "[REGION=]LIST",
            new ToErase(),
            "The erase sectors: one size (4K), or all of them in order (4x16K,64K,7x128K).");
    writeSizes =
        syntax.option(
            "--write-size",
            "N",
            new ToSize(MemorySize.WRITE_SIZE),
            "The bytes in one flash write.");
    reserved =
        syntax.option(
            "--reserve",
            "[REGION:]NAME=ADDRESS+SIZE",
            new ToReserve(),
            "An area that is not pm's to use, such as a factory bootloader.");
    released = syntax.option("--release", "NAME", Converter.TEXT, "Free a reserved area.");
    granules =
        syntax.option(
            "--secure-granule",
            "N",
            new ToSize(MemorySize.SECURE_GRANULE),
            "The bytes of flash that TrustZone makes secure or non-secure as one.");
    protectBlocks =
        syntax.option(
            "--protect-block",
            "N",
            new ToSize(MemorySize.PROTECT_BLOCK),
            "Bootloaders write-protect themselves, in blocks of this size.");
    swap =
        syntax.option(
            "--swap",
            "MODE",
            Converter.oneOf(SwapMode.values()),
            "MCUboot's mode: move, offset, scratch, overwrite, xip, single or loader.");
    compressed = syntax.flag("--compressed", "Updates are compressed (only with overwrite).");
    maxSectors =
        syntax.option(
            "--max-sectors", "N", new ToCount(), "The most sectors that MCUboot allows in a slot.");
  }

  /**
   * Returns the facts of the flags together with those of weaker sources.
   *
   * @param configured what Kconfig says about the bootloader and the settings
   */
  public Facts facts(Facts configured, List<Region> regionsFile, List<Region> hardware) {
    List<DeviceFlags.Size> sizes = new ArrayList<>(writeSizes.values());
    sizes.addAll(granules.values());
    sizes.addAll(protectBlocks.values());
    Boot boot =
        new Boot(
            swap.optional().orElse(null),
            compressed.isSet(),
            maxSectors.optional().orElse(0L),
            protectBlocks.isGiven());
    return new Facts(
        new DeviceFlags(eraseSizes.values(), sizes, reserved.values(), released.values()),
        boot.orElse(configured.boot()),
        configured.settingsOnNvs(),
        regionsFile,
        hardware);
  }

  /** Returns what stands before the {@code =} of {@code [REGION=]VALUE}; empty if there is none. */
  private static String regionOf(String text) {
    return text.substring(0, Math.max(0, text.lastIndexOf('=')));
  }

  private static String valueOf(String text) {
    return text.substring(text.lastIndexOf('=') + 1);
  }

  // These are classes because the first lambda of a run is slow to link.

  private static final class ToErase
      implements Converter<DeviceFlags.Erase>, ToLongFunction<String> {
    @Override
    public DeviceFlags.Erase convert(String text) {
      try {
        return new DeviceFlags.Erase(regionOf(text), SectorList.parse(valueOf(text), this));
      } catch (IllegalArgumentException e) {
        throw new UsageException(String.valueOf(e.getMessage()));
      }
    }

    @Override
    public long applyAsLong(String size) {
      return BYTES.convert(size);
    }
  }

  private record ToSize(MemorySize which) implements Converter<DeviceFlags.Size> {
    @Override
    public DeviceFlags.Size convert(String text) {
      long bytes = BYTES.convert(valueOf(text));
      if (bytes < 1 || bytes > MemorySize.LARGEST) {
        throw new UsageException(
            "`" + text + "` is not from 1 byte to " + Bytes.human(MemorySize.LARGEST));
      }
      return new DeviceFlags.Size(regionOf(text), which, bytes);
    }
  }

  private static final class ToCount implements Converter<Long> {
    @Override
    public Long convert(String text) {
      long count = BYTES.convert(text);
      if (count < 1 || count > MOST_SECTORS) {
        throw new UsageException("`" + text + "` is not from 1 to " + MOST_SECTORS);
      }
      return count;
    }
  }

  private static final class ToReserve implements Converter<DeviceFlags.Reserve> {
    @Override
    public DeviceFlags.Reserve convert(String text) {
      int equals = text.lastIndexOf('=');
      int colon = text.lastIndexOf(':', equals);
      int plus = text.indexOf('+', equals);
      if (equals <= colon + 1 || plus < 0) {
        throw new UsageException("`" + text + "` is not of the form calibration=0xff000+4K");
      }
      ReservedArea area =
          new ReservedArea(
              text.substring(colon + 1, equals),
              BYTES.convert(text.substring(equals + 1, plus)),
              BYTES.convert(text.substring(plus + 1)),
              false,
              Position.COMMAND_LINE);
      return new DeviceFlags.Reserve(colon < 0 ? Region.FLASH : text.substring(0, colon), area);
    }
  }
}
