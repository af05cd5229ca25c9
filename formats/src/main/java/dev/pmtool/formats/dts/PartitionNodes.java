package dev.pmtool.formats.dts;

import static java.util.Objects.requireNonNull;

import dev.pmtool.formats.dts.syntax.DtNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells partitions, the nodes that only group them, and the memories that hold them apart. */
final class PartitionNodes {
  private static final String FIXED = "fixed-partitions";
  private static final String SUBPARTITIONS = "fixed-subpartitions";
  private static final String MAPPED = "zephyr,mapped-partition";

  private PartitionNodes() {}

  static boolean isPartition(DtNode node) {
    DtNode parent = node.parent();
    if (parent == null || !node.has("reg") || List.of("sram", "uicr").contains(node.baseName())) {
      return false;
    }
    return saysItIsAPartition(node)
        || parent.compatibles().contains(FIXED)
        || parent.compatibles().contains(SUBPARTITIONS)
        || (parent.name().equals("partitions") && !parent.has("compatible"));
  }

  /** Tells whether an overlay moves a partition of the board, without showing its memory. */
  static boolean isUnplacedPartition(DtNode node) {
    return node.parent() == null
        && node.has("reg")
        && (node.name().endsWith("_partition") || saysItIsAPartition(node));
  }

  static boolean isNamedLikeAPartition(DtNode node) {
    return node.has("reg") && node.baseName().equals("partition");
  }

  /** Returns the memory that holds a partition. */
  static DtNode memoryOf(DtNode partition) {
    DtNode node = requireNonNull(partition.parent());
    DtNode addressed = null;
    for (DtNode above = node.parent(); above != null; above = node.parent()) {
      if (!isPartition(node) && !isGroup(node)) {
        return node;
      }
      if (addressed == null && !node.has("reg") && !node.name().equals(node.baseName())) {
        addressed = node;
      }
      node = above;
    }
    // An overlay that spells out a path shows no more of the memory than its unit address.
    return node.isExternal() || addressed == null ? node : addressed;
  }

  /** Returns the RAM or UICR of which a node is an area, or null if it is no such area. */
  static @Nullable DtNode memoryOfArea(DtNode node) {
    DtNode parent = node.parent();
    if (parent == null || !node.has("reg") || isPartition(node)) {
      return null;
    }
    DtNode outer = memoryOfArea(parent);
    return outer == null && holdsAreas(parent) ? parent : outer;
  }

  private static boolean holdsAreas(DtNode node) {
    if (node.compatibles().contains("mmio-sram")
        || node.compatibles().contains("nordic,nrf-uicr")) {
      return true;
    }
    return node.isExternal() && (node.name().contains("sram") || node.name().contains("uicr"));
  }

  private static boolean isGroup(DtNode node) {
    if (node.isExternal()) {
      return node.name().equals("partitions");
    }
    return node.compatibles().contains(FIXED) || !(node.has("reg") || node.has("compatible"));
  }

  private static boolean saysItIsAPartition(DtNode node) {
    return node.compatibles().contains(MAPPED) || node.compatibles().contains(SUBPARTITIONS);
  }
}
