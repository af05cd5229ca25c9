package dev.pmtool.cli.layout;

import dev.pmtool.analysis.check.Faults;
import dev.pmtool.analysis.check.SlotRoom;
import dev.pmtool.formats.Formats;
import dev.pmtool.formats.spi.Context;
import dev.pmtool.formats.spi.CoreLayout;
import dev.pmtool.formats.spi.ImageFile;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.text.Bytes;
import java.util.List;

/** Checks one core's layout: by its vendor's rules, on its device, and against its binaries. */
final class CoreCheck {
  private CoreCheck() {}

  /** Reports each fault to the context's log, and returns the room in each slot. */
  static List<SlotRoom> run(CoreLayout core, Position file, Context context) {
    Log log = context.log();
    Layout layout = core.layout();
    if (layout.partitions().isEmpty()) {
      log.warning(Code.MISSING, file, "the file has no partitions");
    }
    Formats.of(layout).forEach(vendor -> vendor.check(layout, context));
    Layout judged = Faults.withUsualPages(Formats.canonical(layout), log);
    Faults.assuming(judged).forEach(fault -> log.report(fault.diagnostic()));
    List<SlotRoom> rooms =
        SlotRoom.of(judged).stream().map(room -> withVendorsLimit(room, layout, context)).toList();
    checkImages(core, rooms, context);
    return rooms;
  }

  private static SlotRoom withVendorsLimit(SlotRoom room, Layout layout, Context context) {
    return Formats.of(layout).stream()
        .flatMap(vendor -> vendor.largestUpdate(layout, room.slot(), context).stream())
        .findFirst()
        .map(room::withLargestUpdate)
        .orElse(room);
  }

  /** Compares the binaries of a build with the largest image that their partitions take. */
  private static void checkImages(CoreLayout core, List<SlotRoom> rooms, Context context) {
    for (ImageFile image : core.images()) {
      for (Partition home : core.layout().partitions()) {
        if (home.name().equals(image.partition())) {
          SlotRoom room =
              rooms.stream()
                  .filter(slot -> slot.slot().name().equals(home.name()))
                  .findFirst()
                  .orElse(new SlotRoom(home, home.size(), home.size(), null));
          Position at = Position.of(image.file());
          checkSize(context.inputs().size(image.file(), at), room, at, context.log());
        }
      }
    }
  }

  private static void checkSize(long size, SlotRoom room, Position at, Log log) {
    if (room.pair() != null && size == room.slot().size()) {
      // With `imgtool --pad` the file fills MCUboot's slot, trailer included.
      return;
    }
    boolean installs = size <= room.largestImage();
    long limit = installs ? room.largestUpdate() : room.largestImage();
    // A factory app takes no update at all.
    if (size > limit && !(installs && limit == 0)) {
      log.error(
          Code.NO_SPACE,
          at,
          "the image has %s, but the largest %s that `%s` takes has %s"
              .formatted(
                  Bytes.amount(size),
                  installs ? "update" : "image",
                  room.slot().name(),
                  Bytes.amount(limit)));
    }
  }
}
