package dev.pmtool.formats.dts.overlay;

import dev.pmtool.formats.dts.board.BoardRegions;
import dev.pmtool.formats.dts.board.PartitionTable;
import dev.pmtool.formats.dts.board.TargetBoard;
import dev.pmtool.formats.dts.hardware.Addresses;
import dev.pmtool.formats.dts.partition.PartitionNodes;
import dev.pmtool.formats.dts.syntax.DtNode;
import dev.pmtool.formats.dts.syntax.DtProperty;
import dev.pmtool.formats.dts.syntax.Shape;
import dev.pmtool.model.device.Region;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.layout.DevicetreeNames;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.text.Bytes;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds the node of a board that each region's areas go into, and the binding that they get there.
 */
final class BoardMemories {
  private final TargetBoard board;
  private final OverlayOptions.@Nullable Style style;
  private final Log log;

  BoardMemories(TargetBoard board, OverlayOptions.@Nullable Style style, Log log) {
    this.board = board;
    this.style = style;
    this.log = log;
  }

  /**
   * Returns a region's node, if the board has one.
   *
   * @param labelled the layout comes from a devicetree, so its regions are named by node labels
   */
  Optional<DtNode> nodeOf(Region region, boolean labelled) {
    return board
        .memory(region.name())
        .or(() -> Optional.ofNullable(labelled ? board.tree().labelled(region.name()) : null))
        .or(
            () ->
                labelled && region.isOnChipFlash() ? board.memory(Region.FLASH) : Optional.empty());
  }

  /** Returns a memory with its areas, and reports those that it has no room or no binding for. */
  Memory memory(Region region, DtNode node, boolean ram, List<Area> areas) {
    Region extent = board.extentOf(node);
    long origin = BoardRegions.origin(region, extent);
    for (Area area : areas) {
      Partition partition = area.partition();
      if (!extent.inferred()
          && (partition.address() < origin || partition.end() - origin > extent.size())) {
        log.report(
            Diagnostic.error(
                    Code.OUT_OF_BOUNDS,
                    partition.at(),
                    "`"
                        + partition.name()
                        + "` at "
                        + partition.range()
                        + " leaves the board's `"
                        + node.reference()
                        + "`, which is "
                        + Bytes.range(origin, origin + extent.size()))
                .note(node.at(), "it has " + Bytes.amount(extent.size())));
      }
    }
    if (!ram) {
      return new Memory(region, node.reference(), kind(region, node, extent), origin, areas, node);
    }
    // Offsets in RAM count from where its `ranges` starts, which need not be its first byte.
    long shift =
        node.has("ranges")
            ? new Addresses(board.tree()).childOrigin(node).longValue() - extent.base()
            : 0;
    return new Memory(region, node.reference(), Memory.Kind.RAM, origin + shift, areas, node);
  }

  private Memory.Kind kind(Region region, DtNode node, Region extent) {
    boolean asked =
        style != null
            && (region.isOnChipFlash() || DevicetreeNames.isOnChipFlash(node.reference()));
    boolean mapped = asked ? style == OverlayOptions.Style.MAPPED : isMapped(node);
    DtProperty ranges = node.property("ranges");
    // An empty `ranges` passes offsets on as they are, which suits only a memory at 0.
    boolean bare =
        mapped
            && ranges != null
            && ranges.shape() == Shape.EMPTY
            && new Addresses(board.tree()).childOrigin(node).longValue() < extent.base();
    if (bare || (mapped && ranges == null && (asked || extent.base() != 0))) {
      log.report(
          Diagnostic.error(
                  Code.MISSING,
                  node.at(),
                  "the mapped style needs `ranges` on "
                      + node.describe()
                      + (bare
                          ? " with its address, or images link at their bare offsets"
                          : ", which has none"))
              .hint("give `--dts-style fixed`, which every Zephyr before 4.4 needs"));
    }
    return mapped ? Memory.Kind.MAPPED : Memory.Kind.FIXED;
  }

  private boolean isMapped(DtNode memory) {
    PartitionTable table = PartitionTable.of(memory);
    if (!table.partitions().isEmpty()) {
      return anyMapped(table.partitions());
    }
    boolean fixed =
        table.holders().stream().anyMatch(holder -> holder.isCompatible(PartitionNodes.FIXED));
    return !fixed && memory.has("ranges") && anyMapped(board.tree().nodes());
  }

  private static boolean anyMapped(List<DtNode> nodes) {
    return nodes.stream().anyMatch(node -> node.isCompatible(PartitionNodes.MAPPED));
  }
}
