package dev.pmtool.report.map;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Gives addresses their heights in a picture. Every stretch between two boundaries has room for a
 * line of text, and then grows with the square root of its size, so tiny and huge both show.
 */
final class Axis {
  static final int LINE = 26;
  private static final int MOST_GROWTH = 130;
  private static final int GROWTH_PER_BOUNDARY = 14;

  /** The pixel rows of one address. They have no height unless partitions of size 0 lie there. */
  private record Band(int top, int bottom) {}

  private final NavigableMap<Long, Band> bands;
  private final long shift;

  private Axis(NavigableMap<Long, Band> bands, long shift) {
    this.bands = bands;
    this.shift = shift;
  }

  /**
   * Returns an axis for each map, such that equal addresses are drawn at equal heights. A map that
   * shares no address with the first is lined up by offset.
   */
  static List<Axis> level(List<RegionMap> maps) {
    RegionMap first = maps.get(0);
    NavigableMap<Long, Integer> emptyRows = new TreeMap<>();
    NavigableMap<Long, Band> bands = new TreeMap<>();
    List<Axis> axes = new ArrayList<>();
    for (RegionMap map : maps) {
      boolean apart = map.start() >= first.end() || map.end() <= first.start();
      long shift = apart ? map.start() : first.start();
      Map<Long, Integer> own = new HashMap<>();
      for (Row row : map.rows()) {
        own.merge(row.address() - shift, row.size() == 0 ? 1 : 0, Integer::sum);
        own.putIfAbsent(row.end() - shift, 0);
      }
      own.forEach((boundary, count) -> emptyRows.merge(boundary, count, Math::max));
      axes.add(new Axis(bands, shift));
    }
    double whole = (double) emptyRows.lastKey() - emptyRows.firstKey();
    int growth = Math.min(MOST_GROWTH, GROWTH_PER_BOUNDARY * emptyRows.size());
    int y = 0;
    for (Map.Entry<Long, Integer> boundary : emptyRows.entrySet()) {
      if (!bands.isEmpty()) {
        y += LINE + (int) (growth * Math.sqrt((boundary.getKey() - bands.lastKey()) / whole));
      }
      bands.put(boundary.getKey(), new Band(y, y + boundary.getValue() * LINE));
      y += boundary.getValue() * LINE;
    }
    return axes;
  }

  /** Returns where a row that ends at a boundary stops, and the first empty row there starts. */
  int above(long address) {
    return requireNonNull(bands.get(address - shift)).top();
  }

  /** Returns where a row that starts at a boundary starts. */
  int below(long address) {
    return requireNonNull(bands.get(address - shift)).bottom();
  }

  int height() {
    return bands.lastEntry().getValue().bottom();
  }
}
