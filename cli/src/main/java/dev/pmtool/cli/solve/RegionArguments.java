package dev.pmtool.cli.solve;

import dev.pmtool.cli.device.DeviceArguments;
import dev.pmtool.cli.shell.Argument;
import dev.pmtool.cli.shell.Converter;
import dev.pmtool.cli.shell.FormatOptions;
import dev.pmtool.cli.shell.Invocation;
import dev.pmtool.cli.shell.Syntax;
import dev.pmtool.formats.dts.board.BoardRegions;
import dev.pmtool.formats.esp.FlashSize;
import dev.pmtool.formats.ncs.InferredRegions;
import dev.pmtool.formats.ncs.RegionsFile;
import dev.pmtool.formats.soc.ConfiguredBoot;
import dev.pmtool.formats.soc.ConfiguredRegions;
import dev.pmtool.model.device.Chips;
import dev.pmtool.model.device.Device;
import dev.pmtool.model.device.Facts;
import dev.pmtool.model.device.Region;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.source.Position;
import dev.pmtool.preprocessor.Macros;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Declares the sources of the device. The first that has any regions gives their extents, and all
 * give facts about them.
 */
final class RegionArguments {
  private static final String REGIONS = "--regions";

  private final Syntax syntax;
  private final Argument<Path> file;
  private final Argument<String> chip;
  private final Argument<Long> flashSize;
  private final DeviceArguments device;
  private List<Region> listed = List.of();
  private final List<RegionFlags> flags = new ArrayList<>();

  RegionArguments(Syntax syntax) {
    this.syntax = syntax;
    chip =
        syntax.option(
            "--soc",
            "NAME",
            Converter.TEXT,
            "Use the memories of a chip: " + String.join(", ", Chips.names()) + ".");
    file =
        syntax.option(
            "--regions-file", "FILE", Converter.PATH, "Use the memories that a regions.yml lists.");
    syntax.listOption(
        REGIONS,
        "R",
        Converter.TEXT,
        "Nordic's form: the memories. Each takes --R-size, and may take --R-base-address,"
            + " --R-placement-strategy, --R-device, --R-default-driver-kconfig and"
            + " --R-dynamic-partition.");
    flashSize = new FormatOptions(syntax).declare(FlashSize.OPTION, FlashSize.OPTION.name());
    device = new DeviceArguments(syntax);
  }

  /** Declares the flags of each region that the last {@code --regions} names. */
  void prepare(List<String> arguments) {
    Set<String> regions = new LinkedHashSet<>();
    boolean listing = false;
    for (String argument : arguments) {
      if (argument.equals(REGIONS) || argument.startsWith(REGIONS + "=")) {
        listing = true;
        regions.clear();
        if (!argument.equals(REGIONS)) {
          regions.add(argument.substring(REGIONS.length() + 1));
        }
      } else if (argument.startsWith("-")) {
        listing = false;
      } else if (listing) {
        regions.add(argument);
      }
    }
    for (String region : regions) {
      flags.add(new RegionFlags(region, syntax));
    }
  }

  /** Returns the regions that options, macros or a devicetree state; none if nothing does. */
  List<Region> read(List<Macros> macros, List<Region> ofBoard, Invocation invocation) {
    List<Region> stated = stated(macros, invocation);
    if (flashSize.isGiven()) {
      stated = FlashSize.applyTo(stated, flashSize.value());
    }
    if (ofBoard.isEmpty()) {
      return stated;
    }
    Log log = invocation.log();
    // The board fills in only what the other sources leave open.
    List<Region> given =
        stated.isEmpty()
            ? ConfiguredRegions.external(macros, log)
            : facts(macros, invocation).withoutFlags().applyTo(Device.of(stated)).regions();
    List<Region> regions = BoardRegions.complete(given, ofBoard, log);

    return listsAll() ? regions : BoardRegions.extend(regions, ofBoard);
  }

  private List<Region> stated(List<Macros> macros, Invocation invocation) {
    Log log = invocation.log();
    List<Region> regions = new ArrayList<>();
    if (!flags.isEmpty()) {
      for (RegionFlags region : flags) {
        regions.add(region.region());
      }

      return regions;
    }
    if (file.isGiven()) {
      return listed(invocation);
    }
    regions.addAll(
        chip.isGiven() ? Chips.regions(chip.value()) : ConfiguredRegions.onChip(macros, log));
    if (!regions.isEmpty()) {
      regions.addAll(ConfiguredRegions.external(macros, log));
    }
    return regions;
  }

  /**
   * Returns the device that has these regions, before the {@link #facts} are applied to it.
   *
   * @param regions from {@link #read} or a later source
   */
  Device device(List<Region> regions, List<Partition> statics, Log log) {

    List<Region> all = new ArrayList<>(regions);
    if (chip.isGiven()
        && !listsAll()
        && Device.of(regions).region(Region.EXTERNAL_FLASH).isEmpty()) {
      all.addAll(InferredRegions.external(statics, log));
    }
    return Device.of(all);
  }

  /** Nordic's flags and a regions file list every region; other sources may leave some out. */
  private boolean listsAll() {
    return !flags.isEmpty() || file.isGiven();
  }

  /** Returns what the options and macros say about the device. */
  Facts facts(List<Macros> macros, Invocation invocation) {
    Facts configured = ConfiguredBoot.facts(macros);
    List<Region> hardware = listsAll() ? List.of() : configured.hardware();
    return device.facts(
        configured, listed(invocation), chip.isGiven() ? Chips.regions(chip.value()) : hardware);
  }

  /** Returns the regions of {@code --regions-file}, which is read only once as it may be a pipe. */
  private List<Region> listed(Invocation invocation) {
    if (file.isGiven() && listed.isEmpty()) {
      listed =
          RegionsFile.read(
              invocation.inputs().read(file.value(), Position.COMMAND_LINE), invocation.log());
    }
    return listed;
  }
}
