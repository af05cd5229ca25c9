package dev.pmtool.solver.graph;

import dev.pmtool.model.device.Region;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.text.Bytes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A range of addresses that includes its start and not its end. */
public record Area(long start, long end) {
  /** Returns the parts of a region that no partition reserves, from the lowest. */
  public static List<Area> gaps(Region region, List<Partition> partitions) {
    return new Area(region.base(), region.end()).without(partitions);
  }

  /** Returns the parts of this area that no partition reserves, from the lowest. */
  public List<Area> without(List<Partition> partitions) {
    TreeMap<Long, Long> reserved = new TreeMap<>();
    for (Partition partition : partitions) {
      if (!partition.isContainer() && partition.size() > 0) {
        long other = reserved.getOrDefault(partition.address(), 0L);
        reserved.put(partition.address(), Math.max(other, partition.end()));
      }
    }
    reserved.put(end, end);
    List<Area> gaps = new ArrayList<>();
    long reached = start;
    for (Map.Entry<Long, Long> range : reserved.headMap(end, true).entrySet()) {
      if (range.getKey() > reached) {
        gaps.add(new Area(reached, range.getKey()));
      }
      reached = Math.max(reached, range.getValue());
    }
    return gaps;
  }

  /** Returns the first of the largest areas, or the fallback if it is no smaller. */
  public static Area largest(List<Area> areas, Area fallback) {
    Area largest = fallback;
    for (Area area : areas) {
      if (area.size() > largest.size()) {
        largest = area;
      }
    }
    return largest;
  }

  public long size() {
    return end - start;
  }

  @Override
  public String toString() {
    return Bytes.range(start, end);
  }
}
