package dev.pmtool.cli.init;

import dev.pmtool.cli.device.DeviceArguments;
import dev.pmtool.cli.shell.Argument;
import dev.pmtool.cli.shell.Converter;
import dev.pmtool.cli.shell.FormatOptions;
import dev.pmtool.cli.shell.Invocation;
import dev.pmtool.cli.shell.Syntax;
import dev.pmtool.cli.shell.UsageException;
import dev.pmtool.formats.dts.board.BoardFlags;
import dev.pmtool.formats.dts.board.KeptParts;
import dev.pmtool.formats.dts.board.PlannedLayout;
import dev.pmtool.formats.dts.board.TargetBoard;
import dev.pmtool.formats.dts.overlay.OverlayFlags;
import dev.pmtool.model.device.Chips;
import dev.pmtool.model.device.Device;
import dev.pmtool.model.device.Facts;
import dev.pmtool.model.device.Region;
import dev.pmtool.model.device.Strategy;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.rule.Definition;
import dev.pmtool.model.source.Position;
import dev.pmtool.preprocessor.Options;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Declares the flags that describe a new project's device. */
final class ChipArguments {
  /** Where RAM starts on a Cortex-M. */
  private static final long USUAL_RAM_BASE = 0x2000_0000L;

  private final Argument<String> soc;
  private final FormatOptions board;
  private final Argument<Path> includeDirs;
  private final Argument<Long> flashSize;
  private final Argument<Long> flashBase;
  private final Argument<Long> ramSize;
  private final Argument<Long> ramBase;
  private final DeviceArguments deviceFlags;
  private @Nullable KeptParts parts;

  ChipArguments(Syntax syntax) {
    soc = syntax.option("--soc", "NAME", Converter.TEXT, "A chip that pm knows, such as nrf52840.");
    board =
        new FormatOptions(syntax)
            .declare(List.of(BoardFlags.DTS, BoardFlags.OVERLAY, OverlayFlags.NODE));
    includeDirs =
        syntax.option("-I", "DIR", Converter.PATH, "Look here for a devicetree's includes.");
    flashSize =
        syntax.option("--flash-size", "N", Converter.BYTES, "The size of any other chip's flash.");
    flashBase = syntax.option("--flash-base", "N", Converter.BYTES, "Its address. Default: 0.");
    ramSize = syntax.option("--ram-size", "N", Converter.BYTES, "The size of that chip's RAM.");
    ramBase =
        syntax.option("--ram-base", "N", Converter.BYTES, "Its address. Default: 0x20000000.");
    deviceFlags = new DeviceArguments(syntax);
  }

  /** Checks the flags, and returns the device, which has a {@code flash_primary}. */
  Device read(Invocation invocation) {
    boolean dts = board.last(BoardFlags.DTS).isPresent();
    if (Collections.frequency(List.of(soc.isGiven(), dts, flashSize.isGiven()), true) != 1) {
      throw new UsageException("describe the device by one of --soc, --dts and --flash-size");
    }
    Map<String, String> nodes = OverlayFlags.read(board).nodes();
    if (!dts
        && (includeDirs.isGiven()
            || !nodes.isEmpty()
            || board.last(BoardFlags.OVERLAY).isPresent())) {
      throw new UsageException("-I, --node and --dts-overlay need --dts");
    }
    requireWith(flashBase, flashSize);
    requireWith(ramSize, flashSize);
    requireWith(ramBase, ramSize);
    if (!dts) {
      return withFacts(soc.isGiven() ? Chips.regions(soc.value()) : described());
    }
    Options options = new Options(includeDirs.values(), List.of(), List.of(), Map.of());
    TargetBoard target =
        BoardFlags.read(board, nodes, options, invocation.inputs(), invocation.log()).orElseThrow();
    target.requireFlash();
    parts = new KeptParts(target, facts().flags().released());
    List<Region> regions = parts.regions(List.of());
    if (Device.of(regions).region(Region.FLASH).isEmpty()) {
      throw new Refusal(target.noFlash());
    }
    return withFacts(regions);
  }

  /** Returns the device of {@link #read}, with only those areas of a board that the rules keep. */
  Device narrow(Device device, List<Definition> rules) {
    return parts == null
        ? device
        : withFacts(parts.regions(new PlannedLayout(rules, List.of()), List.of()));
  }

  private Facts facts() {
    return deviceFlags.facts(Facts.NONE, List.of(), List.of());
  }

  private Device withFacts(List<Region> regions) {
    return facts().applyTo(Device.of(regions));
  }

  private List<Region> described() {
    Region flash = region(Region.FLASH, flashBase.optional().orElse(0L), flashSize);
    List<Region> regions = new ArrayList<>(List.of(flash.withStrategy(Strategy.COMPLEX, null)));
    if (ramSize.isGiven()) {
      Region ram = region(Region.SRAM, ramBase.optional().orElse(USUAL_RAM_BASE), ramSize);
      if (ram.base() < flash.end() && flash.base() < ram.end()) {
        throw new UsageException(
            "RAM at " + ram.range() + " overlaps flash at " + flash.range() + "; give --ram-base");
      }
      regions.add(ram.withStrategy(Strategy.COMPLEX, Region.SRAM));
    }
    return regions;
  }

  private static Region region(String name, long base, Argument<Long> size) {
    if (size.value() == 0 || size.value() > Long.MAX_VALUE - base) {
      throw new UsageException(size.name() + " must be more than 0, and end within 63 bits");
    }
    return Region.of(name, base, size.value(), Position.COMMAND_LINE);
  }

  private static void requireWith(Argument<?> option, Argument<?> needed) {
    if (option.isGiven() && !needed.isGiven()) {
      throw new UsageException(option.name() + " needs " + needed.name());
    }
  }
}
