package dev.pmtool.solver.safe;

import dev.pmtool.model.device.Boot;
import dev.pmtool.model.device.Region;
import dev.pmtool.model.device.ReservedArea;
import dev.pmtool.model.device.Sectors;
import dev.pmtool.model.device.SwapMode;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.text.Bytes;
import dev.pmtool.solver.Sketch;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Small products for the tests of the safe solver. Sizes are in KiB. */
final class Products {
  static final long K = 1024;

  private Products() {}

  /** Returns a flash at address 0, from counts and sizes of sectors in turn. */
  static Sketch chip(long... sectors) {
    List<Sectors.Run> runs = new ArrayList<>();
    long size = 0;
    for (int i = 0; i < sectors.length; i += 2) {
      runs.add(new Sectors.Run(sectors[i], sectors[i + 1] * K));
      size += sectors[i] * sectors[i + 1] * K;
    }
    return Sketch.flash(size)
        .safely()
        .memory(Region.FLASH, memory -> memory.withSectors(new Sectors(0, runs)));
  }

  /** Adds MCUboot and two slots, the first with a header of 1 KiB. */
  static Sketch withMcuboot(Sketch sketch, long size, SwapMode mode) {
    sketch.boot(Boot.UNKNOWN.withMode(mode));
    sketch.part("mcuboot", size * K).before("mcuboot_primary");
    sketch.part("mcuboot_pad", K).before("app");
    sketch.part("mcuboot_primary").span("mcuboot_pad", "app");
    sketch.part("mcuboot_secondary").shareSize("mcuboot_primary").after("mcuboot_primary");
    return sketch;
  }

  static void reserve(Sketch sketch, String name, long address, long size) {
    sketch.memory(
        Region.FLASH,
        memory ->
            memory.withReserved(
                List.of(new ReservedArea(name, address, size, false, Position.COMMAND_LINE))));
  }

  /** Solves, and returns all but containers and padding as {@code name start+size}, in KiB. */
  static String map(Sketch sketch) {
    return sketch.solve().layout().partitions().stream()
        .filter(partition -> !partition.isContainer() && !partition.isPadding())
        .map(
            partition ->
                partition.name().replace("mcuboot_", "")
                    + " "
                    + kib(partition.address())
                    + "+"
                    + kib(partition.size()))
        .collect(Collectors.joining(", "));
  }

  private static String kib(long bytes) {
    return bytes % K == 0 ? Long.toString(bytes / K) : Bytes.hex(bytes);
  }
}
