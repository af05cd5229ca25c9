package dev.pmtool.cli.layout;

import dev.pmtool.cli.device.DeviceArguments;
import dev.pmtool.cli.dts.LayoutBoard;
import dev.pmtool.cli.shell.Argument;
import dev.pmtool.cli.shell.Converter;
import dev.pmtool.cli.shell.FormatOptions;
import dev.pmtool.cli.shell.Invocation;
import dev.pmtool.cli.shell.Syntax;
import dev.pmtool.formats.Formats;
import dev.pmtool.formats.io.InputFiles;
import dev.pmtool.formats.ncs.RegionsFile;
import dev.pmtool.formats.soc.ConfiguredBoot;
import dev.pmtool.formats.soc.ConfiguredRegions;
import dev.pmtool.formats.spi.Context;
import dev.pmtool.formats.spi.CoreLayout;
import dev.pmtool.formats.spi.Format;
import dev.pmtool.model.device.Chips;
import dev.pmtool.model.device.Facts;
import dev.pmtool.model.device.Region;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.source.Position;
import dev.pmtool.preprocessor.Macros;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The options that readers of layout files need, and the reading itself. */
public final class LayoutArguments {
  private final Argument<Path> regionsFile;
  private final Argument<String> soc;
  private final Argument<Path> configs;
  private final DeviceArguments device;
  private final LayoutBoard board;
  private final FormatOptions options;
  private List<Macros> config = List.of();

  /** Declares the options. */
  public LayoutArguments(Syntax syntax) {
    regionsFile =
        syntax.option(
            "--regions-file",
            "FILE",
            Converter.PATH,
            "The regions of a Partition Manager file (default: regions.yml beside it).");
    soc =
        syntax.option(
            "--soc", "NAME", Converter.TEXT, "Use the memories of a chip, such as nrf52840.");
    configs =
        syntax.option(
            "--config",
            "FILE",
            Converter.PATH,
            "A Kconfig .config, MCUboot's or sysbuild's, for the bootloader's settings and the sizes of flash.");
    device = new DeviceArguments(syntax);
    board = new LayoutBoard(syntax);
    options = readOptions(syntax);
  }

  /** Declares the options that the formats need for reading. */
  static FormatOptions readOptions(Syntax syntax) {
    FormatOptions options = new FormatOptions(syntax);
    for (Format format : Formats.ALL) {
      options.declare(format.readOptions());
    }
    return options;
  }

  /** Reads a layout file of any format, or the main core's layout from a build folder. */
  public Layout read(Path path, Invocation invocation) {
    return readAll(path, invocation).onlyLayout(invocation.log());
  }

  /** Like {@link #read}, with all that the layout's static file needs. */
  public Layout readToFreeze(Path path, Invocation invocation) {
    Context context = context(Context.Purpose.INSPECT, invocation);
    Layout layout = readAll(path, context, invocation).onlyLayout(invocation.log());
    return LayoutSource.pinned(layout, context);
  }

  /** Reads a layout file or a build folder, to show or check it. */
  public LayoutSource readAll(Path path, Invocation invocation) {
    return readAll(path, context(Context.Purpose.INSPECT, invocation), invocation);
  }

  LayoutSource readAll(Path path, Context context, Invocation invocation) {
    LayoutSource source = LayoutSource.read(path, context, invocation);
    if (!board.isGiven()) {
      return source;
    }
    List<CoreLayout> cores = new ArrayList<>();
    for (CoreLayout core : source.cores()) {
      cores.add(core.withLayout(board.settle(core.layout(), config, invocation.log())));
    }
    return new LayoutSource(path, cores);
  }

  /** Reads the files that the options name, and returns what the command line gives to a format. */
  Context context(Context.Purpose purpose, Invocation invocation) {
    InputFiles inputs = invocation.inputs();
    Log log = invocation.log();
    List<Region> listed =
        regionsFile.isGiven()
            ? RegionsFile.read(inputs.read(regionsFile.value(), Position.COMMAND_LINE), log)
            : List.of();
    List<Region> chip = soc.isGiven() ? Chips.regions(soc.value()) : List.of();
    if (configs.isGiven()) {
      config = List.of(ConfiguredBoot.read(configs.values(), inputs, log));
    }
    Facts configured = ConfiguredBoot.facts(config);
    return new Context(
        purpose,
        listed.isEmpty() ? chip : listed,
        device
            .facts(configured, listed, chip.isEmpty() ? configured.hardware() : chip)
            .withHardware(ConfiguredRegions.onChip(config, log))
            .withHardware(ConfiguredRegions.external(config, log))
            .withHardware(board.regions(purpose, config, invocation)),
        options,
        invocation.host().environment(),
        inputs,
        log);
  }
}
