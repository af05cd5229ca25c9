package dev.pmtool.cli.solve;

import dev.pmtool.cli.shell.Argument;
import dev.pmtool.cli.shell.Converter;
import dev.pmtool.cli.shell.Invocation;
import dev.pmtool.cli.shell.Syntax;
import dev.pmtool.formats.dts.BoardRegions;
import dev.pmtool.formats.ncs.RegionsFile;
import dev.pmtool.formats.soc.Chips;
import dev.pmtool.formats.soc.ConfiguredRegions;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.layout.Region;
import dev.pmtool.model.source.Position;
import dev.pmtool.preprocessor.Macros;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Declares the sources of regions, and takes the regions from the first that has any. */
final class RegionArguments {
  private static final String REGIONS = "--regions";

  private final Syntax syntax;
  private final Argument<Path> file;
  private final Argument<String> chip;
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
    if (ofBoard.isEmpty()) {
      return stated;
    }
    Log log = invocation.log();
    List<Region> given = stated.isEmpty() ? ConfiguredRegions.external(macros, log) : stated;
    List<Region> regions = BoardRegions.complete(given, ofBoard, log);
    // Nordic's flags and a regions file list every region; other sources may leave some out.
    return flags.isEmpty() && !file.isGiven() ? BoardRegions.extend(regions, ofBoard) : regions;
  }

  private List<Region> stated(List<Macros> macros, Invocation invocation) {
    Log log = invocation.log();
    List<Region> regions = new ArrayList<>();
    if (!flags.isEmpty()) {
      for (RegionFlags region : flags) {
        regions.add(region.region());
      }
      warnIfGiven(file, REGIONS, log);
      warnIfGiven(chip, REGIONS, log);
      return regions;
    }
    if (file.isGiven()) {
      warnIfGiven(chip, file.name(), log);
      return RegionsFile.read(invocation.inputs().read(file.value(), Position.COMMAND_LINE), log);
    }
    regions.addAll(
        chip.isGiven() ? Chips.regions(chip.value()) : ConfiguredRegions.onChip(macros, log));
    if (!regions.isEmpty()) {
      regions.addAll(ConfiguredRegions.external(macros, log));
    }
    return regions;
  }

  private static void warnIfGiven(Argument<?> option, String winner, Log log) {
    if (option.isGiven()) {
      log.warning(
          Code.IGNORED,
          Position.COMMAND_LINE,
          "`" + option.name() + "` is ignored, since `" + winner + "` gives the regions");
    }
  }
}
