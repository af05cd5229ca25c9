package dev.pmtool.formats.dts.partition;

import static java.util.Objects.requireNonNull;

import dev.pmtool.formats.dts.hardware.Addresses;
import dev.pmtool.formats.dts.hardware.Register;
import dev.pmtool.formats.dts.memory.MemoryFacts;
import dev.pmtool.formats.dts.syntax.DtNode;
import dev.pmtool.model.device.Region;
import dev.pmtool.model.diag.Code;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells partitions, the nodes that only group them, and the memories that hold them apart. */
public final class PartitionNodes {
  /** The compatible of a table in the older style. */
  public static final String FIXED = "fixed-partitions";

  /** The compatible of a partition with children, in such a table. */
  public static final String SUBPARTITIONS = "fixed-subpartitions";

  /** The compatible of each partition in the style of Zephyr 4.4. */
  public static final String MAPPED = "zephyr,mapped-partition";

  private PartitionNodes() {}

  public static boolean isPartition(DtNode node) {
    DtNode parent = node.parent();
    if (parent == null || !node.has("reg") || List.of("sram", "uicr").contains(node.baseName())) {
      return false;
    }
    return saysItIsAPartition(node)
        || parent.isCompatible(FIXED)
        || parent.isCompatible(SUBPARTITIONS)
        || (parent.name().equals("partitions") && !parent.has("compatible"));
  }

  /** Tells whether an overlay moves a partition of the board, without showing its memory. */
  static boolean isUnplacedPartition(DtNode node) {
    return node.parent() == null
        && node.has("reg")
        && (node.name().endsWith("_partition") || saysItIsAPartition(node));
  }

  /**
   * Tells whether a node seems meant as a partition. Those under {@code reserved-memory} are RAM.
   */
  public static boolean isNamedLikeAPartition(DtNode node) {
    for (DtNode above = node.parent(); above != null; above = above.parent()) {
      if (above.baseName().equals("reserved-memory")) {
        return false;
      }
    }
    return node.has("reg") && node.baseName().equals("partition");
  }

  /** Returns the memory that holds a partition. */
  public static DtNode memoryOf(DtNode partition) {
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

  /** Returns the first node label, or else the {@code label} property, or else the node's name. */
  public static String nameOf(DtNode partition) {
    if (!partition.labels().isEmpty()) {
      return partition.labels().get(0);
    }
    String label = partition.labelProperty();
    return label == null || label.isEmpty() ? partition.name() : label;
  }

  /**
   * Returns a partition's address, given the offset that its {@code reg} comes to. A partition that
   * is also a linker region may state an absolute address instead.
   *
   * @throws Refusal if it ends past the highest address
   */
  public static long addressOf(
      DtNode partition, BigInteger offset, BigInteger size, Region memory) {
    BigInteger base = BigInteger.valueOf(memory.base());
    BigInteger end = offset.add(size);
    boolean absolute =
        partition.isCompatible("zephyr,memory-region")
            && end.compareTo(BigInteger.valueOf(memory.size())) > 0
            && offset.compareTo(base) >= 0
            && end.compareTo(BigInteger.valueOf(memory.end())) <= 0;
    BigInteger address = absolute ? offset : base.add(offset);
    MemoryFacts.requireAddressable(address.add(size), partition);
    return address.longValue();
  }

  /**
   * Returns the first range of a partition's {@code reg}, as written.
   *
   * @throws Refusal if it has no size
   */
  public static Register register(DtNode partition, Addresses addresses) {
    List<Register> registers = addresses.written(partition);
    if (registers.isEmpty() || registers.get(0).size() == null) {
      throw requireNonNull(partition.property("reg")).refusal(Code.MISSING, "gives no size");
    }
    return registers.get(0);
  }

  /** Returns the RAM or UICR of which a node is an area, or null if it is no such area. */
  public static @Nullable DtNode memoryOfArea(DtNode node) {
    DtNode parent = node.parent();
    if (parent == null || !node.has("reg") || isPartition(node)) {
      return null;
    }
    DtNode outer = memoryOfArea(parent);
    return outer == null && holdsAreas(parent) ? parent : outer;
  }

  private static boolean holdsAreas(DtNode node) {
    if (node.isCompatible("mmio-sram")
        || node.isCompatible("nordic,nrf-uicr")
        || node.baseName().equals("uicr")) {
      return true;
    }
    return node.isExternal() && (node.name().contains("sram") || node.name().contains("uicr"));
  }

  private static boolean isGroup(DtNode node) {
    if (node.isExternal()) {
      return node.name().equals("partitions");
    }
    return node.isCompatible(FIXED) || !(node.has("reg") || node.has("compatible"));
  }

  private static boolean saysItIsAPartition(DtNode node) {
    return node.isCompatible(MAPPED) || node.isCompatible(SUBPARTITIONS);
  }
}
