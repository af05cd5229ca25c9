package dev.pmtool.report.map;

import dev.pmtool.model.device.Region;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.layout.Range;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.text.Bytes;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds where images lie in one or more layouts, so that maps can show how full partitions are. */
public final class Images {
  /** A range of a region in which data counts. */
  private record Target(Contents contents, String region, long start, long end) {}

  private final List<Layout> layouts;
  private final List<Contents> contents;
  private final Log log;

  public Images(List<Layout> layouts, Log log) {
    this(layouts, layouts.stream().map(layout -> new Contents()).toList(), log);
  }

  private Images(List<Layout> layouts, List<Contents> contents, Log log) {
    this.layouts = List.copyOf(layouts);
    this.contents = contents;
    this.log = log;
  }

  /** Returns a view that adds images to just the layout at an index. */
  public Images only(int layout) {
    return new Images(List.of(layouts.get(layout)), List.of(contents.get(layout)), log);
  }

  /** Returns what has been found in the layout at an index. */
  public Contents contentsOf(int layout) {
    return contents.get(layout);
  }

  /**
   * Adds a HEX file wherever its addresses fall. External memories often count from 0 too, so a
   * region is passed over if it shares addresses with on-chip flash or with an earlier region.
   */
  public void addHex(Path file, List<Range> ranges) {
    List<Target> regions = new ArrayList<>();
    List<Target> others = new ArrayList<>();
    for (int i = 0; i < layouts.size(); i++) {
      for (Region region : layouts.get(i).regions()) {
        (region.isOnChipFlash() ? regions : others)
            .add(new Target(contents.get(i), region.name(), region.base(), region.end()));
      }
    }
    regions.addAll(others);
    place(file, ranges, apart(regions), "every region");
  }

  /** Adds as much of a HEX file as lies in a partition. */
  public void addHex(String partition, Path file, List<Range> ranges) {
    place(file, ranges, apart(named(partition)), "`" + partition + "`");
  }

  /** Adds a binary that starts where its partition does. */
  public void addBinary(String partition, Path file, long size) {
    List<Target> targets = named(partition);
    if (targets.size() > 1) {
      log.report(
          Diagnostic.error(
                  Code.CONFLICT,
                  Position.of(file),
                  "several partitions are named `" + partition + "`")
              .hint("give Intel HEX, which has addresses, or report on one layout at a time"));
    } else if (targets.size() == 1) {
      Target target = targets.get(0);
      long room = target.end() - target.start();
      target.contents().add(target.region(), target.start(), target.start() + Math.min(size, room));
      warnOfExcess(file, size - room, "`" + partition + "`");
    }
  }

  private List<Target> named(String name) {
    List<Target> targets = new ArrayList<>();
    Set<String> known = new HashSet<>();
    for (int i = 0; i < layouts.size(); i++) {
      known.addAll(layouts.get(i).partitionNames());
      for (Partition partition : layouts.get(i).partitionsCalled(name)) {
        targets.add(
            new Target(contents.get(i), partition.region(), partition.address(), partition.end()));
      }
    }
    if (targets.isEmpty()) {
      log.report(
          Diagnostic.error(
                  Code.UNDEFINED, Position.COMMAND_LINE, "there is no partition `" + name + "`")
              .suggesting(name, known));
    }
    return targets;
  }

  /** Keeps each target that shares no address with one kept before it. */
  private static List<Target> apart(List<Target> targets) {
    List<Target> kept = new ArrayList<>();
    for (Target target : targets) {
      if (kept.stream()
          .allMatch(other -> other.end() <= target.start() || target.end() <= other.start())) {
        kept.add(target);
      }
    }
    return kept;
  }

  private void place(Path file, List<Range> ranges, List<Target> targets, String where) {
    long outside = 0;
    for (Range range : ranges) {
      outside += range.end() - range.start();
      for (Target target : targets) {
        long start = Math.max(range.start(), target.start());
        long end = Math.min(range.end(), target.end());
        if (start < end) {
          target.contents().add(target.region(), start, end);
          outside -= end - start;
        }
      }
    }
    if (!targets.isEmpty()) {
      warnOfExcess(file, outside, where);
    }
  }

  private void warnOfExcess(Path file, long bytes, String where) {
    if (bytes > 0) {
      log.warning(
          Code.OUT_OF_BOUNDS,
          Position.of(file),
          "the map leaves out " + Bytes.amount(bytes) + " of this file, outside " + where);
    }
  }
}
