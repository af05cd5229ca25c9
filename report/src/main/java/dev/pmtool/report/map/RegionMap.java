package dev.pmtool.report.map;

import dev.pmtool.model.device.Region;
import dev.pmtool.model.device.SectorList;
import dev.pmtool.model.device.Sectors;
import dev.pmtool.model.text.Bytes;
import java.util.ArrayList;
import java.util.List;

/**
 * One region, ready to draw.
 *
 * @param rows not empty; by address, each ahead of those that it encloses
 */
record RegionMap(Region region, List<Row> rows) {
  RegionMap {
    rows = List.copyOf(rows);
  }

  /** Returns the lowest address to draw, which a stray partition may put below the region. */
  long start() {
    return Math.min(region.base(), rows.get(0).address());
  }

  /** Returns the first address past all that is drawn. */
  long end() {
    long end = region.end();
    for (Row row : rows) {
      end = Math.max(end, row.end());
    }
    return end;
  }

  long padding() {
    return total(Row.Kind.PADDING);
  }

  long reserved() {
    return total(Row.Kind.RESERVED);
  }

  long free() {
    return total(Row.Kind.FREE);
  }

  /** Returns the bytes that are not padding, reserved or free. */
  long assigned() {
    return Math.max(0, region.size() - padding() - reserved() - free());
  }

  /** Returns the size and range, as in {@code 1 MiB at 0x0..0x100000}. */
  String extent() {
    return Bytes.human(region.size())
        + " at "
        + region.range()
        + (region.inferred() ? " (extent inferred)" : "")
        + (unevenSectors().isEmpty() ? "" : ", in sectors of " + new SectorList(unevenSectors()));
  }

  /**
   * Returns the region's sectors if they differ in size; else none, as a map would only be striped.
   */
  List<Sectors.Run> unevenSectors() {
    List<Sectors.Run> runs = region.sectors().within(region.base(), region.end());
    return runs.size() > 1 ? runs : List.of();
  }

  /** Returns those cells of a scale of this map in which one of {@link #unevenSectors} starts. */
  List<Integer> sectorMarks(int cells) {
    List<Integer> marks = new ArrayList<>();
    long start = start();
    double scale = (double) cells / Math.max(1, end() - start);
    long next = unevenSectors().isEmpty() ? region.end() : region.base();
    while (next < region.end()) {
      int cell = (int) Math.min(cells - 1, Math.round((next - start) * scale));
      if (!marks.contains(cell)) {
        marks.add(cell);
      }
      // Skipping to the next cell keeps a memory of very many sectors quick.
      long from = Math.max(next + 1, start + (long) ((cell + 0.5) / scale));
      next = cell == cells - 1 ? region.end() : Math.max(from, region.sectors().ceiling(from));
    }
    return marks;
  }

  /** Returns where the bytes go, as in {@code 1020 KiB assigned, 4 KiB lost to padding}. */
  String usage() {
    return Bytes.human(assigned())
        + " assigned"
        + (padding() == 0 ? "" : ", " + Bytes.human(padding()) + " lost to padding")
        + (reserved() == 0 ? "" : ", " + Bytes.human(reserved()) + " reserved")
        + (free() == 0 ? "" : ", " + Bytes.human(free()) + " free");
  }

  /** Counts the region's bytes that rows of a kind cover, each once. */
  private long total(Row.Kind kind) {
    long total = 0;
    long counted = region.base();
    for (Row row : rows) {
      long end = Math.min(row.end(), region.end());
      if (row.kind() == kind && end > counted) {
        total += end - Math.max(counted, row.address());
        counted = end;
      }
    }
    return total;
  }
}
