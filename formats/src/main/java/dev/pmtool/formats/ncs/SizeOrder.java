package dev.pmtool.formats.ncs;

import dev.pmtool.model.layout.Partition;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The order of {@code PM_ALL_BY_SIZE}, in which the SDK merges HEX files: by size, then a container
 * after what it holds, then by name.
 */
final class SizeOrder implements Comparator<Partition> {
  private final Map<String, Partition> byName = new HashMap<>();
  private final Map<String, Integer> depths = new HashMap<>();

  private SizeOrder(List<Partition> partitions) {
    for (Partition partition : partitions) {
      byName.put(partition.name(), partition);
    }
    for (Partition partition : partitions) {
      measure(partition);
    }
  }

  static List<String> names(List<Partition> partitions) {
    List<Partition> sorted = new ArrayList<>(partitions);
    sorted.sort(new SizeOrder(partitions));
    List<String> names = new ArrayList<>();
    for (Partition partition : sorted) {
      names.add(partition.name());
    }
    return names;
  }

  @Override
  public int compare(Partition a, Partition b) {
    int order = Long.compare(a.size(), b.size());
    if (order == 0) {
      order = Integer.compare(depth(a.name()), depth(b.name()));
    }
    return order != 0 ? order : a.name().compareTo(b.name());
  }

  /** Follows first members down to a leaf, an absent name, or a container seen before. */
  private void measure(Partition start) {
    Deque<Partition> path = new ArrayDeque<>();
    Partition next = start;
    while (next != null && next.isContainer() && depths.putIfAbsent(next.name(), 0) == null) {
      path.push(next);
      next = byName.get(next.span().get(0));
    }
    for (Partition container : path) {
      depths.put(container.name(), depth(container.span().get(0)) + 1);
    }
  }

  private int depth(String name) {
    return depths.getOrDefault(name, 0);
  }
}
