package dev.pmtool.cli.esp;

import dev.pmtool.cli.shell.Argument;
import dev.pmtool.cli.shell.Converter;
import dev.pmtool.cli.shell.Invocation;
import dev.pmtool.cli.shell.Syntax;
import dev.pmtool.cli.shell.UsageException;
import dev.pmtool.formats.esp.flash.Device;
import dev.pmtool.formats.esp.flash.EsptoolOptions;
import dev.pmtool.formats.esp.flash.Flash;
import dev.pmtool.formats.esp.flash.FlashDump;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.source.Position;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The flags that say which flash {@code parttool} works on. */
final class FlashArguments {
  private final Argument<Path> image;
  private final Argument<String> port;
  private final Argument<Long> baud;
  private final Argument<String> commonArgs;
  private final Argument<String> readArgs;
  private final Argument<String> writeArgs;
  private final Argument<String> eraseArgs;

  FlashArguments(Syntax syntax) {
    image =
        syntax.option(
            "--image", "FILE", Converter.PATH, "Work on this dump of a flash, not on a device.");
    port =
        syntax.option(
            "-p --port",
            "PORT",
            Converter.TEXT,
            "The device's serial port (default: esptool looks for one).");
    baud = syntax.option("-b --baud", "N", TableArguments.NUMBER, "The port's speed.");
    commonArgs =
        syntax.listOption(
            "--esptool-args",
            "ARG",
            Converter.TEXT,
            "Options for every esptool command, each KEY=VALUE or KEY, without dashes. The list ends at the next flag.");
    readArgs =
        syntax.listOption(
            "--esptool-read-args", "ARG", Converter.TEXT, "The same, for reading a partition.");
    writeArgs =
        syntax.listOption(
            "--esptool-write-args", "ARG", Converter.TEXT, "The same, for writing one.");
    eraseArgs =
        syntax.listOption(
            "--esptool-erase-args", "ARG", Converter.TEXT, "The same, for erasing one.");
  }

  /** Returns the flash; {@code progress} takes what esptool prints. */
  Flash open(Invocation invocation, Consumer<String> progress) {
    if (!image.isGiven()) {
      EsptoolOptions options =
          new EsptoolOptions(
              Optional.empty(),
              port.optional(),
              baud.optional(),
              commonArgs.values(),
              readArgs.values(),
              writeArgs.values(),
              eraseArgs.values());
      return new Device(options, invocation.inputs(), invocation.host().environment(), progress);
    }
    if (port.isGiven()) {
      throw new UsageException("give --image or --port, not both");
    }
    for (Argument<?> argument : List.of(baud, commonArgs, readArgs, writeArgs, eraseArgs)) {
      if (argument.isGiven()) {
        invocation
            .log()
            .warning(
                Code.IGNORED,
                Position.COMMAND_LINE,
                "`" + argument.name() + "` has no effect with `--image`");
      }
    }
    return new FlashDump(image.value(), invocation.inputs());
  }
}
