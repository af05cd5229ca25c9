package dev.pmtool.formats.report;

import dev.pmtool.model.layout.Bytes;
import dev.pmtool.model.layout.Region;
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
        + (region.inferred() ? " (extent inferred)" : "");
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
