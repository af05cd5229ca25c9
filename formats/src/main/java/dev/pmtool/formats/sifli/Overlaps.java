package dev.pmtool.formats.sifli;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.layout.Bytes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Finds overlaps that look like slips. Real tables nest buffers and share windows on purpose. */
final class Overlaps {
  private Overlaps() {}

  /** Warns once for each region that overlaps a lower one in part, or where an image is stored. */
  static void warn(Ptab table, Log log) {
    List<Area> areas = new ArrayList<>(table.areas());
    areas.removeIf(area -> area.size() == 0);
    areas.sort(Comparator.comparingLong(Area::start));
    List<Area> open = new ArrayList<>();
    for (Area area : areas) {
      open.removeIf(lower -> lower.end() <= area.start());
      open.stream()
          .filter(lower -> crosses(lower, area) || stores(lower) || stores(area))
          .findFirst()
          .ifPresent(lower -> log.report(describe(lower, area)));
      open.add(area);
    }
  }

  private static boolean crosses(Area lower, Area upper) {
    return lower.start() < upper.start() && lower.end() < upper.end();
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
