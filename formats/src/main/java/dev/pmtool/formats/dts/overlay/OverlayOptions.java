package dev.pmtool.formats.dts.overlay;

import dev.pmtool.formats.dts.board.KeptParts;
import dev.pmtool.formats.dts.board.TargetBoard;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What an overlay needs to know that a layout does not.
 *
 * @param style for on-chip memory; null to follow the board, or {@code MAPPED} without one
 * @param nodes the node label of a region's memory, by the region's name
 * @param board the tree that the overlay is for; null if it must fit any
 * @param kept what stays of that board's table in a solve; null in an export, which keeps nothing
 */
public record OverlayOptions(
    @Nullable Style style,
    Map<String, String> nodes,
    @Nullable TargetBoard board,
    @Nullable KeptParts kept) {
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

  /** Creates the options for a board that pm does not see. */
  public OverlayOptions(@Nullable Style style, Map<String, String> nodes) {
    this(style, nodes, null, null);
  }

  /** Returns the options for an export that replaces a board's tables. */
  public OverlayOptions exportedTo(TargetBoard target) {
    return new OverlayOptions(style, nodes, target, null);
  }

  /** Returns the options for a layout that was solved around what a board keeps. */
  public OverlayOptions solvedAround(KeptParts parts) {
    return new OverlayOptions(style, nodes, parts.board(), parts);
  }
}
