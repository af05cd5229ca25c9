package dev.pmtool.cli.layout;

import dev.pmtool.analysis.check.SlotRoom;
import dev.pmtool.cli.shell.Argument;
import dev.pmtool.cli.shell.Command;
import dev.pmtool.cli.shell.Converter;
import dev.pmtool.cli.shell.FormatOptions;
import dev.pmtool.cli.shell.Invocation;
import dev.pmtool.cli.shell.Syntax;
import dev.pmtool.formats.Formats;
import dev.pmtool.formats.json.JsonText;
import dev.pmtool.formats.spi.Context;
import dev.pmtool.formats.spi.CoreLayout;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.source.Position;
import dev.pmtool.report.findings.CheckOutput;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** {@code pm check}: finds the faults of a layout that would build and then fail on the device. */
public final class CheckCommand implements Command {

  private enum Output {
    TEXT,
    JSON
  }

  private final Syntax syntax =
      new Syntax(
              "Find faults that would only show on the device: overlaps, partitions that leave"
                  + " their region, slots and storage that cut an erase sector, slots that"
                  + " MCUboot refuses, TrustZone granules that both sides share, and bootloaders that"
                  + " cannot be write-protected. ESP-IDF and SiFli tables get their own rules too.",
              "Prints the largest image that each slot takes.")
          .example("pm check build/partitions.yml --erase-size 4K --swap move")
          .example("pm check build");
  private final Argument<Path> file =
      syntax.parameter("LAYOUT", Converter.PATH, "A layout file of any format, or a build folder.");
  private final Argument<Output> format =
      syntax.option(
          "--format", "FORMAT", Converter.oneOf(Output.values()), "Print text (default) or json.");
  private final LayoutArguments layouts = new LayoutArguments(syntax);

  public CheckCommand() {
    Formats.ALL.forEach(vendor -> new FormatOptions(syntax).declare(vendor.checkOptions()));
  }

  @Override
  public Syntax syntax() {
    return syntax;
  }

  @Override
  public void run(Invocation invocation) {
    Log log = invocation.log();
    Context context = layouts.context(Context.Purpose.CHECK, invocation);
    List<SlotRoom> rooms = new ArrayList<>();
    Output output = format.optional().orElse(Output.TEXT);
    for (CoreLayout core : read(context, invocation)) {
      for (SlotRoom room : CoreCheck.run(core, Position.of(file.value()), context)) {
        rooms.add(
            output == Output.JSON || core.core().isEmpty() ? room : onCore(room, core.core()));
      }
    }
    invocation.print(
        switch (output) {
          case TEXT -> CheckOutput.text(rooms, log);
          case JSON -> JsonText.indented(CheckOutput.json(rooms, log));
        });
  }

  /** Two cores may each have a slot of one name. */
  private static SlotRoom onCore(SlotRoom room, String core) {
    Partition slot = room.slot();
    Partition shown =
        Partition.of(
            slot.name() + " (" + core + ")", slot.region(), slot.address(), slot.size(), slot.at());
    return new SlotRoom(shown, room.largestImage(), room.largestUpdate(), room.pair());
  }

  /** What a reader refuses in a file is a fault like any other, and is counted and listed. */
  private List<CoreLayout> read(Context context, Invocation invocation) {
    try {
      return layouts.readAll(file.value(), context, invocation).cores();
    } catch (Refusal refusal) {
      if (refusal.diagnostics().stream().anyMatch(cause -> cause.code() == Code.IO)) {
        throw refusal;
      }
      context.log().report(refusal);
      return List.of();
    }
  }
}
