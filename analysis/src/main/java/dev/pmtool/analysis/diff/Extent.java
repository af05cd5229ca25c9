package dev.pmtool.analysis.diff;

import java.util.Comparator;

/** A range of a memory, counted so that those of the old and the new layout can be compared. */
record Extent(String memory, long start, long end) {
  static final Comparator<Extent> OUTERMOST_FIRST =
      Comparator.comparing(Extent::memory)
          .thenComparingLong(Extent::start)
          .thenComparing(Extent::end, Comparator.reverseOrder());

  boolean covers(Extent other) {
    return start <= other.start && other.end <= end && memory.equals(other.memory);
  }

  boolean startsWith(Extent other) {
    return start == other.start && memory.equals(other.memory);
  }

  /** Returns the bytes shared with an extent that overlaps this one. */
  Extent intersection(Extent other) {
    return new Extent(memory, Math.max(start, other.start), Math.min(end, other.end));
  }
}
