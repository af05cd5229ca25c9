package dev.pmtool.report.map;

import dev.pmtool.model.device.Region;
import dev.pmtool.model.layout.Partition;
import java.util.ArrayList;
import java.util.List;

/**
 * Gives rows to the bytes between partitions: free, or reserved where the chip uses them although
 * its table has no row for them, as for an ESP bootloader.
 */
final class Gaps {
  private final List<Partition> unlisted;

  Gaps(List<Partition> unlisted) {
    this.unlisted = unlisted;
  }

  /** Returns the rows for a range of a region that no partition covers; none if it is empty. */
  List<Row> rows(Region region, long start, long end) {
    if (start >= end) {
      return List.of();
    }
    List<Row> rows = new ArrayList<>();
    long done = start;
    for (Partition range : unlisted) {
      long from = Math.max(done, range.address());
      long to = Math.min(end, range.end());
      if (range.region().equals(region.name()) && from < to) {
        if (done < from) {
          rows.add(Row.free(done, from));
        }
        rows.add(Row.reserved(from, to, range.name()));
        done = to;
      }
    }
    if (done < end) {
      rows.add(Row.free(done, end));
    }
    return rows;
  }
}
