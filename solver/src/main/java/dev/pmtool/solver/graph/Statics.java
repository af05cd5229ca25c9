package dev.pmtool.solver.graph;

import dev.pmtool.model.device.Region;
import dev.pmtool.model.device.Strategy;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Severity;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.text.Bytes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The static file's partitions, checked, and the area that they leave in each region. */
final class Statics {
  private final Map<String, Partition> byName = new LinkedHashMap<>();

  /** Entries for dynamic partitions, by region. They only say which gap is the dynamic area. */
  private final Map<String, Partition> dynamicEntries = new HashMap<>();

  /** The names of entries in regions that do not exist. */
  private final Set<String> inUnknownRegions = new HashSet<>();

  private final Regions regions;
  private final Log log;

  Statics(List<Partition> entries, Regions regions, Log log) {
    this.regions = regions;
    this.log = log;
    for (Partition entry : entries) {
      Region filled = regions.filledBy(regions.meaning(entry.name(), Region.FLASH));
      Region region = regions.named(entry.region());
      if (filled != null) {
        dynamicEntries.put(filled.name(), entry);
      } else if (region == null) {
        log.report(regions.undefined(entry.name(), entry.region(), entry.at()));
        inUnknownRegions.add(entry.name());
      } else {
        requireWithin(region, entry, log);
        checkOverlaps(entry);
        byName.put(entry.name(), entry);
      }
    }
  }

  @Nullable Partition named(String name) {
    return byName.get(name);
  }

  /** Tells whether the file names a partition, be it in an entry that is ignored or left out. */
  boolean overrides(String name) {
    Region filled = regions.filledBy(name);
    return filled != null
        ? dynamicEntries.containsKey(filled.name())
        : byName.containsKey(name) || inUnknownRegions.contains(name);
  }

  Set<String> names() {
    return byName.keySet();
  }

  /**
   * Returns a region's static partitions. If room is needed, fillers that rules may use are left
   * out.
   */
  List<Partition> in(Region region, boolean roomNeeded) {
    boolean dropFiller = roomNeeded && region.strategy() != Strategy.COMPLEX;
    boolean dropAllFillers = roomNeeded && regions.holdsFrozenTable(region);
    List<Partition> found = new ArrayList<>();
    for (Partition partition : byName.values()) {
      if (partition.region().equals(region.name())
          && !(dropAllFillers && partition.isFiller())
          && !(dropFiller && partition.name().equals(region.name()))) {
        found.add(partition);
      }
    }
    return found;
  }

  /** Returns the gap that holds the dynamic partition's static address, or else the largest. */
  Area dynamicArea(Region region, List<Partition> statics) {
    List<Area> gaps = Area.gaps(region, statics);
    Partition entry = dynamicEntries.get(region.name());
    for (Area gap : gaps) {
      if (entry != null && gap.start() <= entry.address() && entry.address() < gap.end()) {
        return gap;
      }
    }
    long edge = region.strategy() == Strategy.END_TO_START ? region.base() : region.end();
    return Area.largest(gaps, new Area(edge, edge));
  }

  private static void requireWithin(Region region, Partition entry, Log log) {
    long below = region.base() - entry.address();
    long above = entry.end() - region.end();
    if (below > 0 || above > 0) {
      String miss =
          below > 0
              ? "starts " + Bytes.amount(below) + " below"
              : "ends " + Bytes.amount(above) + " past the end of";
      Diagnostic fault =
          Diagnostic.error(
                  Code.OUT_OF_BOUNDS,
                  entry.at(),
                  "static partition `" + entry.name() + "` " + miss + " `" + region.name() + "`")
              .note(extent(entry))
              .note(region.at(), "`" + region.name() + "` is " + region.range());
      // Shipped files have a filler that kept the whole chip's size when others were put before it.
      boolean tolerated = entry.isFiller() && below <= 0 && region.strategy() != Strategy.COMPLEX;
      log.report(tolerated ? fault.as(Severity.WARNING) : fault);
    }
  }

  /** Compares an entry with those before it, and reports its worst overlap. */
  private void checkOverlaps(Partition entry) {
    Partition tolerated = null;
    for (Partition other : byName.values()) {
      if (entry.isContainer() || other.isContainer() || entry.overlap(other) == 0) {
        continue;
      }
      if (!entry.isFiller() && !other.isFiller() && !entry.covers(other) && !other.covers(entry)) {
        log.report(overlap(entry, other).as(Severity.ERROR));
        return;
      }
      if (tolerated == null) {
        tolerated = other;
      }
    }
    if (tolerated != null) {
      log.report(overlap(entry, tolerated));
    }
  }

  private static Diagnostic overlap(Partition entry, Partition other) {
    return Diagnostic.warning(
            Code.OVERLAP,
            entry.at(),
            "static partition `"
                + entry.name()
                + "` overlaps `"
                + other.name()
                + "` by "
                + Bytes.amount(entry.overlap(other)))
        .note(extent(entry))
        .note(other.at(), extent(other));
  }

  private static String extent(Partition partition) {
    return "`" + partition.name() + "` is " + partition.range();
  }
}
