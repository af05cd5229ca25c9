package dev.pmtool.report.map;

import dev.pmtool.model.device.Region;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.layout.Role;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns a region's partitions into rows: each under one that covers it, with the gaps between. */
final class Nesting {
  /** Deeper rows are drawn at this depth, which keeps the map's size linear. */
  static final int MAX_DEPTH = 12;

  /**
   * Puts an empty partition ahead of those at its address, so that it splits none from its parts.
   */
  private static final class EmptyFirst implements Comparator<Partition> {
    @Override
    public int compare(Partition a, Partition b) {
      int order = Long.compare(a.address(), b.address());
      return order != 0 ? order : Boolean.compare(a.size() > 0, b.size() > 0);
    }
  }

  private Nesting() {}

  static List<Row> rows(
      Region region, List<Partition> outermostFirst, Gaps gaps, Contents contents) {
    List<Partition> partitions = new ArrayList<>(outermostFirst);
    partitions.sort(new EmptyFirst());
    List<Row> rows = new ArrayList<>();
    Deque<Partition> open = new ArrayDeque<>();
    long covered = region.base();
    Partition furthest = null;
    for (Partition partition : partitions) {
      rows.addAll(gaps.rows(region, covered, Math.min(partition.address(), region.end())));
      covered = Math.max(covered, partition.end());
      Partition crossed = null;
      while (!open.isEmpty() && !encloses(open.peek(), partition)) {
        Partition closed = open.pop();
        crossed = closed.overlap(partition) > 0 ? closed : crossed;
      }
      rows.add(
          new Row(
              partition.name(),
              kindOf(partition),
              partition.address(),
              partition.size(),
              Math.min(open.size(), MAX_DEPTH),
              partition.span(),
              remark(region, partition, furthest, crossed),
              contents.bytesIn(partition)));
      open.push(partition);
      if (!partition.isContainer() && (furthest == null || partition.end() > furthest.end())) {
        furthest = partition;
      }
    }
    rows.addAll(gaps.rows(region, covered, region.end()));
    return rows;
  }

  private static boolean encloses(Partition outer, Partition inner) {
    return outer.covers(inner)
        && (inner.address() < outer.end() || outer.span().contains(inner.name()));
  }

  private static Row.Kind kindOf(Partition partition) {
    if (partition.isContainer()) {
      return Row.Kind.CONTAINER;
    }
    // What is left of on-chip RAM is not spare: the application is linked to use it.
    if (!partition.role().has(Role.Trait.FILLER) || partition.name().equals(Region.SRAM)) {
      return Row.Kind.PARTITION;
    }
    return partition.isPadding() ? Row.Kind.PADDING : Row.Kind.FREE;
  }

  /**
   * Returns what is unusual about a partition.
   *
   * @param furthest of the earlier partitions that are no containers, the one that ends last
   * @param crossed an earlier row that this one starts inside and ends outside
   */
  private static String remark(
      Region region,
      Partition partition,
      @Nullable Partition furthest,
      @Nullable Partition crossed) {
    if (partition.address() < region.base() || partition.end() > region.end()) {
      return "leaves the region";
    }
    if (!partition.isContainer() && furthest != null && furthest.overlap(partition) > 0) {
      return "overlaps " + furthest.name();
    }
    return crossed == null ? "" : "starts inside " + crossed.name();
  }
}
