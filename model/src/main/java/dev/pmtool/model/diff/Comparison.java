package dev.pmtool.model.diff;

import dev.pmtool.model.layout.Layout;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * How a new layout differs from a shipped one.
 *
 * @param regions the name in the new layout of each old region that it still has
 * @param changes by region and address
 * @param unchanged how many partitions keep their place and size
 */
public record Comparison(
    Layout before, Layout after, Map<String, String> regions, List<Change> changes, int unchanged) {
  public Comparison {
    regions = Collections.unmodifiableMap(new LinkedHashMap<>(regions));
    changes = List.copyOf(changes);
  }

  /** Tells whether nothing in the layouts keeps a shipped device from taking an update. */
  public boolean isCompatible() {
    return changes.stream().noneMatch(Change::isBreaking);
  }
}
