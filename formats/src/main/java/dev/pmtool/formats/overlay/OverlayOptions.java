package dev.pmtool.formats.overlay;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * What an overlay needs to know that a layout does not.
 *
 * @param nodes the node label of a region's memory, by the region's name
 */
public record OverlayOptions(Style style, Map<String, String> nodes) {
  /** The binding for partitions of on-chip memory. */
  public enum Style {
    /** {@code zephyr,mapped-partition}, from Zephyr 4.4 and nRF Connect SDK 3.4 on. */
    MAPPED,
    /** {@code fixed-partitions}. */
    FIXED
  }

  public OverlayOptions {
    nodes = Collections.unmodifiableMap(new TreeMap<>(nodes));
  }
}
