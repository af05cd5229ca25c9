package dev.pmtool.analysis.diff;

import dev.pmtool.analysis.check.LayoutFault;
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
 * @param faults the errors that the new layout has on the device, and the shipped one had not
 */
public record Comparison(
    Layout before,
    Layout after,
    Map<String, String> regions,
    List<Change> changes,
    int unchanged,
    List<LayoutFault> faults) {
  public Comparison {
    regions = Collections.unmodifiableMap(new LinkedHashMap<>(regions));
    changes = List.copyOf(changes);
    faults = List.copyOf(faults);
  }

  /** Tells whether nothing in the layouts keeps a shipped device from taking an update. */
  public boolean isCompatible() {
    return faults.isEmpty() && changes.stream().noneMatch(Change::isBreaking);
  }
}
