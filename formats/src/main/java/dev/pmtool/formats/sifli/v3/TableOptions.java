package dev.pmtool.formats.sifli.v3;

import dev.pmtool.formats.sifli.Numbers;
import dev.pmtool.formats.spi.Amendment;
import dev.pmtool.formats.spi.Option;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * What the command line adds to a version 3 table.
 *
 * @param overlays in the order in which they apply
 * @param psram the size of the PSRAM inside the package, by controller
 * @param chipData the SDK's {@code tools/SiliconSchema}
 */
public record TableOptions(List<Path> overlays, Map<String, Long> psram, Optional<Path> chipData) {
  public static final Option<Path> OVERLAY =
      new Amendment(
          "--overlay",
          "Changes to a SiFli ptab.yaml. May be repeated: the chip's first, then the board's.");

  public static final Option<Map.Entry<String, Long>> PSRAM =
      new Option<>(
          "--psram",
          "mpiN=SIZE",
          "PSRAM inside the package, where a SiFli ptab.yaml has no full part number.") {
        @Override
        public Map.Entry<String, Long> parse(String text) {
          String[] parts = text.split("=", 2);
          long size = parts.length == 2 ? Numbers.parse(parts[1]).orElse(0) : 0;
          if (size == 0 || !parts[0].matches(Memory.MPI + "[0-9]+")) {
            throw new IllegalArgumentException("`" + text + "` is not of the form mpi1=8M");
          }
          return Map.entry(parts[0], size);
        }
      };

  public static final Option<Path> CHIP_DATA =
      Option.path(
          "--chip-data", "DIR", "SiFli's tools/SiliconSchema, for a part that pm does not know.");

  public static final List<Option<?>> ALL = List.of(OVERLAY, PSRAM, CHIP_DATA);

  /** Returns what a command line says. */
  public static TableOptions of(Option.Values values) {
    Map<String, Long> psram = new TreeMap<>();
    for (Map.Entry<String, Long> given : values.all(PSRAM)) {
      psram.put(given.getKey(), given.getValue());
    }
    return new TableOptions(values.all(OVERLAY), psram, values.last(CHIP_DATA));
  }
}
