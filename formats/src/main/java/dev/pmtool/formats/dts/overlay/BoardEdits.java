package dev.pmtool.formats.dts.overlay;

import static java.util.Objects.requireNonNull;

import dev.pmtool.formats.dts.board.KeptParts;
import dev.pmtool.formats.dts.board.PartitionTable;
import dev.pmtool.formats.dts.partition.PartitionNodes;
import dev.pmtool.formats.dts.syntax.Devicetree;
import dev.pmtool.formats.dts.syntax.DtNode;
import dev.pmtool.model.device.ReservedArea;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.layout.DevicetreeNames;
import dev.pmtool.model.layout.Partition;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Works out which nodes of a board make way for a new layout, and where their labels go. */
final class BoardEdits {
  private final Devicetree tree;
  private final @Nullable KeptParts parts;
  private final Log log;
  private final Map<String, Area> owners = new HashMap<>();
  private final Set<DtNode> deleted = new LinkedHashSet<>();
  private final Set<DtNode> renamed = new LinkedHashSet<>();
  private final Map<String, List<String>> inherited = new HashMap<>();
  private final List<Memory> memories;

  /**
   * Compares the board with the new nodes. Clashes that cannot be settled are reported to the log.
   *
   * @param parts null in an export, which keeps nothing
   * @param reserved the board's partitions that the layout has as reserved areas
   */
  BoardEdits(
      Devicetree tree,
      List<Memory> memories,
      @Nullable KeptParts parts,
      Set<DtNode> reserved,
      Log log) {
    this.tree = tree;
    this.parts = parts;
    this.log = log;
    memories.stream()
        .flatMap(Memory::allAreas)
        .forEach(area -> area.names().nodeLabels().forEach(label -> owners.put(label, area)));
    for (Memory memory : memories) {
      DtNode node = memory.node();
      if (node != null && memory.kind().hasPartitions()) {
        PartitionTable.of(node).partitions().forEach(old -> decide(old, memory, reserved));
      }
    }
    Set<String> plain =
        memories.stream()
            .filter(memory -> !memory.kind().hasPartitions())
            .flatMap(Memory::allAreas)
            .flatMap(area -> area.names().nodeLabels().stream())
            .collect(Collectors.toSet());
    for (DtNode node : tree.nodes()) {
      if (!isGone(node) && !renamed.contains(node)) {
        newLabelOf(node).ifPresent(label -> freeLabel(node, label, plain));
      }
    }
    deleted.stream().flatMap(node -> node.subtree().stream()).forEach(this::handOnLabels);
    this.memories =
        memories.stream().map(memory -> memory.withAreas(withInherited(memory.areas()))).toList();
  }

  Devicetree tree() {
    return tree;
  }

  boolean isExport() {
    return parts == null;
  }

  /**
   * Returns the memories, whose areas have taken over the labels of the nodes that they replace.
   */
  List<Memory> memories() {
    return memories;
  }

  /** Returns the nodes to delete, of which none lies in another. */
  Set<DtNode> deleted() {
    return deleted;
  }

  /** Returns the bootloaders that stay, but give up the label {@code boot_partition}. */
  Set<DtNode> renamed() {
    return renamed;
  }

  boolean isGone(DtNode node) {
    DtNode parent = node.parent();
    return deleted.contains(node) || (parent != null && isGone(parent));
  }

  /** Tells whether a new node has a label. */
  boolean defines(String label) {
    return owners.containsKey(label);
  }

  private void decide(DtNode old, Memory memory, Set<DtNode> reserved) {
    boolean foreign = parts != null && KeptParts.isForeignBootloader(old);
    boolean stays =
        reserved.contains(old)
            || (parts != null
                && parts.keeps(old)
                && (foreign || newLabelOf(old).isEmpty())
                && isUntouched(old, memory, parts));
    if (!stays) {
      deleted.add(old);
    } else if (foreign) {
      renamed.add(old);
    }
  }

  /**
   * Tells whether no new node lies on a board's partition, and warns if one does. Only {@code
   * --safe} places around them.
   */
  private boolean isUntouched(DtNode old, Memory memory, KeptParts kept) {
    ReservedArea area = kept.areaOf(old);
    long start =
        area.address()
            - kept.board().extentOf(requireNonNull(memory.node())).base()
            + memory.base();
    for (Area taker : memory.areas()) {
      Partition partition = taker.partition();
      if (partition.name().equals(area.name())) {
        return false;
      }
      if (partition.address() < start + area.size() && start < partition.end()) {
        log.report(
            Diagnostic.warning(
                    Code.LOSSY,
                    old.at(),
                    "the overlay deletes the board's `"
                        + area.name()
                        + "`, since `"
                        + partition.name()
                        + "` lies on it")
                .hint("solve with --safe to place around it"));
        return false;
      }
    }
    return true;
  }

  private Optional<String> newLabelOf(DtNode node) {
    return node.labels().stream().filter(owners::containsKey).findFirst();
  }

  /**
   * Deletes a node outside the replaced tables that has one of the new labels, or reports that it
   * cannot go.
   *
   * @param plain the labels of new areas in RAM and UICR, which replace their like wherever it lies
   */
  private void freeLabel(DtNode node, String label, Set<String> plain) {
    Partition owner = requireNonNull(owners.get(label)).partition();
    DtNode parent = node.parent();
    if (PartitionNodes.isPartition(node) || PartitionNodes.isNamedLikeAPartition(node)) {
      deleted.add(node);
      log.warning(
          Code.LOSSY,
          node.at(),
          "the overlay deletes the board's `"
              + label
              + "` from `"
              + PartitionNodes.memoryOf(node).reference()
              + "`, since `"
              + owner.name()
              + "` takes that label");
    } else if (parent != null
        && plain.contains(label)
        && (DevicetreeNames.isSdkLabel(label)
            || PartitionNodes.memoryOfArea(node) != null
            || parent.baseName().equals("reserved-memory"))) {
      deleted.add(node);
    } else {
      log.report(
          Diagnostic.error(
                  Code.DUPLICATE,
                  owner.at(),
                  "`"
                      + owner.name()
                      + "` would have the node label `"
                      + label
                      + "`, which the board gives to "
                      + node.describe())
              .hint("rename `" + owner.name() + "`"));
    }
  }

  /**
   * Gives a replaced node's other labels to the new node, so that references to them still hold.
   */
  private void handOnLabels(DtNode old) {
    Area heir = newLabelOf(old).map(owners::get).orElse(null);
    if (heir == null || KeptParts.isForeignBootloader(old)) {
      return;
    }
    for (String label : old.labels()) {
      if (owners.putIfAbsent(label, heir) == null) {
        inherited.computeIfAbsent(heir.names().nodeLabel(), unused -> new ArrayList<>()).add(label);
      }
    }
  }

  private List<Area> withInherited(List<Area> areas) {
    List<Area> result = new ArrayList<>();
    for (Area area : areas) {
      List<String> labels = new ArrayList<>(area.names().nodeLabels());
      labels.addAll(inherited.getOrDefault(area.names().nodeLabel(), List.of()));
      result.add(
          new Area(
              area.partition(),
              new DevicetreeNames.Node(labels, area.names().label()),
              withInherited(area.children())));
    }
    return result;
  }
}
