package dev.pmtool.analysis.check;

import static dev.pmtool.analysis.structure.Tables.layout;
import static dev.pmtool.analysis.structure.Tables.region;

import dev.pmtool.model.device.Boot;
import dev.pmtool.model.device.Chips;
import dev.pmtool.model.device.Device;
import dev.pmtool.model.device.Memory;
import dev.pmtool.model.device.Region;
import dev.pmtool.model.device.Sectors;
import dev.pmtool.model.device.SwapMode;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.text.Bytes;
import java.util.List;
import java.util.function.UnaryOperator;

/** Runs the checks on test layouts, and puts their results in short words. */
final class Checks {
  static final Region F407 =
      region(Region.FLASH, 0, 0x100000)
          .withMemory(
              Memory.of(Memory.Kind.PROGRAM_FLASH)
                  .withSectors(
                      new Sectors(
                          0,
                          List.of(
                              new Sectors.Run(4, 0x4000),
                              new Sectors.Run(1, 0x10000),
                              new Sectors.Run(7, 0x20000)))));

  private Checks() {}

  /** Returns the layout on a device with 4 KiB pages, except where its regions know better. */
  static Layout paged(Layout layout, Boot boot) {
    return layout.withDevice(
        new Device(
            layout.regions().stream()
                .map(region -> region.completedBy(region.withEraseSize(0x1000)))
                .toList(),
            boot));
  }

  static Boot mode(SwapMode mode) {
    return Boot.UNKNOWN.withMode(mode);
  }

  static List<String> findings(Layout layout, Boot boot) {
    return Faults.assuming(paged(layout, boot)).stream()
        .map(fault -> fault.diagnostic().severity() + " " + fault.diagnostic().message())
        .toList();
  }

  static List<String> findings(String table) {
    return findings(layout(table), Boot.UNKNOWN);
  }

  /** Returns each fault's kind and first partition, in brackets if it is only a warning. */
  static List<String> kinds(Layout layout, Boot boot) {
    return Faults.assuming(paged(layout, boot)).stream()
        .map(
            fault ->
                (fault.isError() ? "%s %s" : "(%s %s)")
                    .formatted(fault.kind(), fault.partitions().get(0).name()))
        .toList();
  }

  static Layout on(String chip, String table) {
    return layout(table, Chips.regions(chip).toArray(Region[]::new));
  }

  static Region flash(UnaryOperator<Memory> facts) {
    Region region = region(Region.FLASH, 0, 0x100000);
    return region.withMemory(facts.apply(region.memory()));
  }

  static List<String> rooms(Layout layout, Boot boot) {
    return SlotRoom.of(paged(layout, boot)).stream()
        .map(room -> Bytes.hex(room.largestImage()) + " " + Bytes.hex(room.largestUpdate()))
        .toList();
  }
}
