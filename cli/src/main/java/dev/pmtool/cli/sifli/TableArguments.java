package dev.pmtool.cli.sifli;

import dev.pmtool.cli.shell.Argument;
import dev.pmtool.cli.shell.Converter;
import dev.pmtool.cli.shell.Invocation;
import dev.pmtool.cli.shell.Syntax;
import dev.pmtool.cli.shell.UsageException;
import dev.pmtool.formats.io.OutputFiles;
import dev.pmtool.formats.sifli.Device;
import dev.pmtool.formats.sifli.Ptab;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.source.SourceFile;
import java.nio.file.Path;
import java.util.Optional;

/** The table, the device and the output file, which every SiFli command takes. */
final class TableArguments {
  private final Argument<Path> table;
  private final Argument<Device> device;
  private final Argument<Path> output;

  TableArguments(Syntax syntax, String deviceIsNeeded) {
    table = syntax.parameter("PTAB.json", Converter.PATH, "The partition table.");
    output = syntax.option("-o --output", "FILE", Converter.PATH, "The file to write (required).");
    device =
        syntax.option(
            "--device",
            "NAME",
            TableArguments::toDevice,
            "SF32LB52X, SF32LB55X, SF32LB56X or SF32LB58X, optionally followed by _NOR, _NAND or"
                + " _SD. Needed "
                + deviceIsNeeded
                + ".");
  }

  private static Device toDevice(String name) {
    return Device.named(name)
        .orElseThrow(
            () ->
                new UsageException(
                    "`"
                        + name
                        + "` is not SF32LB52X, SF32LB55X, SF32LB56X or SF32LB58X, optionally"
                        + " followed by _NOR, _NAND or _SD"));
  }

  Optional<Device> device() {
    return device.optional();
  }

  Path output() {
    return output.value();
  }

  /** Returns the table, with the device's defaults. */
  Ptab read(Invocation invocation) {
    if (!output.isGiven()) {
      throw new UsageException("-o is required");
    }
    SourceFile file = invocation.inputs().read(table.value(), Position.COMMAND_LINE);
    return Ptab.read(file, invocation.log()).withDefaults(device());
  }

  /** Writes the command's result. */
  void write(String text, Invocation invocation) {

    invocation.write(new OutputFiles().add(output(), text));
  }
}
