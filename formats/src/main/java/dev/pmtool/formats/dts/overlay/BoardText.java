package dev.pmtool.formats.dts.overlay;

import static java.util.Objects.requireNonNull;

import dev.pmtool.formats.dts.board.KeptParts;
import dev.pmtool.formats.dts.board.PartitionTable;
import dev.pmtool.formats.dts.hardware.Addresses;
import dev.pmtool.formats.dts.hardware.Register;
import dev.pmtool.formats.dts.partition.PartitionNodes;
import dev.pmtool.formats.dts.syntax.DtNode;
import dev.pmtool.formats.dts.syntax.DtProperty;
import dev.pmtool.formats.dts.syntax.DtText;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.layout.NodeLabels;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Writes the memories of an overlay for a board that pm sees, touching no more of the board than it
 * must.
 */
final class BoardText {
  private final OverlayLines out;
  private final BoardEdits edits;
  private final Addresses addresses;
  private final Log log;

  BoardText(OverlayLines out, BoardEdits edits, Log log) {
    this.out = out;
    this.edits = edits;
    this.addresses = new Addresses(edits.tree());
    this.log = log;
  }

  void write() {
    deleteElsewhere();
    for (Memory memory : edits.memories()) {
      DtNode node = memory.node();
      if (node == null) {
        new PlainAreas(out).write(memory);
      } else if (memory.kind().hasPartitions()) {
        table(memory, node);
      } else {
        ram(memory, node);
      }
    }
  }

  /** Deletes by name, not by label, since that also works in an image whose tree lacks the node. */
  private void deleteElsewhere() {
    Map<DtNode, List<DtNode>> byParent = new LinkedHashMap<>();
    edits
        .deleted()
        .forEach(
            node ->
                byParent
                    .computeIfAbsent(requireNonNull(node.parent()), unused -> new ArrayList<>())
                    .add(node));
    for (Memory memory : edits.memories()) {
      if (memory.node() != null && memory.kind().hasPartitions()) {
        holderOf(memory, memory.node()).ifPresent(byParent::remove);
      }
    }
    byParent.forEach(
        (parent, nodes) -> {
          out.open("&" + parent.reference());
          nodes.forEach(this::delete);
          out.close();
        });
  }

  /** Mapped partitions may lie in the memory itself, but fixed ones need a table. */
  private static Optional<DtNode> holderOf(Memory memory, DtNode node) {
    return PartitionTable.of(node)
        .soleHolder()
        .filter(
            holder ->
                memory.kind() == Memory.Kind.MAPPED
                    || !holder.equals(node)
                    || node.isCompatible(PartitionNodes.FIXED));
  }

  private void table(Memory memory, DtNode node) {
    DtNode holder = holderOf(memory, node).orElse(null);
    boolean replaced = holder != null && isReplacedWhole(holder, node);
    holder = replaced ? null : holder;
    List<String> path = new ArrayList<>();
    for (DtNode step = holder; step != null && !step.equals(node); step = step.parent()) {
      path.add(0, step.name());
    }
    if (holder == null) {
      path.add("partitions");
    }
    out.open("&" + memory.label());
    enable(memory, node);
    if (replaced) {
      out.line("/delete-node/ partitions;");
    }
    path.forEach(out::open);
    style(memory, holder);
    OverlayLines.Cells cells = cellCounts(holder);
    Set<String> staying = new HashSet<>();
    List<DtNode> children = holder == null ? List.of() : List.copyOf(holder.children());
    for (DtNode child : children) {
      if (edits.deleted().contains(child) || edits.renamed().contains(child)) {
        delete(child);
      }
      if (!edits.deleted().contains(child)) {
        staying.add(child.name());
      }
    }
    for (Area area : memory.areas()) {
      // A kept node may have this unit address though it lies elsewhere; the two must not merge.
      boolean taken =
          staying.contains(
              "partition@" + Long.toHexString(area.partition().address() - memory.base()));
      out.partition(
          area, taken ? "pm-partition" : "partition", memory.kind(), memory.base(), cells);
    }
    children.stream().filter(edits.renamed()::contains).forEach(this::restate);
    path.forEach(step -> out.close());
    out.close();
  }

  /**
   * An export deletes the whole table where it can, so that it still fits when a later SDK changes
   * the board's partitions.
   */
  private boolean isReplacedWhole(DtNode table, DtNode memory) {
    Set<String> restated = Set.of("compatible", "ranges", "#address-cells", "#size-cells");
    return edits.isExport()
        && table.equals(memory.child("partitions"))
        && table.labels().isEmpty()
        && table.children().stream().allMatch(edits::isGone)
        && table.properties().stream().map(DtProperty::name).allMatch(restated::contains);
  }

  private void enable(Memory memory, DtNode node) {
    DtProperty status = node.property("status");
    if (status == null
        || !status.isText()
        || !status.strings().contains("disabled")
        || memory.region().isOnChipFlash()) {
      return;
    }
    if (edits.isExport()) {
      out.line("status = \"okay\";");
      return;
    }
    log.report(
        Diagnostic.warning(
                Code.MISSING,
                status.at(),
                "`" + node.reference() + "` is disabled, so its partitions have no driver")
            .hint("set `status = \"okay\"` on it in an overlay of your own"));
  }

  /**
   * Gives the table its binding. A solve leaves it {@code fixed-partitions}, which makes the kept
   * nodes partitions.
   */
  private void style(Memory memory, @Nullable DtNode holder) {
    boolean fixed = holder != null && holder.isCompatible(PartitionNodes.FIXED);
    if (memory.kind() == Memory.Kind.FIXED) {
      if (!fixed) {
        out.compatible(PartitionNodes.FIXED);
      }
      return;
    }
    if (holder == null || !holder.has("ranges")) {
      out.line("ranges;");
    }
    if (holder != null && fixed && edits.isExport()) {
      out.line("/delete-property/ compatible;");
    } else if (holder != null && fixed) {
      log.report(
          Diagnostic.warning(
                  Code.CONFLICT,
                  holder.at(),
                  "the new partitions are mapped, but the board's table stays `"
                      + PartitionNodes.FIXED
                      + "`")
              .hint(
                  "leave out --dts-style, or delete the table's `compatible` in a --dts-overlay"));
    }
  }

  /**
   * Returns the cell counts of a node's children, and states them if it has neither counts nor
   * children.
   */
  private OverlayLines.Cells cellCounts(@Nullable DtNode parent) {
    if (parent == null
        || (!parent.has("#address-cells") && parent.children().stream().allMatch(edits::isGone))) {
      out.cellCounts();
      return OverlayLines.Cells.ONE;
    }
    return new OverlayLines.Cells(addresses.addressCells(parent), Addresses.sizeCells(parent));
  }

  /** No statement takes a label off a node, so the node is deleted and written again. */
  private void restate(DtNode node) {
    StringBuilder head = new StringBuilder();
    for (String label : node.labels()) {
      boolean boot = label.equals(NodeLabels.BOOT) && edits.renamed().contains(node);
      if (boot || !edits.defines(label)) {
        head.append(boot ? KeptParts.BOARD_BOOT : label).append(": ");
      }
    }
    out.open(head + node.name());
    node.properties().forEach(property -> out.line(DtText.statement(property)));
    node.children().stream().filter(child -> !edits.isGone(child)).forEach(this::restate);
    out.close();
  }

  private void ram(Memory memory, DtNode node) {
    out.open("&" + memory.label());
    OverlayLines.Cells cells = cellCounts(node);
    if (!node.has("ranges")) {
      Register all = PartitionNodes.register(node, addresses);
      out.line(
          "ranges = <"
              + OverlayLines.number(0, cells.address())
              + " "
              + OverlayLines.number(
                  all.address().longValue(), addresses.addressCells(node.parent()))
              + " "
              + OverlayLines.number(requireNonNull(all.size()).longValue(), cells.size())
              + ">;");
    }
    memory
        .areas()
        .forEach(area -> new PlainAreas(out).area(area, memory.kind(), memory.base(), cells));
    out.close();
  }

  private void delete(DtNode node) {
    out.line("/delete-node/ " + node.name() + ";");
  }
}
