package dev.pmtool.formats.sifli;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.text.Bytes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;

/** Finds overlaps that look like slips. Real tables nest buffers and share windows on purpose. */
final class Overlaps {
  /** Pairs can be as many as the square of the regions. */
  private static final int MAX_WARNINGS = 1000;

  /** A region, and its rank by start, which tells equal ones apart. */
  private record Ranked(Area area, int rank) {
    long end() {
      return area.end();
    }
  }

  private Overlaps() {}

  /** Warns of each pair of regions that overlap only in part, or of which one stores an image. */
  static void warn(Ptab table, Log log) {
    List<Area> areas = new ArrayList<>(table.areas());
    areas.removeIf(area -> area.size() == 0);
    areas.sort(Comparator.comparingLong(Area::start).thenComparingLong(area -> -area.size()));
    Comparator<Ranked> byEnd = Comparator.comparingLong(Ranked::end).thenComparingInt(Ranked::rank);
    NavigableSet<Ranked> images = new TreeSet<>(byEnd);
    NavigableSet<Ranked> others = new TreeSet<>(byEnd);
    int warnings = 0;
    for (int rank = 0; rank < areas.size(); rank++) {
      Area area = areas.get(rank);
      dropEnded(images, area.start());
      dropEnded(others, area.start());
      Set<Ranked> suspect = stores(area) ? others : others.headSet(new Ranked(area, -1));
      for (Set<Ranked> partners : List.of(images, suspect)) {
        for (Ranked lower : partners) {
          if (++warnings > MAX_WARNINGS) {
            log.warning(
                Code.LIMIT,
                table.at(),
                "overlaps past the limit of " + MAX_WARNINGS + " are not listed");
            return;
          }
          log.report(describe(lower.area(), area));
        }
      }
      (stores(area) ? images : others).add(new Ranked(area, rank));
    }
  }

  private static void dropEnded(NavigableSet<Ranked> open, long address) {
    while (!open.isEmpty() && open.first().end() <= address) {
      open.pollFirst();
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
