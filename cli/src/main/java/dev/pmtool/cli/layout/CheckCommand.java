package dev.pmtool.cli.layout;

import dev.pmtool.cli.shell.Argument;
import dev.pmtool.cli.shell.Command;
import dev.pmtool.cli.shell.Converter;
import dev.pmtool.cli.shell.Invocation;
import dev.pmtool.cli.shell.Syntax;
import dev.pmtool.cli.shell.UsageException;
import dev.pmtool.formats.esp.EspLayouts;
import dev.pmtool.formats.sifli.SifliLayouts;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.diag.Severity;
import dev.pmtool.model.layout.Bytes;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Region;
import dev.pmtool.model.source.Position;
import dev.pmtool.solver.check.Device;
import dev.pmtool.solver.check.LayoutCheck;
import dev.pmtool.solver.check.SlotRoom;
import dev.pmtool.solver.check.SwapMode;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** {@code pm check}: finds the faults of a layout that would build and then fail on the device. */
public final class CheckCommand implements Command {
  private static final long LARGEST_UNIT = 1L << 30;

  private enum Format {
    TEXT,
    JSON
  }

  private final Syntax syntax =
      new Syntax(
              "Find faults that would only show on the device: overlaps, partitions that leave"
                  + " their region, slots and storage that share an erase page, and slots that"
                  + " MCUboot refuses to swap. ESP-IDF and SiFli tables get their own rules too.",
              "Prints the largest image that each slot takes.")
          .example("pm check build/partitions.yml --erase-size 4K --swap move")
          .example("pm check build/zephyr/zephyr.dts");
  private final Argument<Path> file =
      syntax.parameter("LAYOUT", Converter.PATH, "A layout file of any format.");
  private final Argument<Map.Entry<String, Long>> eraseSizes =
      syntax.option(
          "--erase-size",
          "[REGION=]N",
          CheckCommand::eraseSize,
          "The size of an erase page, in one region or in all.");
  private final Argument<SwapMode> swap =
      syntax.option(
          "--swap",
          "MODE",
          Converter.oneOf(SwapMode.values()),
          "MCUboot's mode: move, offset, scratch, overwrite or xip.");
  private final Argument<Long> writeSize =
      syntax.option(
          "--write-size",
          "N",
          CheckCommand::unit,
          "The size of a flash write, which MCUboot's trailer grows with (default 4).");
  private final Argument<Format> format =
      syntax.option(
          "--format", "FORMAT", Converter.oneOf(Format.values()), "Print text (default) or json.");
  private final LayoutArguments layouts = new LayoutArguments(syntax);

  @Override
  public Syntax syntax() {
    return syntax;
  }

  @Override
  public void run(Invocation invocation) {
    Log log = invocation.log();
    Layout layout = layouts.read(file.value(), invocation);
    if (layout.partitions().isEmpty()) {
      log.warning(Code.MISSING, Position.of(file.value()), "the file has no partitions");
    }
    Device device = device(layout);
    EspLayouts.check(layout, layouts.espSettings(), log);
    Severity overlaps = Severity.ERROR;
    if (SifliLayouts.appliesTo(layout)) {
      SifliLayouts.check(layout, log);
      overlaps = Severity.WARNING;
    }
    List<SlotRoom> rooms = LayoutCheck.check(EspLayouts.canonical(layout), device, overlaps, log);
    invocation.print(
        switch (format.optional().orElse(Format.TEXT)) {
          case TEXT -> CheckOutput.text(rooms, log);
          case JSON -> CheckOutput.json(rooms, log);
        });
  }

  private Device device(Layout layout) {
    List<String> regions = layout.regions().stream().map(Region::name).toList();
    Map<String, Long> pages = new HashMap<>();
    for (Map.Entry<String, Long> page : eraseSizes.values()) {
      String region = page.getKey();
      if (!region.equals(Device.EVERY_REGION) && !regions.contains(region)) {
        throw new Refusal(
            Diagnostic.error(
                    Code.UNDEFINED,
                    Position.COMMAND_LINE,
                    "`--erase-size` names `" + region + "`, which is no region of the layout")
                .suggesting(region, regions));
      }
      pages.put(region, page.getValue());
    }
    return new Device(
        pages, swap.optional(), writeSize.optional().orElse(Device.DEFAULT_WRITE_SIZE));
  }

  private static Map.Entry<String, Long> eraseSize(String text) {
    int equals = text.lastIndexOf('=');
    return Map.entry(
        equals < 0 ? Device.EVERY_REGION : text.substring(0, equals),
        unit(text.substring(equals + 1)));
  }

  private static long unit(String text) {
    long bytes = Converter.BYTES.convert(text);
    if (bytes < 1 || bytes > LARGEST_UNIT) {
      throw new UsageException("`" + text + "` is not from 1 byte to " + Bytes.human(LARGEST_UNIT));
    }
    return bytes;
  }
}
