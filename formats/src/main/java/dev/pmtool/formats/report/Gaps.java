package dev.pmtool.formats.report;

import dev.pmtool.formats.esp.EspLayouts;
import dev.pmtool.formats.sifli.SifliLayouts;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.layout.Region;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells the free bytes between partitions from those that a vendor's table leaves unsaid. */
final class Gaps {
  private final Layout layout;

  /**
   * Found at the first gap. A solved layout has none, so {@code pm solve} loads no vendor's code.
   */
  private @Nullable List<Partition> reserved;

  Gaps(Layout layout) {
    this.layout = layout;
  }

  /** Returns the rows for a range of a region that no partition covers; none if it is empty. */
  List<Row> rows(Region region, long start, long end) {
    if (start >= end) {
      return List.of();
    }
    List<Row> rows = new ArrayList<>();
    long done = start;
    for (Partition range : reserved()) {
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

  /** Returns the reserved ranges by address, and the larger of two at one address first. */
  private List<Partition> reserved() {
    if (reserved == null) {
      reserved =
          Stream.concat(
                  EspLayouts.reserved(layout).stream(), SifliLayouts.reserved(layout).stream())
              .sorted(
                  Comparator.comparingLong(Partition::address)
                      .thenComparingLong(range -> -range.size()))
              .toList();
    }
    return reserved;
  }
}
