package dev.pmtool.formats.sifli;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.layout.Bytes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/** Finds overlaps that look like slips. Real tables nest buffers and share windows on purpose. */
final class Overlaps {
  private Overlaps() {}

  /** Warns once for each region that overlaps a lower one in part, or where an image is stored. */
  static void warn(Ptab table, Log log) {
    List<Area> areas = new ArrayList<>(table.areas());
    areas.removeIf(area -> area.size() == 0);
    areas.sort(Comparator.comparingLong(Area::start).thenComparingLong(area -> -area.size()));
    PriorityQueue<Area> open = new PriorityQueue<>(Comparator.comparingLong(Area::end));
    Area furthestImage = null;
    for (Area area : areas) {
      while (!open.isEmpty() && open.element().end() <= area.start()) {
        open.remove();
      }
      if (furthestImage != null && furthestImage.end() > area.start()) {
        log.report(describe(furthestImage, area));
      } else if (!open.isEmpty() && (stores(area) || open.element().end() < area.end())) {
        log.report(describe(open.element(), area));
      }
      open.add(area);
      if (stores(area) && (furthestImage == null || area.end() > furthestImage.end())) {
        furthestImage = area;
      }
    }
  }

  private static boolean stores(Area area) {
    return area.purpose().stored().isPresent();
  }

  private static Diagnostic describe(Area lower, Area upper) {
    long bytes = Math.min(lower.end(), upper.end()) - upper.start();
    return Diagnostic.warning(
            Code.OVERLAP,
            upper.at(),
            upper.label() + " overlaps " + lower.label() + " by " + Bytes.amount(bytes))
        .note(extent(upper))
        .note(lower.at(), extent(lower));
  }

  private static String extent(Area area) {
    return area.label()
        + " takes "
        + Bytes.range(area.start(), area.end())
        + area.purpose().stored().map(image -> " and stores the image `" + image + "`").orElse("");
  }
}
