package dev.pmtool.report.map;

import dev.pmtool.model.layout.Partition;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/** The addresses that firmware images fill, region by region. Bytes given twice count once. */
public final class Contents {
  private final Map<String, TreeMap<Long, Long>> endByStart = new HashMap<>();

  /** Records data in a half-open range of a region. */
  public void add(String region, long start, long end) {
    TreeMap<Long, Long> ranges = endByStart.computeIfAbsent(region, name -> new TreeMap<>());
    long from = start;
    long to = end;
    for (Map.Entry<Long, Long> touching = ranges.floorEntry(to);
        touching != null && touching.getValue() >= from;
        touching = ranges.floorEntry(to)) {
      from = Math.min(from, touching.getKey());
      to = Math.max(to, touching.getValue());
      ranges.remove(touching.getKey());
    }
    ranges.put(from, to);
  }

  long bytesIn(Partition partition) {
    TreeMap<Long, Long> ranges = endByStart.get(partition.region());
    if (ranges == null) {
      return 0;
    }
    long bytes = 0;
    for (Map.Entry<Long, Long> range :
        ranges.headMap(partition.end(), false).descendingMap().entrySet()) {
      if (range.getValue() <= partition.address()) {
        break;
      }
      bytes +=
          Math.min(range.getValue(), partition.end())
              - Math.max(range.getKey(), partition.address());
    }
    return bytes;
  }
}
