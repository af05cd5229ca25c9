package dev.pmtool.cli.layout;

import dev.pmtool.cli.esp.TableArguments;
import dev.pmtool.cli.shell.Argument;
import dev.pmtool.cli.shell.Converter;
import dev.pmtool.cli.shell.Invocation;
import dev.pmtool.cli.shell.Syntax;
import dev.pmtool.formats.esp.TableSettings;
import dev.pmtool.formats.io.InputFiles;
import dev.pmtool.formats.layout.LayoutReader;
import dev.pmtool.formats.ncs.RegionsFile;
import dev.pmtool.formats.soc.Chips;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Region;
import dev.pmtool.model.source.Position;
import dev.pmtool.preprocessor.Options;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The options that readers of layout files need, and the reading itself. */
public final class LayoutArguments {
  private final Argument<Path> regionsFile;
  private final Argument<String> soc;
  private final Argument<Path> includeFolders;
  private final Argument<String> defines;
  private final TableArguments esp;

  /** Declares the options. */
  public LayoutArguments(Syntax syntax) {
    regionsFile =
        syntax.option(
            "--regions-file",
            "FILE",
            Converter.PATH,
            "The regions of a Partition Manager file (default: regions.yml beside it).");
    soc =
        syntax.option("--soc", "NAME", Converter.TEXT, "Take them from a chip, such as nrf52840.");
    includeFolders =
        syntax.option("-I", "DIR", Converter.PATH, "Look here for a devicetree's includes.");
    defines =
        syntax.option("-D", "NAME[=VALUE]", Converter.TEXT, "Define a macro for a devicetree.");
    esp = new TableArguments(syntax, "--partition-table-offset");
  }

  /** Returns what the options say about an ESP-IDF project. */
  TableSettings espSettings() {
    return esp.settings();
  }

  /** Reads a layout file of any format, and loads only the reader that it needs. */
  public Layout read(Path file, Invocation invocation) {
    return read(file, LayoutReader.Areas.IGNORED, invocation);
  }

  Layout read(Path file, LayoutReader.Areas areas, Invocation invocation) {
    LayoutReader.Settings settings =
        new LayoutReader.Settings(
            givenRegions(invocation.inputs(), invocation.log()),
            new Options(includeFolders.values(), defines.values(), List.of(), Map.of()),
            esp.settings(),
            invocation.host().environment());
    return new LayoutReader(settings, invocation.inputs(), invocation.log()).read(file, areas);
  }

  private List<Region> givenRegions(InputFiles inputs, Log log) {
    if (regionsFile.isGiven()) {
      return RegionsFile.read(inputs.read(regionsFile.value(), Position.COMMAND_LINE), log);
    }
    return soc.isGiven() ? Chips.regions(soc.value()) : List.of();
  }
}
