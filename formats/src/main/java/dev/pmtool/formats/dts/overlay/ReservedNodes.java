package dev.pmtool.formats.dts.overlay;

import dev.pmtool.formats.dts.board.BoardRegions;
import dev.pmtool.formats.dts.board.KeptParts;
import dev.pmtool.formats.dts.board.PartitionTable;
import dev.pmtool.formats.dts.partition.PartitionNodes;
import dev.pmtool.formats.dts.syntax.DtNode;
import dev.pmtool.model.device.Region;
import dev.pmtool.model.device.ReservedArea;
import dev.pmtool.model.layout.DevicetreeParams;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.layout.Value;
import dev.pmtool.model.text.CNames;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells the reserved areas of a layout that the board has a node for from those that need one. */
final class ReservedNodes {
  private final Set<DtNode> kept = new HashSet<>();
  private final Layout rest;

  ReservedNodes(Layout layout, @Nullable KeptParts parts) {
    List<Partition> others = new ArrayList<>();
    for (Partition partition : layout.partitions()) {
      Region region = layout.regionOf(partition);
      if (region.memory().reserved().stream()
          .noneMatch(area -> area.name().equals(partition.name()))) {
        others.add(partition);
        continue;
      }
      Optional<DtNode> node = parts == null ? Optional.empty() : nodeOf(partition, region, parts);
      node.ifPresentOrElse(kept::add, () -> others.add(readOnly(partition)));
    }
    rest = layout.withPartitions(others);
  }

  /** Returns the board's partitions that the layout has as reserved areas. */
  Set<DtNode> kept() {
    return kept;
  }

  /**
   * Returns the layout without those. Its other reserved areas are read-only, and have their names
   * as node labels.
   */
  Layout rest() {
    return rest;
  }

  private static Optional<DtNode> nodeOf(Partition partition, Region region, KeptParts parts) {
    return parts.board().memory(region.name()).stream()
        .flatMap(memory -> PartitionTable.of(memory).partitions().stream())
        .filter(
            node -> {
              ReservedArea area = parts.areaOf(node);
              Region memory = parts.board().extentOf(PartitionNodes.memoryOf(node));
              long address =
                  partition.address() - BoardRegions.origin(region, memory) + memory.base();
              return area.name().equals(partition.name())
                  && area.address() <= address
                  && address + partition.size() <= area.end();
            })
        .findFirst();
  }

  private static Partition readOnly(Partition area) {
    Map<String, Value> params = new LinkedHashMap<>(area.extras().params());
    params.put(DevicetreeParams.READ_ONLY, new Value.Bool(true));
    if (CNames.isIdentifier(area.name())) {
      params.putIfAbsent(DevicetreeParams.NODE_LABELS, Value.Items.ofText(List.of(area.name())));
    }
    return area.withExtras(area.extras().withParams(params));
  }
}
